import { isMainThread } from 'node:worker_threads';
import { workerData } from '../dist/index.js';

const factor = await workerData();

export default function handle(task) {
  if (task < 0) throw new Error('a negative task');
  return { value: task * factor, isMainThread };
}
