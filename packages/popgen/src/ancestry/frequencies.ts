import { NO_CALL, type PackedCalls, type Ploidy } from '@thalweg/genotypes';
import { dot, SmallNnls } from '@thalweg/numerics';
import { ClassLists } from '../class-lists.js';

/** For each ancestral population, each sample's share of it. */
export type Ancestry = Float64Array[];

// Each population gets so many samples with the locus's overall frequencies.
/** Just enough to settle a population that has no call at the locus. More would distort Q. */
const PRIOR_TO_FIT = 0.01;
/** A genotype that a few samples happen to lack is not impossible in the next. */
export const PRIOR_TO_PREDICT = 1;

/** The tables serve one FrequencySolver and one ShareEquations: the next of each takes them over. */
export type AncestryLists = ClassLists<'shares' | 'pairShares' | 'moments' | 'grams'>;

export function ancestryLists(calls: PackedCalls, k: number): AncestryLists {
  const pairs = (k * (k + 1)) / 2;
  return new ClassLists(calls, { shares: k, pairShares: pairs, moments: k, grams: pairs });
}

/** Given Q, finds G one locus at a time. Missing calls have no say. */
export class FrequencySolver {
  /** For each dosage, its frequency in each population. */
  readonly frequencies: Float64Array[];
  /** The sum of their outer products, as the rows of a lower triangle. */
  readonly products: Float64Array;
  private readonly moments: Float64Array[];
  private readonly nnls: SmallNnls;
  /** Over all the samples, each share, and the product of each pair of shares. */
  private readonly totals: Float64Array;
  private readonly pairTotals: Float64Array;

  constructor(
    readonly lists: AncestryLists,
    ploidy: Ploidy,
    private readonly q: Ancestry,
    private readonly priorSamples = PRIOR_TO_FIT,
  ) {
    const byDosage = (): Float64Array[] =>
      Array.from({ length: ploidy + 1 }, () => new Float64Array(q.length));
    [this.frequencies, this.moments] = [byDosage(), byDosage()];
    this.nnls = new SmallNnls(q.length);
    this.totals = lists.tables.shares.fill(q);
    this.pairTotals = lists.tables.pairShares.fill(
      q.flatMap((a, row) => q.slice(0, row + 1).map((b) => a.map((share, i) => share * b[i]))),
    );
    this.products = new Float64Array(this.pairTotals.length);
  }

  /** Leaves the locus in `lists` and `frequencies`, and returns its squared error. */
  solve(locus: number): number {
    const { lists, nnls, moments, frequencies, products } = this;
    const k = this.q.length;
    const dosages = moments.length;
    lists.load(locus);
    const called = lists.calls.width - lists.sizes[NO_CALL];
    this.sumNormalEquations(called);
    nnls.factor();
    for (let dosage = 0; dosage < dosages; dosage++)
      nnls.solve(moments[dosage], frequencies[dosage]);

    let error = called;
    for (let a = 0, pair = 0; a < k; a++) {
      let total = 0;
      for (let dosage = 0; dosage < dosages; dosage++) total += frequencies[dosage][a];
      for (let dosage = 0; dosage < dosages; dosage++)
        frequencies[dosage][a] = total > 0 ? frequencies[dosage][a] / total : 1 / dosages;
      for (let b = 0; b <= a; b++, pair++) {
        let product = 0;
        for (let dosage = 0; dosage < dosages; dosage++)
          product += frequencies[dosage][a] * frequencies[dosage][b];
        products[pair] = product;
        error += (a === b ? 1 : 2) * product * nnls.gram[a * k + b];
      }
    }
    for (let dosage = 0; dosage < dosages; dosage++)
      error -= 2 * dot(frequencies[dosage], moments[dosage]);
    return error;
  }

  /** The chance of a dosage in a sample, at the locus last solved. */
  chance(sample: number, dosage: number): number {
    const ofDosage = this.frequencies[dosage];
    let chance = 0;
    for (let a = 0; a < ofDosage.length; a++) chance += this.q[a][sample] * ofDosage[a];
    return chance;
  }

  /** Sums over all the samples are known, so only the rarer classes are visited. */
  private sumNormalEquations(called: number): void {
    const { lists, moments, pairTotals, totals, priorSamples } = this;
    const { tables, sizes, common } = lists;
    const { gram } = this.nnls;
    const k = totals.length;
    const missingPairs = lists.sum(tables.pairShares, NO_CALL);
    const missing = lists.sum(tables.shares, NO_CALL);
    const rest = moments[common];
    for (let a = 0, pair = 0; a < k; a++) {
      for (let b = 0; b <= a; b++, pair++)
        gram[a * k + b] = gram[b * k + a] = pairTotals[pair] - missingPairs[pair];
      gram[a * k + a] += priorSamples;
      rest[a] = totals[a] - missing[a];
    }
    for (let dosage = 0; dosage < moments.length; dosage++) {
      if (dosage === common) continue;
      const sums = lists.sum(tables.shares, dosage);
      for (let a = 0; a < k; a++) rest[a] -= moments[dosage][a] = sums[a];
    }
    for (let dosage = 0; dosage < moments.length; dosage++) {
      const prior = priorSamples * (called ? sizes[dosage] / called : 1 / moments.length);
      for (let a = 0; a < k; a++) moments[dosage][a] += prior;
    }
  }
}
