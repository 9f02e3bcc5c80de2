import { count, listSome, type Log } from '@thalweg/cli/errors';
import { centreOf } from '@thalweg/geo';
import { groupBy } from '@thalweg/numerics';
import type { Patch } from './patches.js';
import { stepCost } from './step-cost.js';
import { straightDistance, type Surface } from './surface.js';

const LONGEST_CELL = 1.1;

/** Settings that are allowed, but give numbers that the user may not mean. */
export function warnOfDoubts(
  {
    surface: { grid, cost },
    patches,
    patchCells,
  }: { surface: Surface; patches: readonly Patch[]; patchCells: readonly Int32Array[] },
  isCircuit: boolean,
  log: Log,
): void {
  const row = grid.height >> 1;
  const sides = [centreOf(grid, 1, row), centreOf(grid, 0, row + 1)].map((next) =>
    straightDistance(grid, centreOf(grid, 0, row), next),
  );
  const ratio = Math.max(...sides) / Math.min(...sides);
  if (isCircuit && ratio > LONGEST_CELL) {
    log.warn(
      `cells are ${ratio.toFixed(1)} times as long as wide on the ground, so a circuit's distances depend on bearing; project the raster to square cells with gdalwarp`,
    );
  }
  const costAt = (resistance: number): number => stepCost(cost)(resistance, resistance, true);
  if (costAt(1) > costAt(10) && costAt(10) > costAt(100)) {
    log.warn(
      `--cost ${cost} is a conductance, so higher cells are easier to cross; if they are resistances, use 1/(${cost})`,
    );
  }
  const placed = [...patches.keys()].filter((patch) => patchCells[patch].length === 1);
  const together = [...groupBy(placed, (patch) => patchCells[patch][0]).values()]
    .filter(({ length }) => length > 1)
    .map((group) => `{${listSome(group.map((patch) => patches[patch].id))}}`);
  if (together.length > 0) {
    log.note(
      `${count(together.length, 'cell holds', 'cells hold')} several patches, which are 0 apart: ${listSome(together)}`,
    );
  }
}
