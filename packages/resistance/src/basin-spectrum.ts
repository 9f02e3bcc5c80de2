import type { SitePair } from './route-sums.js';

/** The sites of one basin, and the pairs that it lacks, as positions in `sites`. */
export interface Basin {
  sites: Int32Array;
  /** For each of them, how many pairs it is in. */
  degrees: Float64Array;
  missing: readonly SitePair[];
}

/**
 * One basin's block of ZᵀZ, where Z says which two sites each pair has. With every pair present the
 * block is (n − 2)I + 11ᵀ. A split is a linear image of a vector v over the pairs.
 */
export interface BasinSpectrum {
  readonly eigenvalues: Float64Array;
  readonly multiplicities: Float64Array;
  readonly rank: number;
  readonly splitLength: number;
  /** From Zᵀv, over the sites of all basins. */
  project(bySite: Float64Array, split: Float64Array): void;
  /** The part of two vectors' product at each eigenvalue, written from `first` on. */
  multiply(a: Float64Array, b: Float64Array, parts: Float64Array, first: number): void;
  /** Writes its sites' effects on v, given their variance as a ratio to the residual one. */
  predict(split: Float64Array, ratio: number, effects: Float64Array): void;
}
