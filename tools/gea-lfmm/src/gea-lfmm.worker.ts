import { snmfWorker } from '@thalweg/popgen-files';

export default await snmfWorker();
