import { DataError, quote } from '@thalweg/cli/errors';
import { isNamedCost, stepCost } from './step-cost.js';
import { cellAfter, describeCell, type Surface } from './surface.js';

/** The pieces into which barriers cut a surface. */
export interface Parts {
  /** For each patch, a number that it shares with those it is joined to; −1 if it has no cell. */
  partOf: number[];
  /** For each patch, the sum of the conductances in its part, each step counted both ways. */
  volumes: number[];
  /** Whether every step costs the same in both directions. */
  isSymmetric: boolean;
}

// An expression can add the same terms in another order.
const ROUNDING = 1e-12;

function rootOf(parents: Int32Array, cell: number): number {
  while (parents[cell] !== cell) cell = parents[cell] = parents[parents[cell]];
  return cell;
}

function join(parents: Int32Array, a: number, b: number): void {
  const first = rootOf(parents, a);
  const second = rootOf(parents, b);
  if (first < second) parents[second] = first;
  else parents[first] = second;
}

function badConductance(surface: Surface, from: number, to: number, cost: number): DataError {
  return new DataError(
    `--cost ${quote(surface.cost)} gives a conductance of ${1 / cost} from ${describeCell(surface.grid, from)} ` +
      `(x[1] = ${surface.resistance[from]}, x[2] = ${surface.resistance[to]}); it must be finite, and positive or 0`,
  );
}

/** Joins the two ends of every step that can be taken, and says whether all are symmetric. */
function joinSteps(surface: Surface, parents: Int32Array): boolean {
  const { resistance, neighbours, grid } = surface;
  const [costOf, isExpression] = [stepCost(surface.cost), !isNamedCost(surface.cost)];
  let isSymmetric = surface.cost.toLowerCase() !== 'destination';
  for (let row = 0, cell = 0; row < grid.height; row++) {
    for (let column = 0; column < grid.width; column++, cell++) {
      if (!(resistance[cell] > 0)) continue;
      for (let move = 0; move < neighbours; move += 2) {
        const next = cellAfter(surface, column, row, move);
        if (next < 0 || !(resistance[next] > 0)) continue;
        if (isExpression) {
          const there = costOf(resistance[cell], resistance[next], true);
          const back = costOf(resistance[next], resistance[cell], false);
          if (!(there > 0)) throw badConductance(surface, cell, next, there);
          if (!(back > 0)) throw badConductance(surface, next, cell, back);
          if (Math.abs(there - back) > ROUNDING * Math.min(there, back)) isSymmetric = false;
          if (there === Infinity && back === Infinity) continue;
        }
        if (parents[next] !== parents[cell]) join(parents, cell, next);
      }
    }
  }
  return isSymmetric;
}

function volumesOf(surface: Surface, parents: Int32Array, partOf: number[]): number[] {
  const { resistance, neighbours, lengths, grid } = surface;
  const costOf = stepCost(surface.cost);
  const sums = new Float64Array(partOf.length);
  const placeOf = new Map(partOf.map((part, patch) => [part, patch]));
  for (let row = 0, cell = 0; row < grid.height; row++) {
    for (let column = 0; column < grid.width; column++, cell++) {
      const place = resistance[cell] > 0 ? placeOf.get(rootOf(parents, cell)) : undefined;
      if (place === undefined) continue;
      for (let move = 0; move < neighbours; move += 2) {
        const next = cellAfter(surface, column, row, move);
        if (next < 0 || !(resistance[next] > 0)) continue;
        const perLength = costOf(resistance[cell], resistance[next], next > cell);
        sums[place] += 2 / (perLength * lengths[row * neighbours + move]);
      }
    }
  }
  return partOf.map((part) => sums[placeOf.get(part) as number]);
}

/** A patch's cells count as joined. Volumes are left empty unless asked for. */
export function findParts(
  surface: Surface,
  patchCells: readonly Int32Array[],
  withVolumes: boolean,
): Parts {
  const parents = new Int32Array(surface.resistance.length);
  for (let cell = 0; cell < parents.length; cell++) parents[cell] = cell;
  const isSymmetric = joinSteps(surface, parents);
  for (const cells of patchCells) for (const cell of cells) join(parents, cells[0], cell);
  const partOf = patchCells.map((cells) => (cells.length > 0 ? rootOf(parents, cells[0]) : -1));
  return { partOf, volumes: withVolumes ? volumesOf(surface, parents, partOf) : [], isSymmetric };
}
