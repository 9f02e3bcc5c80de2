// V8 ends a process that fills its heap, with no chance to say why.
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { heapLimit } from '@thalweg/cli';
import { DataError } from '@thalweg/cli/errors';
import { MB } from './limits.js';

/** Shares of the heap: where garbage is cleared, and what may stay. The rest is for the work ahead. */
const [CROWDED, FULL] = [0.75, 0.65];

const usedBytes = (): number =>
  getHeapSpaceStatistics()
    .filter(({ space_name: name }) => !name.startsWith('new'))
    .reduce((sum, space) => sum + space.space_used_size, 0);

/** Refuses to go on unless `wanted` more bytes fit. A small table is never the one to blame. */
export function assertHeapRoom(wanted: number): void {
  const most = heapLimit();
  if (wanted < MB || usedBytes() + wanted < CROWDED * most) return;
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
  if (usedBytes() + wanted < FULL * most) return;
  throw new DataError(
    `it is too large for the memory that Node may use (${Math.round(most / MB)} MB); ` +
      'cut it down, or raise that with NODE_OPTIONS=--max-old-space-size=MB',
  );
}
