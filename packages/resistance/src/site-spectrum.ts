import { groupBy } from '@thalweg/numerics';
import type { Basin, BasinSpectrum } from './basin-spectrum.js';
import { ExactSpectrum } from './exact-spectrum.js';
import type { SitePair } from './route-sums.js';
import { seriesLength, SeriesSpectrum } from './series-spectrum.js';

/** A centred vector over the pairs, as each basin's spectrum splits it. */
export type Split = Float64Array[];

/** Whichever takes fewer steps for each model. */
function spectrumOf(basin: Basin): BasinSpectrum {
  const n = basin.sites.length;
  const touched = basin.degrees.filter((degree) => degree < n - 1).length;
  const bySeries =
    touched > 0 && seriesLength(basin) * (8 * n + 2 * basin.missing.length) < touched ** 2;
  return bySeries ? new SeriesSpectrum(basin) : new ExactSpectrum(basin);
}

/** The spectrum of ZᵀZ, where Z says which two sites each pair has. It has a block for each basin. */
export class SiteSpectrum {
  readonly eigenvalues: Float64Array;
  readonly multiplicities: Float64Array;
  readonly rank: number;
  /** For each site, how many pairs it is in. */
  readonly degrees: Float64Array;

  private readonly blocks: BasinSpectrum[];

  /** `missingPairs` are those within a basin. */
  constructor(n: number, missingPairs: readonly SitePair[], basins?: readonly number[]) {
    const basinOf = (site: number): number => basins?.[site] ?? 0;
    const degrees = (this.degrees = new Float64Array(n));
    const missingIn = groupBy(missingPairs, ([site]) => basinOf(site));
    const placeOf = new Int32Array(n);
    this.blocks = Array.from(groupBy([...degrees.keys()], basinOf), ([basin, members]) => {
      const missing = missingIn.get(basin) ?? [];
      members.forEach((site, i) => ([placeOf[site], degrees[site]] = [i, members.length - 1]));
      for (const pair of missing) for (const site of pair) degrees[site]--;
      return spectrumOf({
        sites: Int32Array.from(members),
        degrees: Float64Array.from(members, (site) => degrees[site]),
        missing: missing.map(([i, j]) => [placeOf[i], placeOf[j]]),
      });
    });
    this.eigenvalues = Float64Array.from(this.blocks.flatMap((each) => [...each.eigenvalues]));
    this.multiplicities = Float64Array.from(
      this.blocks.flatMap((each) => [...each.multiplicities]),
    );
    this.rank = this.blocks.reduce((sum, { rank }) => sum + rank, 0);
  }

  createSplit(): Split {
    return this.blocks.map(({ splitLength }) => new Float64Array(splitLength));
  }

  /** Splits v, given Zᵀv. */
  project(bySite: Float64Array, split: Split): void {
    for (let i = 0; i < split.length; i++) this.blocks[i].project(bySite, split[i]);
  }

  /** The part of two vectors' product at each eigenvalue. */
  multiply(a: Split, b: Split, parts: Float64Array): void {
    for (let i = 0, first = 0; i < a.length; i++) {
      this.blocks[i].multiply(a[i], b[i], parts, first);
      first += this.blocks[i].eigenvalues.length;
    }
  }

  /** The site effects on a vector, given their variance as a ratio to the residual one. */
  predict(split: Split, ratio: number, effects: Float64Array): void {
    for (let i = 0; i < split.length; i++) this.blocks[i].predict(split[i], ratio, effects);
  }
}
