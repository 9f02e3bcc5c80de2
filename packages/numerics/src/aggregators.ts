export const AGGREGATORS = [
  'ARITH',
  'MEDIAN',
  'HARM',
  'ADJHARM',
  'GEOM',
  'MIN',
  'MAX',
  'FIRST',
  'SD',
  'VAR',
  'SUM',
  'CV',
] as const;
export type AggregatorName = (typeof AGGREGATORS)[number];

/** Summarises many streams of values side by side, one to a cell. NaN values are passed over. */
export interface Aggregator {
  add(cell: number, value: number): void;
  /** NaN if the cell has no values, or the summary is not defined for them. */
  result(cell: number): number;
}

/** `n` is how many values the cell holds, the one being added included. */
interface Summary {
  add(cell: number, value: number, n: number): void;
  result(cell: number, n: number): number;
}

function folding(
  cells: number,
  start: number,
  step: (state: number, value: number, n: number) => number,
  finish: (state: number, n: number) => number = (state) => state,
): Summary {
  const states = new Float64Array(cells).fill(start);
  return {
    add(cell, value, n) {
      states[cell] = step(states[cell], value, n);
    },
    result: (cell, n) => finish(states[cell], n),
  };
}

/** Welford's (1962) running mean and variance. */
function spread(cells: number, finish: (variance: number, mean: number) => number): Summary {
  const means = new Float64Array(cells);
  const squares = new Float64Array(cells);
  return {
    add(cell, value, n) {
      const deviation = value - means[cell];
      means[cell] += deviation / n;
      squares[cell] += deviation * (value - means[cell]);
    },
    result: (cell, n) => finish(squares[cell] / n, means[cell]),
  };
}

function adjustedHarmonic(cells: number): Summary {
  const reciprocals = new Float64Array(cells);
  const positives = new Float64Array(cells);
  return {
    add(cell, value) {
      if (value <= 0) return;
      reciprocals[cell] += 1 / value;
      positives[cell]++;
    },
    result: (cell, n) => (positives[cell] ? positives[cell] ** 2 / (reciprocals[cell] * n) : 0),
  };
}

/** Per-locus distances repeat a lot, so values are tallied instead of listed. */
function median(cells: number): Summary {
  const tallies = Array.from({ length: cells }, () => new Map<number, number>());
  return {
    add(cell, value) {
      tallies[cell].set(value, (tallies[cell].get(value) ?? 0) + 1);
    },
    result(cell, n) {
      let seen = 0;
      let lower: number | undefined;
      for (const [value, times] of [...tallies[cell]].sort(([a], [b]) => a - b)) {
        seen += times;
        if (seen >= n / 2) lower ??= value;
        if (seen > n / 2) return ((lower ?? value) + value) / 2;
      }
      return NaN;
    },
  };
}

const plus = (sum: number, value: number): number => sum + value;

const SUMMARIES: Record<AggregatorName, (cells: number) => Summary> = {
  ARITH: (cells) => folding(cells, 0, plus, (sum, n) => sum / n),
  MEDIAN: median,
  HARM: (cells) =>
    folding(
      cells,
      0,
      (sum, value) => sum + (value < 0 ? NaN : 1 / Math.abs(value)),
      (sum, n) => n / sum,
    ),
  ADJHARM: adjustedHarmonic,
  GEOM: (cells) =>
    folding(
      cells,
      0,
      (sum, value) => sum + Math.log(value),
      (sum, n) => Math.exp(sum / n),
    ),
  MIN: (cells) => folding(cells, Infinity, (least, value) => Math.min(least, value)),
  MAX: (cells) => folding(cells, -Infinity, (most, value) => Math.max(most, value)),
  FIRST: (cells) => folding(cells, NaN, (first, value, n) => (n === 1 ? value : first)),
  SD: (cells) => spread(cells, (variance) => Math.sqrt(variance)),
  VAR: (cells) => spread(cells, (variance) => variance),
  SUM: (cells) => folding(cells, 0, plus),
  CV: (cells) => spread(cells, (variance, mean) => (mean ? Math.sqrt(variance) / mean : NaN)),
};

export function createAggregator(name: AggregatorName, cells: number): Aggregator {
  const summary = SUMMARIES[name](cells);
  const counts = new Float64Array(cells);
  return {
    add(cell, value) {
      if (!Number.isNaN(value)) summary.add(cell, value, ++counts[cell]);
    },
    result: (cell) => (counts[cell] === 0 ? NaN : summary.result(cell, counts[cell])),
  };
}
