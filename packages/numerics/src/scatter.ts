// Both work on the cells that a stretch of `indices` names, four at a time since V8 does not unroll.

export function addAt(
  cells: Float64Array,
  indices: Int32Array,
  start: number,
  end: number,
  value: number,
): void {
  let at = start;
  for (; at + 3 < end; at += 4) {
    cells[indices[at]] += value;
    cells[indices[at + 1]] += value;
    cells[indices[at + 2]] += value;
    cells[indices[at + 3]] += value;
  }
  for (; at < end; at++) cells[indices[at]] += value;
}

export function sumAt(
  cells: Float64Array,
  indices: Int32Array,
  start: number,
  end: number,
): number {
  let sum = 0;
  let at = start;
  for (; at + 3 < end; at += 4) {
    sum +=
      cells[indices[at]] +
      cells[indices[at + 1]] +
      (cells[indices[at + 2]] + cells[indices[at + 3]]);
  }
  for (; at < end; at++) sum += cells[indices[at]];
  return sum;
}
