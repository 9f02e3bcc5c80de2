// The published formulas, written out for two populations. A call is a list of alleles, or null.

const sum = (items, of) => items.reduce((total, item) => total + of(item), 0);
const frequency = (calls, allele) => sum(calls.flat(), (a) => a === allele) / calls.flat().length;
const allelesOf = (pair) => [...new Set(pair.flat(2))];

/** Each locus as the calls of the two populations, where both have some. */
const usable = (loci) =>
  loci
    .map((pair) => pair.map((calls) => calls.filter(Boolean)))
    .filter(([x, y]) => x.length && y.length);

/** Weir & Cockerham (1984), equations 2 to 4. Haploids have no heterozygosity. */
export function theta(loci) {
  let [numerator, denominator] = [0, 0];
  for (const pair of usable(loci)) {
    const total = sum(pair, (calls) => calls.length);
    if (total < 3) continue;
    const n = total / 2;
    const nc = total - sum(pair, (calls) => calls.length ** 2) / total;
    for (const allele of allelesOf(pair)) {
      const p = sum(pair, (calls) => calls.length * frequency(calls, allele)) / total;
      const s2 = sum(pair, (calls) => calls.length * (frequency(calls, allele) - p) ** 2) / n;
      const h = sum(pair.flat(), ([x, y = x]) => (x === allele) !== (y === allele)) / total;
      const a = (n / nc) * (s2 - (p * (1 - p) - s2 / 2 - h / 4) / (n - 1));
      const b = (n / (n - 1)) * (p * (1 - p) - s2 / 2 - ((2 * n - 1) / (4 * n)) * h);
      numerator += a;
      denominator += a + b + h / 2;
    }
  }
  return denominator > 1e-12 ? numerator / denominator : NaN;
}

export function jost(loci, pooled) {
  const perLocus = usable(loci).map((pair) => {
    const n = 2 / sum(pair, (calls) => 1 / calls.length);
    const squares = (of) => sum(allelesOf(pair), (allele) => of(allele) ** 2);
    const meanSquares = sum(pair, (calls) => squares((allele) => frequency(calls, allele))) / 2;
    const hs = ((2 * n) / (2 * n - 1)) * (1 - meanSquares);
    const p = (allele) =>
      pooled ? frequency(pair.flat(), allele) : sum(pair, (calls) => frequency(calls, allele)) / 2;
    return { hs, ht: 1 - squares(p) + hs / (4 * n) };
  });
  const [hs, ht] = ['hs', 'ht'].map(
    (key) => sum(perLocus, (locus) => locus[key]) / perLocus.length,
  );
  return 1 - hs > 1e-12 ? Math.max(0, (2 * (ht - hs)) / (1 - hs)) : NaN;
}

export function chord(loci) {
  const atLocus = (pair) => {
    const cosine = sum(allelesOf(pair), (a) =>
      Math.sqrt(frequency(pair[0], a) * frequency(pair[1], a)),
    );
    return (2 / Math.PI) * Math.sqrt(2 * Math.max(0, 1 - cosine));
  };
  return sum(usable(loci), atLocus) / usable(loci).length;
}

/** Between the first individuals of the two populations. */
export function pdist(loci, het) {
  const sites = usable(loci.map((pair) => pair.map((calls) => calls.slice(0, 1))));
  const difference = ([[x], [y]]) => {
    if (x.toSorted().join() === y.toSorted().join()) return 0;
    return het && x.some((allele) => y.includes(allele)) ? 0.5 : 1;
  };
  return sum(sites, difference) / sites.length;
}
