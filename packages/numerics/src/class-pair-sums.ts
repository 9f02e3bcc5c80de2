import { addAt } from './scatter.js';

/** What a pair adds to its sum, from the classes of its two members. It must be symmetric. */
export type ClassScore = (a: number, b: number) => number;

/** The items of one observation outside its commonest class. */
interface Observation {
  classCount: number;
  /** Where each class starts in the block's `members`, and where the last ends. */
  starts: Int32Array;
  /** What a pair of classes adds beyond the two margins. */
  interactions: Float64Array;
}

const BLOCK = 128;

/**
 * Sums a score over many observations for every pair of items, where each observation puts the items
 * into a few classes, as a locus does its samples. The commonest class is the baseline, so only pairs
 * with both members outside it are visited. Observations wait in blocks, so that a row of the sums
 * stays in the cache.
 */
export class ClassPairSums {
  private baseline = 0;
  private readonly margins: Float64Array;
  /** A pair's sum is divided between its two cells. */
  private readonly cells: Float64Array;
  private readonly block: Observation[] = [];
  private readonly members: Int32Array;
  /** By item and then observation: its place in `members` or −1, and its class. */
  private readonly places: Int32Array;
  private readonly classes: Int32Array;

  constructor(private readonly size: number) {
    this.margins = new Float64Array(size);
    this.cells = new Float64Array(size * size);
    [this.members, this.places, this.classes] = [0, 1, 2].map(() => new Int32Array(BLOCK * size));
  }

  add(classOf: Uint8Array | Int32Array, classCount: number, score: ClassScore): void {
    const { size, block, members, places, classes, margins } = this;
    const counts = new Int32Array(classCount);
    for (let i = 0; i < size; i++) counts[classOf[i]]++;
    let common = 0;
    for (let a = 1; a < classCount; a++) if (counts[a] > counts[common]) common = a;
    counts[common] = 0;

    const base = score(common, common);
    const rises = new Float64Array(classCount);
    const interactions = new Float64Array(classCount * classCount);
    const starts = new Int32Array(classCount + 1);
    starts[0] = block.length * size;
    for (let a = 0; a < classCount; a++) {
      starts[a + 1] = starts[a] + counts[a];
      if (counts[a] === 0) continue;
      rises[a] = score(a, common) - base;
      for (let b = 0; b <= a; b++) {
        if (counts[b] > 0)
          interactions[a * classCount + b] = score(a, b) - rises[a] - rises[b] - base;
      }
    }

    this.baseline += base;
    const next = starts.slice();
    for (let i = 0, at = block.length; i < size; i++, at += BLOCK) {
      const a = (classes[at] = classOf[i]);
      places[at] = a === common ? -1 : next[a];
      if (a === common) continue;
      members[next[a]++] = i;
      margins[i] += rises[a];
    }
    if (block.push({ classCount, starts, interactions }) === BLOCK) this.flush();
  }

  /** The square matrix of sums, with each item's score against itself on the diagonal. Call it once. */
  finish(): Float64Array {
    this.flush();
    const { size, cells, margins, baseline } = this;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) {
        const interaction = cells[i * size + j] + (i === j ? 0 : cells[j * size + i]);
        cells[i * size + j] = cells[j * size + i] =
          baseline + margins[i] + margins[j] + interaction;
      }
    }
    return cells;
  }

  private flush(): void {
    const { size, block, members, places, classes } = this;
    for (let i = 0; i < size; i++) {
      const row = this.cells.subarray(i * size, (i + 1) * size);
      for (let observation = 0; observation < block.length; observation++) {
        const place = places[i * BLOCK + observation];
        if (place < 0) continue;
        const a = classes[i * BLOCK + observation];
        const { classCount, starts, interactions } = block[observation];
        for (let b = 0; b <= a; b++) {
          const value = interactions[a * classCount + b];
          if (value !== 0)
            addAt(row, members, starts[b], b === a ? place + 1 : starts[b + 1], value);
        }
      }
    }
    block.length = 0;
  }
}
