import { bucketRange, Buckets, type StepRange } from './buckets.js';
import { Frontier } from './frontier.js';
import { stepCost, type StepCost } from './step-cost.js';
import { ACROSS, cellAfter, DOWN, reachOf, sharedArray, type Surface } from './surface.js';

/** What all searches share. */
export interface SearchSpace {
  surface: Surface;
  patchCells: readonly Int32Array[];
  /** For each cell, 1 + a patch that holds it, or 0. */
  patchAt: Int32Array;
  /** The other patches on a cell that several hold. */
  overlaps: Map<number, number[]>;
  /** No route that costs more is followed. */
  limit: number;
  withRoutes: boolean;
  /** Set where the frontier is to be buckets. */
  stepRange?: StepRange;
}

export interface SearchTask {
  source: number;
  targets: Int32Array;
}

export interface SearchResult extends SearchTask {
  /** For each target; Infinity if it was not reached. */
  costs: Float64Array;
  /** For each target, the cells at which its route starts, turns and ends. */
  routes: (Int32Array | undefined)[];
}

export function createSearchSpace(
  surface: Surface,
  patchCells: readonly Int32Array[],
  options: Pick<SearchSpace, 'limit' | 'withRoutes'>,
): SearchSpace {
  const patchAt = sharedArray(Int32Array, surface.resistance.length);
  const overlaps = new Map<number, number[]>();
  for (const [patch, cells] of patchCells.entries()) {
    for (const cell of cells) {
      if (patchAt[cell] === 0) patchAt[cell] = patch + 1;
      else overlaps.set(cell, [...(overlaps.get(cell) ?? []), patch]);
    }
  }
  // Which of several equal routes is drawn follows from the heap's order.
  const stepRange = options.withRoutes ? undefined : bucketRange(surface);
  return { surface, patchCells, patchAt, overlaps, stepRange, ...options };
}

/** Dijkstra's search on the grid itself. */
export class LeastCostSearch {
  private readonly best: Float64Array;
  /** The move by which each cell was reached. */
  private readonly moves: Uint8Array;
  private readonly costOf: StepCost;
  private readonly offsets: Int32Array;
  private readonly frontier: Frontier | Buckets;
  /** The cells between these were settled by the last search. */
  private first = 0;
  private last: number;

  constructor(private readonly space: SearchSpace) {
    const { resistance, grid, cost } = space.surface;
    this.best = new Float64Array(resistance.length);
    this.moves = new Uint8Array(space.withRoutes ? resistance.length : 0);
    this.frontier = space.stepRange ? new Buckets(space.stepRange) : new Frontier();
    this.costOf = stepCost(cost);
    this.offsets = Int32Array.from(ACROSS, (across, move) => across + DOWN[move] * grid.width);
    this.last = resistance.length;
  }

  run({ source, targets }: SearchTask): SearchResult {
    const { patchCells, patchAt, overlaps, withRoutes } = this.space;
    this.start(patchCells[source]);
    const waiting = new Map(Array.from(targets, (patch, place) => [patch, place]));
    const costs = new Float64Array(targets.length).fill(Infinity);
    const routes: SearchResult['routes'] = [];
    while (waiting.size > 0) {
      const cell = this.settleUpToPatch();
      if (cell < 0) break;
      for (const patch of [patchAt[cell] - 1, ...(overlaps.get(cell) ?? [])]) {
        const place = waiting.get(patch);
        if (place === undefined) continue;
        waiting.delete(patch);
        // Another of its cells may be in the same bucket, and a little cheaper.
        costs[place] = this.leastOf(patchCells[patch]);
        if (withRoutes) routes[place] = this.routeTo(cell);
      }
    }
    return { source, targets, costs, routes };
  }

  private leastOf(cells: Int32Array): number {
    let least = Infinity;
    for (let i = 0; i < cells.length; i++) least = Math.min(least, this.best[cells[i]]);
    return least;
  }

  private start(cells: Int32Array): void {
    const { best, frontier } = this;
    const margin = 3 * this.space.surface.grid.width;
    best.fill(Infinity, Math.max(0, this.first - margin), this.last + margin);
    frontier.clear();
    [this.first, this.last] = [best.length, 0];
    for (const cell of cells) {
      best[cell] = 0;
      frontier.push(cell, 0);
      this.first = Math.min(this.first, cell);
      this.last = Math.max(this.last, cell);
    }
  }

  /** Returns the next settled cell that lies in a patch, or −1 when no cell is left. */
  private settleUpToPatch(): number {
    const { best, moves, costOf, offsets, frontier } = this;
    const { surface, patchAt, limit, withRoutes } = this.space;
    const { resistance, neighbours, lengths } = surface;
    const { width, height } = surface.grid;
    const reach = reachOf(neighbours);
    while (frontier.size > 0) {
      const cell = frontier.pop();
      const soFar = frontier.cost;
      if (soFar > best[cell]) continue;
      if (cell < this.first) this.first = cell;
      if (cell > this.last) this.last = cell;
      const row = (cell / width) | 0;
      const column = cell - row * width;
      const isInner =
        row >= reach && column >= reach && row < height - reach && column < width - reach;
      const here = resistance[cell];
      for (let move = 0; move < neighbours; move++) {
        const next = isInner ? cell + offsets[move] : cellAfter(surface, column, row, move);
        if (next < 0 || best[next] <= soFar || !(resistance[next] > 0)) continue;
        const cost =
          soFar + lengths[row * neighbours + move] * costOf(here, resistance[next], next > cell);
        if (!(cost < best[next] && cost <= limit)) continue;
        best[next] = cost;
        if (withRoutes) moves[next] = move;
        frontier.push(next, cost);
      }
      if (patchAt[cell] !== 0) return cell;
    }
    return -1;
  }

  private routeTo(end: number): Int32Array {
    const { surface } = this.space;
    const { width, isLonLat } = surface.grid;
    const turns: number[] = [];
    let cell = end;
    for (let heading = -1; this.best[cell] > 0;) {
      // On a globe, a long straight run would not say which way round it goes.
      if (this.moves[cell] !== heading || isLonLat) turns.push(cell);
      heading = this.moves[cell];
      cell = cellAfter(surface, cell % width, Math.floor(cell / width), heading ^ 1);
    }
    return Int32Array.from([...turns, cell]).reverse();
  }
}
