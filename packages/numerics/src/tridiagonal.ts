/** A symmetric tridiagonal matrix, which QR sweeps with Wilkinson's shift make diagonal. */
export class Tridiagonal {
  /** The rows that the latest sweep turned. Those after `last` are finished. */
  first = 0;
  last: number;

  /** `beside[i]` joins rows i and i + 1, and counts as 0 up to `negligible`. */
  constructor(
    readonly diagonal: Float64Array,
    private readonly beside: Float64Array,
    private readonly negligible: number,
  ) {
    this.last = diagonal.length - 1;
  }

  copy(): Tridiagonal {
    const { diagonal, beside, negligible, last } = this;
    return Object.assign(new Tridiagonal(diagonal.slice(), beside.slice(), negligible), { last });
  }

  /** Leaves each row's cosine and sine in `turns`. False if the matrix was diagonal already. */
  sweep(turns: Float64Array): boolean {
    const { diagonal, beside, negligible } = this;
    const isJoined = (row: number): boolean => row > 0 && Math.abs(beside[row - 1]) > negligible;
    while (this.last > 0 && !isJoined(this.last)) beside[--this.last] = 0;
    const { last } = this;
    if (last <= 0) return false;
    let first = last;
    while (isJoined(first)) first--;
    if (first > 0) beside[first - 1] = 0;
    this.first = first;

    const [half, corner] = [(diagonal[last - 1] - diagonal[last]) / 2, beside[last - 1]];
    const shift =
      diagonal[last] - corner ** 2 / (half + (half < 0 ? -1 : 1) * Math.hypot(half, corner));
    let lead = diagonal[first] - shift;
    let bulge = beside[first];
    for (let row = first; row < last; row++) {
      const squares = lead * lead + bulge * bulge;
      // Math.hypot is slow, but keeps its digits where the squares underflow.
      const length = squares > 1e-280 ? Math.sqrt(squares) : Math.hypot(lead, bulge);
      const cosine = (turns[2 * row] = length > 0 ? lead / length : 1);
      const sine = (turns[2 * row + 1] = length > 0 ? bulge / length : 0);
      if (row > first) beside[row - 1] = length;
      const mixed = sine * (diagonal[row + 1] - diagonal[row]) + 2 * cosine * beside[row];
      diagonal[row] += sine * mixed;
      diagonal[row + 1] -= sine * mixed;
      lead = beside[row] = cosine * mixed - beside[row];
      if (row + 1 === last) break;
      bulge = sine * beside[row + 1];
      beside[row + 1] *= cosine;
    }
    return true;
  }
}
