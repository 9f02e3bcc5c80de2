/** Whole blocks are exchanged this many times without progress, and then one variable at a time. */
const PATIENCE = 3;
const GRADIENT_TOLERANCE = 1e-12;

/**
 * Non-negative least squares for millions of small problems: block principal pivoting (Kim & Park
 * 2011), allocating nothing. Fill `gram`, which must be positive definite, call `factor`, and then
 * `solve` for each right side.
 */
export class SmallNnls {
  readonly gram: Float64Array;
  private readonly wholeFactor: Float64Array;
  private readonly partFactor: Float64Array;
  private readonly everyColumn: Int32Array;
  private readonly freeColumns: Int32Array;
  private readonly isFree: Uint8Array;
  private readonly work: Float64Array;

  constructor(private readonly size: number) {
    [this.gram, this.wholeFactor, this.partFactor] = [0, 1, 2].map(
      () => new Float64Array(size * size),
    );
    this.everyColumn = Int32Array.from({ length: size }, (_, i) => i);
    this.freeColumns = new Int32Array(size);
    this.isFree = new Uint8Array(size);
    this.work = new Float64Array(size);
  }

  factor(): void {
    this.cholesky(this.everyColumn, this.size, this.wholeFactor);
  }

  solve(moment: Float64Array, solution: Float64Array): void {
    const { size, isFree, freeColumns } = this;
    this.substitute(this.everyColumn, size, this.wholeFactor, moment, solution);
    for (let i = 0; i < size; i++) isFree[i] = 1;

    let fewest = size + 1;
    let patience = PATIENCE;
    // In exact arithmetic it ends by itself. Rounding could make it cycle at a degenerate optimum.
    for (let round = 0; round < 10 * size * size; round++) {
      let faults = 0;
      let last = -1;
      for (let i = 0; i < size; i++) {
        this.work[i] = +this.isFaulty(i, moment, solution);
        faults += this.work[i];
        if (this.work[i]) last = i;
      }
      if (faults === 0) return;
      patience = faults < fewest ? PATIENCE : patience - 1;
      fewest = Math.min(fewest, faults);

      let freeCount = 0;
      for (let i = 0; i < size; i++) {
        if (patience < 0 ? i === last : this.work[i]) isFree[i] ^= 1;
        if (isFree[i]) freeColumns[freeCount++] = i;
        else solution[i] = 0;
      }
      this.cholesky(freeColumns, freeCount, this.partFactor);
      this.substitute(freeColumns, freeCount, this.partFactor, moment, solution);
    }
    for (let i = 0; i < size; i++) solution[i] = Math.max(0, solution[i]);
  }

  /** A free variable is negative, or one held at 0 would lower the error by rising. */
  private isFaulty(i: number, moment: Float64Array, solution: Float64Array): boolean {
    if (this.isFree[i]) return solution[i] < 0;
    const { size, gram } = this;
    let gain = moment[i];
    for (let j = 0; j < size; j++) gain -= gram[i * size + j] * solution[j];
    return gain > GRADIENT_TOLERANCE * Math.abs(moment[i]);
  }

  /** The diagonal of the factor holds reciprocals. */
  private cholesky(columns: Int32Array, count: number, factor: Float64Array): void {
    const { size, gram } = this;
    for (let i = 0; i < count; i++) {
      for (let j = 0; j <= i; j++) {
        let sum = gram[columns[i] * size + columns[j]];
        for (let k = 0; k < j; k++) sum -= factor[i * size + k] * factor[j * size + k];
        factor[i * size + j] = i === j ? 1 / Math.sqrt(sum) : sum * factor[j * size + j];
      }
    }
  }

  private substitute(
    columns: Int32Array,
    count: number,
    factor: Float64Array,
    moment: Float64Array,
    solution: Float64Array,
  ): void {
    const { size, work } = this;
    for (let i = 0; i < count; i++) {
      let sum = moment[columns[i]];
      for (let j = 0; j < i; j++) sum -= factor[i * size + j] * work[j];
      work[i] = sum * factor[i * size + i];
    }
    for (let i = count - 1; i >= 0; i--) {
      let sum = work[i];
      for (let j = i + 1; j < count; j++) sum -= factor[j * size + i] * work[j];
      solution[columns[i]] = work[i] = sum * factor[i * size + i];
    }
  }
}
