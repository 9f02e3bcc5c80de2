import { fitWorker } from '@thalweg/streamtree-files';

export default await fitWorker();
