import { addMultiple, dot, ofLengthOne } from '@thalweg/numerics';
import type { Basin, BasinSpectrum } from './basin-spectrum.js';

/** Where the series is cut off, as a share of its first term. */
const PRECISION = 1e-15;

/** No eigenvalue is below this, by Gershgorin's bound on the missing pairs' line graph. */
function lowestEigenvalue({ degrees, missing }: Basin): number {
  const n = degrees.length;
  return missing.reduce((least, [i, j]) => Math.min(least, degrees[i] + degrees[j] - n), n - 3);
}

/** How many terms the basin needs; Infinity if an eigenvalue may be 0. */
export function seriesLength(basin: Basin): number {
  const root = Math.sqrt(lowestEigenvalue(basin) / (basin.sites.length - 2));
  return root > 0
    ? 1 + Math.ceil(Math.log(PRECISION) / Math.log((1 - root) / (1 + root)))
    : Infinity;
}

/**
 * For missing pairs that touch many sites. All eigenvalues but the largest lie in a narrow band below
 * n − 2, where any function in the likelihood equals a short Chebyshev series. The series' nodes then
 * stand in for them, and a term costs only the sites and the missing pairs. A split has each
 * polynomial of ZᵀZ times Zᵀv, and lastly the coordinate on the largest eigenvector.
 */
export class SeriesSpectrum implements BasinSpectrum {
  readonly eigenvalues: Float64Array;
  readonly multiplicities: Float64Array;
  readonly rank: number;
  readonly splitLength: number;

  private readonly sites: Int32Array;
  private readonly degrees: Float64Array;
  private readonly missing: Int32Array;
  private readonly middle: number;
  private readonly half: number;
  private readonly leading: Float64Array;
  /** For each node, the series that is 1 there and 0 at the others. */
  private readonly cardinals: Float64Array[];
  private readonly moments: Float64Array;
  private readonly termsBySplit = new WeakMap<Float64Array, Float64Array[]>();

  constructor(basin: Basin) {
    const [n, length] = [basin.sites.length, seriesLength(basin)];
    this.sites = basin.sites;
    this.degrees = basin.degrees;
    this.missing = Int32Array.from(basin.missing.flat());
    this.half = (n - 2 - lowestEigenvalue(basin)) / 2;
    this.middle = n - 2 - this.half;
    this.rank = n;
    this.splitLength = n * length + 1;
    this.moments = new Float64Array(length);

    // Where a series pays, the largest eigenvalue is over twice as far from the band's middle as any
    // other, so 60 powers find it.
    let leading = ofLengthOne(basin.degrees);
    const image = new Float64Array(n);
    for (let power = 0; power < 60; power++) {
      this.apply(leading, image);
      leading = ofLengthOne(image.slice());
    }
    this.leading = leading;
    const angles = Array.from({ length }, (_, node) => (Math.PI * (node + 0.5)) / length);
    this.eigenvalues = Float64Array.from(
      [...angles.map(Math.cos), dot(leading, image)],
      (place) => this.middle + this.half * place,
    );
    this.cardinals = angles.map((angle) =>
      this.moments.map((_, k) => ((k === 0 ? 1 : 2) * Math.cos(k * angle)) / length),
    );

    const traces = new Float64Array(length);
    const terms = this.termsOf(new Float64Array(this.splitLength));
    for (let site = 0; site < n; site++) {
      terms[0].fill(0)[site] = 1;
      this.expand(terms);
      for (let k = 0; k < length; k++) traces[k] += terms[k][site];
    }
    this.multiplicities = Float64Array.from([
      ...this.cardinals.map((each) => dot(each, traces)),
      1,
    ]);
  }

  project(bySite: Float64Array, split: Float64Array): void {
    const { sites } = this;
    const terms = this.termsOf(split);
    for (let i = 0; i < sites.length; i++) split[i] = bySite[sites[i]];
    split[split.length - 1] = dot(this.leading, terms[0]);
    this.expand(terms);
  }

  multiply(a: Float64Array, b: Float64Array, parts: Float64Array, first: number): void {
    const { moments, cardinals, eigenvalues } = this;
    const [terms, { length }] = [this.termsOf(b), moments];
    for (let k = 0; k < length; k++) moments[k] = dot(terms[k], a);
    for (let node = 0; node < length; node++) {
      parts[first + node] = dot(cardinals[node], moments) / eigenvalues[node];
    }
    parts[first + length] = (a[a.length - 1] * b[b.length - 1]) / eigenvalues[length];
  }

  predict(split: Float64Array, ratio: number, effects: Float64Array): void {
    const { sites, leading, moments: series, cardinals, eigenvalues } = this;
    const shrink = (node: number): number => ratio / (1 + ratio * eigenvalues[node]);
    series.fill(0);
    cardinals.forEach((cardinal, node) => addMultiple(series, shrink(node), cardinal));
    const onLeading = split[split.length - 1] * shrink(series.length);
    for (let i = 0; i < sites.length; i++) {
      let sum = onLeading * leading[i];
      for (let k = 0; k < series.length; k++) sum += series[k] * split[k * sites.length + i];
      effects[sites[i]] = sum;
    }
  }

  private termsOf(split: Float64Array): Float64Array[] {
    const n = this.sites.length;
    let terms = this.termsBySplit.get(split);
    if (!terms) {
      terms = Array.from(this.moments, (_, k) => split.subarray(k * n, (k + 1) * n));
      this.termsBySplit.set(split, terms);
    }
    return terms;
  }

  /** Chebyshev's recurrence. It would magnify any trace of the largest eigenvector, so that is removed. */
  private expand(terms: Float64Array[]): void {
    const { leading } = this;
    for (let k = 0; k < terms.length; k++) {
      const term = terms[k];
      if (k > 0) this.apply(terms[k - 1], term);
      if (k > 1) {
        const earlier = terms[k - 2];
        for (let i = 0; i < term.length; i++) term[i] = 2 * term[i] - earlier[i];
      }
      addMultiple(term, -dot(leading, term), leading);
    }
  }

  /** Multiplies by ZᵀZ, shifted and scaled so that the band is [−1, 1]. */
  private apply(vector: Float64Array, out: Float64Array): void {
    const { degrees, missing, middle } = this;
    const scale = 1 / this.half;
    let total = 0;
    for (let i = 0; i < vector.length; i++) total += vector[i];
    for (let i = 0; i < out.length; i++) out[i] = (degrees[i] - 1 - middle) * vector[i] + total;
    for (let at = 0; at < missing.length; at += 2) {
      out[missing[at]] -= vector[missing[at + 1]];
      out[missing[at + 1]] -= vector[missing[at]];
    }
    for (let i = 0; i < out.length; i++) out[i] *= scale;
  }
}
