import { NO_CALL } from '@thalweg/genotypes';
import { addAt, SmallNnls } from '@thalweg/numerics';
import type { Ancestry, FrequencySolver } from './frequencies.js';
import { weightedSum, type Neighbourhood } from './neighbourhood.js';

/** Keeps the equations solvable where two populations are the same. */
const RIDGE = 1e-9;
/** A sample's neighbours move too, so under the spatial penalty all are solved several times over. */
const SPATIAL_SWEEPS = 10;

export interface Penalties {
  alpha: number;
  /** With the weight of its Laplacian. */
  spatial?: { neighbourhood: Neighbourhood; weight: number };
}

/** Gathers each sample's normal equations as G comes, locus by locus, and then solves for Q. */
export class ShareEquations {
  /** What holds for every sample, and then each one's difference from that. */
  private readonly commonGram: Float64Array;
  private readonly commonMoment: Float64Array;
  private readonly grams: Float64Array[];
  private readonly moments: Float64Array[];

  constructor(
    private readonly k: number,
    private readonly n: number,
  ) {
    this.commonGram = new Float64Array((k * (k + 1)) / 2);
    this.commonMoment = new Float64Array(k);
    this.grams = Array.from(this.commonGram, () => new Float64Array(n));
    this.moments = Array.from(this.commonMoment, () => new Float64Array(n));
  }

  add({ lists, frequencies, products }: FrequencySolver): void {
    const { k, n, grams, moments } = this;
    const { members, ends, common } = lists;
    for (let pair = 0; pair < products.length; pair++) {
      this.commonGram[pair] += products[pair];
      addAt(grams[pair], members, NO_CALL * n, ends[NO_CALL], -products[pair]);
    }
    for (let a = 0; a < k; a++) {
      const usual = frequencies[common][a];
      this.commonMoment[a] += usual;
      addAt(moments[a], members, NO_CALL * n, ends[NO_CALL], -usual);
      for (let dosage = 0; dosage < frequencies.length; dosage++) {
        addAt(moments[a], members, dosage * n, ends[dosage], frequencies[dosage][a] - usual);
      }
    }
  }

  /** Each sample's shares sum to 1. */
  solve(before: Ancestry, { alpha, spatial }: Penalties): Ancestry {
    const { k, n } = this;
    const nnls = new SmallNnls(k);
    const [moment, shares] = [new Float64Array(k), new Float64Array(k)];
    const ridge = RIDGE * (1 + this.commonGram[0] + alpha);
    const q = before.map((column) => column.slice());
    for (let sweep = 0; sweep < (spatial ? SPATIAL_SWEEPS : 1); sweep++) {
      for (let sample = 0; sample < n; sample++) {
        const pull = spatial ? spatial.weight * spatial.neighbourhood.degrees[sample] : 0;
        for (let a = 0, pair = 0; a < k; a++) {
          for (let b = 0; b <= a; b++, pair++) {
            nnls.gram[a * k + b] = nnls.gram[b * k + a] =
              this.commonGram[pair] + this.grams[pair][sample] + alpha;
          }
          nnls.gram[a * k + a] += ridge + pull;
          moment[a] = this.commonMoment[a] + this.moments[a][sample];
          if (spatial)
            moment[a] += spatial.weight * weightedSum(spatial.neighbourhood, sample, q[a]);
        }
        nnls.factor();
        nnls.solve(moment, shares);
        for (let a = 0; a < k; a++) q[a][sample] = shares[a];
      }
    }
    return normalised(q);
  }
}

export function normalised(q: Ancestry): Ancestry {
  const totals = q[0].map((_, sample) => q.reduce((sum, column) => sum + column[sample], 0));
  return q.map((column) =>
    column.map((share, sample) => (totals[sample] > 0 ? share / totals[sample] : 1 / q.length)),
  );
}
