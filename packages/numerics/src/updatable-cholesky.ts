import { dot } from './dot.js';
import { tryKernel } from './optional-kernel.js';
import code from './substitute.wasm.js';

/** The columns that the kernel takes at once. */
const PANEL = 16;
/** A smaller factor is done before the kernel has started. */
const LEAST_FOR_KERNEL = 256;

const triangle = (rows: number): number => (rows * (rows + 1)) / 2;

/**
 * The Cholesky factor of a Gram matrix over a changing set of its columns. Adding or removing a
 * column costs n², where factoring anew costs n³.
 */
export class UpdatableCholesky {
  /** The columns in the factor, in its order. */
  readonly columns: number[] = [];
  /** Views of one lower triangle, for as many rows as there can be. */
  private readonly rows: Float64Array[];
  private readonly batch?: { panel: Float64Array; substitute(rows: number): void };

  constructor(
    private readonly gram: Float64Array,
    private readonly size: number,
  ) {
    const started =
      size < LEAST_FOR_KERNEL
        ? undefined
        : tryKernel(code, {
            factor: [Float64Array, triangle(size)],
            panel: [Float64Array, PANEL * size],
          });
    const factor = started?.arrays.factor ?? new Float64Array(triangle(size));
    if (started) {
      const { panel } = started.arrays;
      this.batch = {
        panel,
        substitute: (rows) => started.kernel.substitute(factor.byteOffset, panel.byteOffset, rows),
      };
    }
    this.rows = Array.from({ length: size }, (_, i) =>
      factor.subarray(triangle(i), triangle(i + 1)),
    );
  }

  /** Adds a column, unless no more than `tolerance` of its squared length is its own. */
  add(column: number, tolerance: number): boolean {
    return this.finishRow(column, 0, tolerance);
  }

  /** As `add` for each in turn. Returns those that it left out. */
  addAll(wanted: readonly number[], tolerance: number): number[] {
    const { batch, columns, gram, size } = this;
    if (!batch) return wanted.filter((column) => !this.add(column, tolerance));
    const { panel } = batch;
    const refused: number[] = [];
    for (let first = 0; first < wanted.length; first += PANEL) {
      const some = wanted.slice(first, first + PANEL);
      const known = columns.length;
      if (some.length < PANEL) panel.fill(0);
      some.forEach((column, lane) => {
        for (let i = 0; i < known; i++) panel[i * PANEL + lane] = gram[column * size + columns[i]];
      });
      batch.substitute(known);
      some.forEach((column, lane) => {
        const row = this.rows[columns.length];
        for (let i = 0; i < known; i++) row[i] = panel[i * PANEL + lane];
        if (!this.finishRow(column, known, tolerance)) refused.push(column);
      });
    }
    return refused;
  }

  /** Dropping a row leaves one entry above the diagonal in each later row; rotations clear them. */
  remove(column: number): void {
    const { columns, rows } = this;
    const first = columns.indexOf(column);
    columns.splice(first, 1);
    const cosines = new Float64Array(columns.length);
    const sines = new Float64Array(columns.length);
    for (let i = first; i < columns.length; i++) {
      const row = rows[i];
      const old = rows[i + 1];
      for (let j = 0; j < first; j++) row[j] = old[j];
      let carried = old[first];
      for (let j = first; j < i; j++) {
        const next = old[j + 1];
        row[j] = cosines[j] * carried + sines[j] * next;
        carried = cosines[j] * next - sines[j] * carried;
      }
      row[i] = Math.hypot(carried, old[i + 1]);
      cosines[i] = carried / row[i];
      sines[i] = old[i + 1] / row[i];
    }
  }

  /** As `remove` for each. Where they are many, it is quicker to add the later columns again. */
  removeAll(unwanted: readonly number[], tolerance: number): void {
    const { columns } = this;
    const isUnwanted = new Set(unwanted);
    if (!this.batch || unwanted.length < columns.length / 32) {
      for (const column of columns.filter((each) => isUnwanted.has(each)).reverse())
        this.remove(column);
      return;
    }
    const later = columns.splice(columns.findIndex((column) => isUnwanted.has(column)));
    this.addAll(
      later.filter((column) => !isUnwanted.has(column)),
      tolerance,
    );
  }

  /** Solves over the columns in the factor; the others get 0. */
  solve(rightSide: Float64Array): Float64Array {
    const { columns, rows } = this;
    const work = new Float64Array(columns.length);
    for (let i = 0; i < work.length; i++) work[i] = rightSide[columns[i]];
    this.substituteForward(work, 0);
    const solution = new Float64Array(this.size);
    for (let i = work.length - 1; i >= 0; i--) {
      const row = rows[i];
      const value = work[i] / row[i];
      solution[columns[i]] = value;
      for (let j = 0; j < i; j++) work[j] -= row[j] * value;
    }
    return solution;
  }

  /** The next row has its first `known` entries. */
  private finishRow(column: number, known: number, tolerance: number): boolean {
    const { columns, gram } = this;
    const k = columns.length;
    const offset = column * this.size;
    const row = this.rows[k];
    for (let i = known; i < k; i++) row[i] = gram[offset + columns[i]];
    this.substituteForward(row, known);

    let pivot = gram[offset + column];
    for (let i = 0; i < k; i++) pivot -= row[i] * row[i];
    if (!(pivot > tolerance * gram[offset + column])) return false;
    row[k] = Math.sqrt(pivot);
    columns.push(column);
    return true;
  }

  private substituteForward(vector: Float64Array, first: number): void {
    for (let i = first; i < this.columns.length; i++) {
      const row = this.rows[i];
      vector[i] = (vector[i] - dot(row, vector, i)) / row[i];
    }
  }
}
