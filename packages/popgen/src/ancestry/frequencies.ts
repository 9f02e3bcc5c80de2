import { NO_CALL, type Ploidy } from '@thalweg/genotypes';
import { dot, SmallNnls, sumAt } from '@thalweg/numerics';
import type { ClassLists } from './class-lists.js';

/** For each ancestral population, each sample's share of it. */
export type Ancestry = Float64Array[];

// Each population gets so many samples with the locus's overall frequencies.
/** Just enough to settle a population that has no call at the locus. More would distort Q. */
const PRIOR_TO_FIT = 0.01;
/** A genotype that a few samples happen to lack is not impossible in the next. */
export const PRIOR_TO_PREDICT = 1;

/** Given Q, finds G one locus at a time. Missing calls have no say. */
export class FrequencySolver {
  /** For each dosage, its frequency in each population. */
  readonly frequencies: Float64Array[];
  /** The sum of their outer products, as the rows of a lower triangle. */
  readonly products: Float64Array;
  private readonly moments: Float64Array[];
  private readonly nnls: SmallNnls;
  private readonly totals: number[];
  /** For each pair of populations, each sample's product of the two shares, and their sum. */
  private readonly pairShares: Float64Array[];
  private readonly pairTotals: number[];

  constructor(
    readonly lists: ClassLists,
    ploidy: Ploidy,
    private readonly q: Ancestry,
    private readonly priorSamples = PRIOR_TO_FIT,
  ) {
    const byDosage = (): Float64Array[] =>
      Array.from({ length: ploidy + 1 }, () => new Float64Array(q.length));
    const total = (shares: Float64Array): number => shares.reduce((sum, share) => sum + share);
    [this.frequencies, this.moments] = [byDosage(), byDosage()];
    this.nnls = new SmallNnls(q.length);
    this.totals = q.map(total);
    this.pairShares = q.flatMap((a, row) =>
      q.slice(0, row + 1).map((b) => a.map((share, i) => share * b[i])),
    );
    this.pairTotals = this.pairShares.map(total);
    this.products = new Float64Array(this.pairShares.length);
  }

  /** Leaves the locus in `lists` and `frequencies`, and returns its squared error. */
  solve(locus: number): number {
    const { lists, nnls, moments, frequencies, products } = this;
    const k = this.q.length;
    lists.load(locus);
    const called = lists.calls.width - lists.sizes[NO_CALL];
    this.sumNormalEquations(called);
    nnls.factor();
    for (let dosage = 0; dosage < moments.length; dosage++)
      nnls.solve(moments[dosage], frequencies[dosage]);

    let error = called;
    for (let a = 0, pair = 0; a < k; a++) {
      let total = 0;
      for (const ofDosage of frequencies) total += ofDosage[a];
      for (const ofDosage of frequencies)
        ofDosage[a] = total > 0 ? ofDosage[a] / total : 1 / frequencies.length;
      for (let b = 0; b <= a; b++, pair++) {
        let product = 0;
        for (const ofDosage of frequencies) product += ofDosage[a] * ofDosage[b];
        products[pair] = product;
        error += (a === b ? 1 : 2) * product * nnls.gram[a * k + b];
      }
    }
    for (let dosage = 0; dosage < moments.length; dosage++)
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
    const { q, moments, pairShares, pairTotals, totals } = this;
    const { members, ends, sizes, common, calls } = this.lists;
    const { gram } = this.nnls;
    const k = q.length;
    const missingStart = NO_CALL * calls.width;
    for (let a = 0, pair = 0; a < k; a++) {
      for (let b = 0; b <= a; b++, pair++) {
        gram[a * k + b] = gram[b * k + a] =
          pairTotals[pair] - sumAt(pairShares[pair], members, missingStart, ends[NO_CALL]);
      }
      gram[a * k + a] += this.priorSamples;

      let rest = totals[a] - sumAt(q[a], members, missingStart, ends[NO_CALL]);
      for (let dosage = 0; dosage < moments.length; dosage++) {
        rest -= moments[dosage][a] = sumAt(q[a], members, dosage * calls.width, ends[dosage]);
      }
      moments[common][a] = rest;
      for (let dosage = 0; dosage < moments.length; dosage++) {
        moments[dosage][a] +=
          this.priorSamples * (called ? sizes[dosage] / called : 1 / moments.length);
      }
    }
  }
}
