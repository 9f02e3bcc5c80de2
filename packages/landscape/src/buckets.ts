import { isNamedCost } from './step-cost.js';
import type { Surface } from './surface.js';

/** Where steps differ more than this in cost, most buckets would be empty. */
const MOST_BUCKETS = 4096;
/** Allows for rounding in a cost. */
const SLACK = 0.999;

/** What the cheapest and the dearest step can cost. */
export type StepRange = readonly [least: number, most: number];

function rangeOf(values: Float64Array): StepRange {
  let [least, most] = [Infinity, 0];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < least) least = values[i];
    if (values[i] > most) most = values[i];
  }
  return [least, most];
}

/** Undefined unless buckets suit the surface. Every named cost lies between the two resistances. */
export function bucketRange({ cost, resistance, lengths }: Surface): StepRange | undefined {
  if (!isNamedCost(cost)) return undefined;
  const [[lowest, highest], [shortest, longest]] = [resistance, lengths].map(rangeOf);
  const [least, most] = [SLACK * lowest * shortest, highest * longest];
  const isUsual = least > 1e-100 && most < 1e100 && most > least;
  return isUsual && most / least < MOST_BUCKETS - 2 ? [least, most] : undefined;
}

/**
 * A frontier as a ring of buckets, each narrower than the cheapest step (Dinitz 1978). No cell can
 * improve another in its bucket, so they may leave in any order, and nothing is sorted.
 */
export class Buckets {
  size = 0;
  cost = NaN;

  private readonly perCost: number;
  private current = 0;
  /** Each bucket is a list of entries that ends in 0, and so are the unused entries. */
  private readonly heads: Int32Array;
  private unused = 0;
  private made = 0;
  private links = new Int32Array(1 << 12);
  private cells = new Int32Array(1 << 12);
  private costs = new Float64Array(1 << 12);

  constructor([least, most]: StepRange) {
    this.perCost = 1 / least;
    this.heads = new Int32Array(2 ** Math.ceil(Math.log2(most / least + 2)));
  }

  clear(): void {
    this.heads.fill(0);
    this.size = this.current = this.unused = this.made = 0;
  }

  push(cell: number, cost: number): void {
    let entry = this.unused;
    if (entry === 0) entry = this.newEntry();
    else this.unused = this.links[entry];
    const bucket = (cost * this.perCost) & (this.heads.length - 1);
    this.cells[entry] = cell;
    this.costs[entry] = cost;
    this.links[entry] = this.heads[bucket];
    this.heads[bucket] = entry;
    this.size++;
  }

  /** Removes a cell of the cheapest bucket, and leaves its cost in `cost`. */
  pop(): number {
    const { heads, links } = this;
    let bucket = this.current;
    while (heads[bucket] === 0) bucket = (bucket + 1) & (heads.length - 1);
    this.current = bucket;
    const entry = heads[bucket];
    heads[bucket] = links[entry];
    links[entry] = this.unused;
    this.unused = entry;
    this.size--;
    this.cost = this.costs[entry];
    return this.cells[entry];
  }

  private newEntry(): number {
    const { links, cells, costs } = this;
    if (++this.made === links.length) {
      (this.links = new Int32Array(2 * links.length)).set(links);
      (this.cells = new Int32Array(2 * cells.length)).set(cells);
      (this.costs = new Float64Array(2 * costs.length)).set(costs);
    }
    return this.made;
  }
}
