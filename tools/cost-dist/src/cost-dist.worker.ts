import { searchWorker } from '@thalweg/landscape-files';

export default await searchWorker();
