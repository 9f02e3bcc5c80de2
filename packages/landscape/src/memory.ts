import { reachOf, type Neighbours } from './surface.js';

export interface Job {
  width: number;
  height: number;
  patches: number;
  neighbours: Neighbours;
  isLeastCost: boolean;
  withCurrent: boolean;
}

/** Node, GDAL and a strip of the file. */
const START_BYTES = 400 * 2 ** 20;

/** What each thread of a least-cost search adds. */
export const searchBytes = ({ width, height }: Job): number => 9 * width * height + 20 * 2 ** 20;

/** With one thread, if every cell has data. The factors are rounded up from measured peaks. */
export function bytesNeeded(job: Job): number {
  const { width, height, patches, neighbours, isLeastCost, withCurrent } = job;
  const cells = width * height;
  const held = START_BYTES + 16 * cells + 40 * patches ** 2;
  if (isLeastCost && !withCurrent) return held + searchBytes(job);
  const [side, reach] = [Math.min(width, height), reachOf(neighbours)];
  const band = reach * Math.min(3 * side, (width + height) / 2);
  const fronts = 8 * (30 * band ** 2 + 8 * patches ** 2);
  // George (1973) counts 7.75 n log₂(side) entries in the factor.
  const factor = 8 * cells * (8 * reach ** 2 * Math.log2(side + 1) + 16) + 100 * band * patches;
  return held + 8 * cells + fronts + (withCurrent ? factor : 0);
}
