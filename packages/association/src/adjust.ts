// The methods of R's p.adjust, on logarithms.
export const ADJUSTMENTS = [
  'fdr',
  'BH',
  'BY',
  'holm',
  'hochberg',
  'hommel',
  'bonferroni',
  'none',
] as const;
export type Adjustment = (typeof ADJUSTMENTS)[number];

/** For each t, Simes's p-value of all but the t smallest. The term that gives it moves up with t. */
function simes(rising: Float64Array): Float64Array {
  const n = rising.length;
  const result = new Float64Array(n);
  function solve(from: number, to: number, first: number, last: number): void {
    if (from > to) return;
    const t = (from + to) >> 1;
    let [least, at] = [Infinity, last];
    for (let j = Math.max(first, t); j <= last; j++) {
      const term = rising[j] + Math.log((n - t) / (j - t + 1));
      if (term < least) [least, at] = [term, j];
    }
    result[t] = least;
    solve(from, t - 1, first, at);
    solve(t + 1, to, at, last);
  }
  solve(0, n - 1, 0, n - 1);
  return result;
}

/** The least over m of max(m·p, Simes's p of the m + 1 largest) (Meijer et al. 2019). R's way takes n² steps. */
function hommel(rising: Float64Array): Float64Array {
  const n = rising.length;
  const ofRest = simes(rising);
  const beyond = (m: number): number => (m < n ? ofRest[n - m - 1] : -Infinity);
  let m = n;
  return rising.map((logP) => {
    while (m > 1 && logP + Math.log(m - 1) >= beyond(m - 1)) m--;
    return Math.min(logP + Math.log(m), beyond(m - 1));
  });
}

function stepwise(
  rising: Float64Array,
  direction: 'up' | 'down',
  factor: (rank: number) => number,
): Float64Array {
  const scaled = rising.map((logP, i) => logP + Math.log(factor(i + 1)));
  if (direction === 'down')
    for (let i = 1; i < scaled.length; i++) scaled[i] = Math.max(scaled[i], scaled[i - 1]);
  else for (let i = scaled.length - 2; i >= 0; i--) scaled[i] = Math.min(scaled[i], scaled[i + 1]);
  return scaled;
}

function adjustRising(rising: Float64Array, method: Adjustment): Float64Array {
  const n = rising.length;
  switch (method) {
    case 'fdr':
    case 'BH':
      return stepwise(rising, 'up', (rank) => n / rank);
    case 'BY': {
      const harmonic = rising.reduce((sum, _, i) => sum + 1 / (i + 1), 0);
      return stepwise(rising, 'up', (rank) => (harmonic * n) / rank);
    }
    case 'holm':
      return stepwise(rising, 'down', (rank) => n - rank + 1);
    case 'hochberg':
      return stepwise(rising, 'up', (rank) => n - rank + 1);
    case 'hommel':
      return hommel(rising);
    case 'bonferroni':
      return rising.map((logP) => logP + Math.log(n));
    case 'none':
      return rising;
  }
}

export function adjustLogP(logP: Float64Array, method: Adjustment): Float64Array {
  const order = new Uint32Array(logP.length).map((_, i) => i).sort((a, b) => logP[a] - logP[b]);
  const adjusted = new Float64Array(logP.length);
  adjustRising(
    logP.map((_, rank) => logP[order[rank]]),
    method,
  ).forEach((value, rank) => (adjusted[order[rank]] = Math.min(0, value)));
  return adjusted;
}
