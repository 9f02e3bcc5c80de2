import { dot } from './dot.js';

/**
 * The Cholesky factor of a Gram matrix over a changing set of its columns. Adding or removing a
 * column costs n², where factoring anew costs n³.
 */
export class UpdatableCholesky {
  /** The columns in the factor, in its order. */
  readonly columns: number[] = [];
  private readonly rows: Float64Array[] = [];

  constructor(
    private readonly gram: Float64Array,
    private readonly size: number,
  ) {}

  /** Adds a column, unless no more than `tolerance` of its squared length is its own. */
  add(column: number, tolerance: number): boolean {
    const k = this.columns.length;
    const offset = column * this.size;
    const row = new Float64Array(k + 1);
    for (let i = 0; i < k; i++) row[i] = this.gram[offset + this.columns[i]];
    this.substituteForward(row);

    let pivot = this.gram[offset + column];
    for (let i = 0; i < k; i++) pivot -= row[i] * row[i];
    if (!(pivot > tolerance * this.gram[offset + column])) return false;
    row[k] = Math.sqrt(pivot);
    this.rows.push(row);
    this.columns.push(column);
    return true;
  }

  /** Dropping a row leaves one entry above the diagonal in each later row; rotations clear them. */
  remove(column: number): void {
    const first = this.columns.indexOf(column);
    this.columns.splice(first, 1);
    this.rows.splice(first, 1);
    const cosines = new Float64Array(this.rows.length);
    const sines = new Float64Array(this.rows.length);
    for (let i = first; i < this.rows.length; i++) {
      const row = this.rows[i];
      let carried = row[first];
      for (let j = first; j < i; j++) {
        const next = row[j + 1];
        row[j] = cosines[j] * carried + sines[j] * next;
        carried = cosines[j] * next - sines[j] * carried;
      }
      row[i] = Math.hypot(carried, row[i + 1]);
      cosines[i] = carried / row[i];
      sines[i] = row[i + 1] / row[i];
    }
  }

  /** Solves over the columns in the factor; the others get 0. */
  solve(rightSide: Float64Array): Float64Array {
    const work = Float64Array.from(this.columns, (column) => rightSide[column]);
    this.substituteForward(work);
    const solution = new Float64Array(this.size);
    for (let i = this.rows.length - 1; i >= 0; i--) {
      const row = this.rows[i];
      const value = work[i] / row[i];
      solution[this.columns[i]] = value;
      for (let j = 0; j < i; j++) work[j] -= row[j] * value;
    }
    return solution;
  }

  private substituteForward(vector: Float64Array): void {
    for (let i = 0; i < this.rows.length; i++) {
      const row = this.rows[i];
      vector[i] = (vector[i] - dot(row, vector, i)) / row[i];
    }
  }
}
