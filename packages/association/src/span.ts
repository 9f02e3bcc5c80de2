import { dot, ofLengthOne, orthogonalise, type Columns } from '@thalweg/numerics';
import { forEachLocus, forEachProducts, type Responses } from './responses.js';

/** A column with less than this share of its length outside the earlier ones adds no axis. */
const DEPENDENT = 1e-14;
/** Under this share of a locus's sum of squares, subtraction would leave too few digits of the rest. */
const CLOSE_FIT = 1e-3;

/**
 * Coordinates along the span of some columns, and one more for the length of whatever lies outside.
 * A regression on those columns gives the same there as over all the samples.
 */
export class Span {
  private readonly basis: Float64Array[] = [];

  constructor(columns: Columns) {
    for (const column of columns) {
      const rest = orthogonalise(column.slice(), this.basis);
      if (dot(rest, rest) > DEPENDENT ** 2 * dot(column, column))
        this.basis.push(ofLengthOne(rest));
    }
  }

  /** Of columns that lie within it. */
  coordinatesOf(columns: Columns): Float64Array[] {
    return columns.map((column) =>
      Float64Array.of(...this.basis.map((axis) => dot(axis, column)), 0),
    );
  }

  /** `y` is written over for the next locus. */
  forEachLocus(responses: Responses, visit: (y: Float64Array, locus: number) => void): void {
    const { basis } = this;
    const last = basis.length;
    forEachProducts(responses, basis, (y, locus) => {
      let outside = y[last] - dot(y, y, last);
      if (outside < CLOSE_FIT * y[last])
        forEachLocus(responses, (all) => (outside = dot(orthogonalise(all, basis), all)), [locus]);
      y[last] = Math.sqrt(outside);
      visit(y, locus);
    });
  }
}
