/** A symmetric matrix over named things: row after row, zero on the diagonal, NaN where missing. */
export interface PairMatrix {
  readonly names: readonly string[];
  readonly values: Float64Array;
}

/** Sorted order that is the same in every locale. */
export function compareNames(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Visits the pairs i < j, row after row; `pair` counts them from 0. */
export function forEachPair(n: number, visit: (i: number, j: number, pair: number) => void): void {
  let pair = 0;
  for (let i = 0; i < n; i++) {
    for (let j = i + 1; j < n; j++) visit(i, j, pair++);
  }
}

export function createPairMatrix(
  names: readonly string[],
  valueOf: (i: number, j: number, pair: number) => number,
): PairMatrix {
  const n = names.length;
  const values = new Float64Array(n * n);
  forEachPair(n, (i, j, pair) => {
    values[i * n + j] = values[j * n + i] = valueOf(i, j, pair);
  });
  return { names, values };
}

/** The values of the pairs, in the order of `forEachPair`. */
export function pairValues({ names, values }: PairMatrix): Float64Array {
  const n = names.length;
  const pairs = new Float64Array((n * (n - 1)) / 2);
  for (let i = 0, pair = 0; i < n; i++) {
    for (let j = i + 1; j < n; j++) pairs[pair++] = values[i * n + j];
  }
  return pairs;
}

/** Infinity if there is none. */
export function smallestPositive({ values }: PairMatrix): number {
  let least = Infinity;
  for (let i = 0; i < values.length; i++) if (values[i] > 0 && values[i] < least) least = values[i];
  return least;
}

/** The matrix for these names in this order. Names that it lacks get missing values. */
export function selectNames(matrix: PairMatrix, names: readonly string[]): PairMatrix {
  const indexOf = new Map(matrix.names.map((name, i) => [name, i]));
  const source = names.map((name) => indexOf.get(name) ?? -1);
  const [n, stride] = [names.length, matrix.names.length];
  const values = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    for (let j = i + 1; j < n; j++) {
      values[i * n + j] = values[j * n + i] =
        source[i] < 0 || source[j] < 0 ? NaN : matrix.values[source[i] * stride + source[j]];
    }
  }
  return { names, values };
}
