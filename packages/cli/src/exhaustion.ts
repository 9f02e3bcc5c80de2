import { errorCode } from './io/system-errors.js';

/** V8 gives these no code. */
const FAILED_ALLOCATION =
  /allocation failed|Invalid (string|typed array|array buffer) length|maximum size exceeded|(could not|cannot|unable to) (allocate|grow)|out of memory/i;
const MEMORY_CODES = [
  'ENOMEM',
  'ERR_BUFFER_TOO_LARGE',
  'ERR_FS_FILE_TOO_LARGE',
  'ERR_MEMORY_ALLOCATION_FAILED',
  'ERR_STRING_TOO_LONG',
];

function isFailedAllocation(error: Error): boolean {
  if (MEMORY_CODES.includes(errorCode(error) ?? '')) return true;
  // A negative length is a bug, and keeps its stack.
  return (
    error instanceof RangeError &&
    FAILED_ALLOCATION.test(error.message) &&
    !/length: -/.test(error.message)
  );
}

/** Words for a run that ran out of memory or lost a thread. Nothing for any other error. */
export function explainExhaustion(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  const reason = error.message.split('\n')[0];
  if (errorCode(error.cause) === 'ERR_WORKER_OUT_OF_MEMORY') {
    return 'a worker thread ran out of memory; allow more with NODE_OPTIONS=--max-old-space-size=MB';
  }
  if (error.name === 'WorkerError') {
    return `a worker thread died (${reason}); try again with --threads 1, which needs less memory`;
  }
  if (!isFailedAllocation(error)) return undefined;
  return `there is not enough memory for these data (${reason}); use a part of them, fewer --threads, or a larger machine`;
}
