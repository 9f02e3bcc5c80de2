/** Values equal to this many digits tie, so that rounding in a sum cannot split them. */
const TIE_DIGITS = 12;
/** Values that differ by more than this share cannot be equal to so many digits. */
const APART = 2 * 10 ** (1 - TIE_DIGITS);

const isTie = (low: number, high: number): boolean =>
  low === high ||
  (high - low <= APART * Math.abs(high) &&
    low.toPrecision(TIE_DIGITS) === high.toPrecision(TIE_DIGITS));

/** Replaces each value by the number of distinct smaller ones. NaN stays. */
export function tieClasses(values: Float64Array): Float64Array {
  // The least value of each class. NaN sorts last.
  const floors = values.toSorted();
  let count = 1;
  for (let i = 1; i < floors.length && !Number.isNaN(floors[i]); i++) {
    if (!isTie(floors[count - 1], floors[i])) floors[count++] = floors[i];
  }
  // All the binary searches take each step together, so that their cache misses overlap.
  const lows = new Int32Array(values.length);
  for (let span = count; span > 1; span -= span >> 1) {
    const half = span >> 1;
    for (let i = 0; i < lows.length; i++) lows[i] += half * +(floors[lows[i] + half] <= values[i]);
  }
  const classes = values.slice();
  for (let i = 0; i < lows.length; i++) if (!Number.isNaN(values[i])) classes[i] = lows[i];
  return classes;
}

/**
 * Ranks any selection of tie classes, in place and in linear time; ties share their mean rank.
 * `ranks` is scratch space with room for every class.
 */
export function rankClasses(classes: Float64Array, ranks: Float64Array): void {
  ranks.fill(0);
  for (let i = 0; i < classes.length; i++) ranks[classes[i] | 0]++;
  for (let value = 0, smaller = 0; value < ranks.length; value++) {
    const tied = ranks[value];
    ranks[value] = smaller + (tied + 1) / 2;
    smaller += tied;
  }
  for (let i = 0; i < classes.length; i++) classes[i] = ranks[classes[i] | 0];
}
