import { taskWorker } from '@thalweg/resistance-files';

export default await taskWorker();
