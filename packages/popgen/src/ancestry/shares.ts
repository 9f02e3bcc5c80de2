import { NO_CALL } from '@thalweg/genotypes';
import { SmallNnls } from '@thalweg/numerics';
import type { Ancestry, AncestryLists, FrequencySolver } from './frequencies.js';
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
  /** What holds for every sample. The tables of the lists have each one's difference from that. */
  private readonly commonGram: Float64Array;
  private readonly commonMoment: Float64Array;

  constructor(
    private readonly lists: AncestryLists,
    private readonly k: number,
  ) {
    this.commonGram = new Float64Array((k * (k + 1)) / 2);
    this.commonMoment = new Float64Array(k);
    lists.tables.grams.cells.fill(0);
    lists.tables.moments.cells.fill(0);
  }

  add({ frequencies, products }: FrequencySolver): void {
    const { k, lists, commonGram, commonMoment } = this;
    const { grams, moments } = lists.tables;
    for (let pair = 0; pair < products.length; pair++) {
      commonGram[pair] += products[pair];
      grams.line[pair] = -products[pair];
    }
    lists.add(grams, NO_CALL);
    const usual = frequencies[lists.common];
    for (let a = 0; a < k; a++) {
      commonMoment[a] += usual[a];
      moments.line[a] = -usual[a];
    }
    lists.add(moments, NO_CALL);
    for (let dosage = 0; dosage < frequencies.length; dosage++) {
      if (dosage === lists.common) continue;
      for (let a = 0; a < k; a++) moments.line[a] = frequencies[dosage][a] - usual[a];
      lists.add(moments, dosage);
    }
  }

  /** Each sample's shares sum to 1. */
  solve(before: Ancestry, { alpha, spatial }: Penalties): Ancestry {
    const [{ k }, n] = [this, before[0].length];
    const { grams, moments } = this.lists.tables;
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
              this.commonGram[pair] + grams.cells[sample * grams.width + pair] + alpha;
          }
          nnls.gram[a * k + a] += ridge + pull;
          moment[a] = this.commonMoment[a] + moments.cells[sample * moments.width + a];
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
