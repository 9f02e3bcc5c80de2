import { totalmem } from 'node:os';
import { getHeapStatistics } from 'node:v8';

/** Bytes: the machine's, or fewer in a container or a cluster's job. */
export const memoryLimit = (): number =>
  Math.min(totalmem(), process.constrainedMemory() || Infinity);

/** V8 counts the young generation in its limit, though nothing stays there. */
const YOUNG_BYTES = 48 * 2 ** 20;

/** Bytes of the heap that lasting objects may take. */
export const heapLimit = (): number => getHeapStatistics().heap_size_limit - YOUNG_BYTES;
