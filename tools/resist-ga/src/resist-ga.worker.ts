import { workerData } from '@thalweg/numerics';
import { createTaskHandler, type Setting } from '@thalweg/resistance';

export default createTaskHandler(await workerData<Setting>());
