/** Values equal to this many digits tie, so that rounding in a sum cannot split them. */
const TIE_DIGITS = 12;

/** Replaces each value by the number of distinct smaller ones. NaN stays. */
export function tieClasses(values: Float64Array): Float64Array {
  const rounded = values.map((value) => Number(value.toPrecision(TIE_DIGITS)));
  const classOf = new Map<number, number>();
  for (const value of rounded.toSorted()) if (!classOf.has(value)) classOf.set(value, classOf.size);
  return rounded.map((value) => (Number.isNaN(value) ? NaN : (classOf.get(value) as number)));
}

/** Ranks any selection of tie classes, in linear time; ties share their mean rank. */
export function rankClasses(classes: Float64Array): Float64Array {
  const ranks = new Float64Array(classes.reduce((most, value) => Math.max(most, value), 0) + 1);
  for (const value of classes) ranks[value]++;
  let smaller = 0;
  ranks.forEach((tied, value) => {
    ranks[value] = smaller + (tied + 1) / 2;
    smaller += tied;
  });
  return classes.map((value) => ranks[value]);
}
