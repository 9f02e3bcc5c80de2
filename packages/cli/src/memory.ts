import { totalmem } from 'node:os';

/** Bytes: the machine's, or fewer in a container or a cluster's job. */
export const memoryLimit = (): number =>
  Math.min(totalmem(), process.constrainedMemory() || Infinity);
