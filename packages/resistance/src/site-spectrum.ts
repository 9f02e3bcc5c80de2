import { dot } from '@thalweg/numerics';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import type { SitePair } from './route-sums.js';

/** An eigenvalue below this is a rounded zero: true ones of such 0–1 matrices are far larger. */
const ZERO = 1e-9;

/**
 * The eigenvectors of ZᵀZ, where Z says which two sites each pair has. With every pair present,
 * ZᵀZ = (n − 2)I + 11ᵀ: the mean is one, and all contrasts between sites share the eigenvalue n − 2.
 * Missing pairs change that only among the sites they touch, so only those need decomposing.
 */
export class SiteSpectrum {
  /** The first is that of the contrasts between the sites that have all their pairs. */
  readonly eigenvalues: Float64Array;
  readonly multiplicities: Float64Array;
  readonly rank: number;
  /** For each site, how many pairs it is in. */
  readonly degrees: Float64Array;
  /** The sites that have all their pairs. */
  readonly complete: Int32Array;

  private readonly touched: Int32Array;
  /** From the second eigenvalue on: its vector over `touched`, and lastly on each complete site. */
  private readonly vectors: Float64Array[];
  /** The same by site, in the positions of the eigenvalues. */
  private readonly loadings: Float64Array[];
  private readonly gathered: Float64Array;

  constructor(n: number, missingPairs: readonly SitePair[]) {
    const degrees = (this.degrees = new Float64Array(n).fill(n - 1));
    for (const pair of missingPairs) for (const site of pair) degrees[site]--;
    const sites = Int32Array.from(degrees.keys());
    const touched = (this.touched = sites.filter((site) => degrees[site] < n - 1));
    const complete = (this.complete = sites.filter((site) => degrees[site] === n - 1));

    const last = touched.length;
    const root = Math.sqrt(complete.length);
    const reduced = Matrix.ones(last + 1, last + 1);
    touched.forEach((site, i) => {
      reduced.set(i, i, degrees[site]).set(i, last, root).set(last, i, root);
    });
    reduced.set(last, last, root > 0 ? n - 2 + complete.length : 0);
    const placeOf = new Map(Array.from(touched, (site, i) => [site, i]));
    for (const pair of missingPairs) {
      const [i, j] = pair.map((site) => placeOf.get(site) as number);
      reduced.set(i, j, 0).set(j, i, 0);
    }
    const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(reduced, {
      assumeSymmetric: true,
    });
    const kept = [...realEigenvalues.keys()].filter((i) => realEigenvalues[i] > ZERO);
    // Dividing by the root of the eigenvalue makes Z times each vector a unit vector over the pairs.
    this.vectors = kept.map((i) =>
      Float64Array.from(
        eigenvectorMatrix.getColumn(i),
        (value, row) => value / Math.sqrt(realEigenvalues[i]) / (row === last ? root || 1 : 1),
      ),
    );
    this.loadings = Array.from({ length: last + 1 }, (_, row) =>
      Float64Array.of(0, ...this.vectors.map((vector) => vector[row])),
    );
    const contrasts = Math.max(0, complete.length - 1);
    this.eigenvalues = Float64Array.of(n - 2, ...kept.map((i) => realEigenvalues[i]));
    this.multiplicities = this.eigenvalues.map((_, i) => (i === 0 ? contrasts : 1));
    this.rank = contrasts + kept.length;
    this.gathered = new Float64Array(last + 1);
  }

  /** Splits Zᵀv into v's coordinates, from position 1 on, and its contrasts among `complete`. */
  project(bySite: Float64Array, coordinates: Float64Array, contrasts: Float64Array): void {
    const { touched, complete, vectors, gathered } = this;
    let total = 0;
    for (let i = 0; i < complete.length; i++) total += bySite[complete[i]];
    const mean = total / complete.length;
    const scale = 1 / Math.sqrt(this.eigenvalues[0]);
    for (let i = 0; i < complete.length; i++) contrasts[i] = (bySite[complete[i]] - mean) * scale;

    for (let i = 0; i < touched.length; i++) gathered[i] = bySite[touched[i]];
    gathered[touched.length] = total;
    for (let axis = 0; axis < vectors.length; axis++)
      coordinates[axis + 1] = dot(vectors[axis], gathered);
  }

  /** The site effects u for which Zu has these coordinates and contrasts. */
  restore(coordinates: Float64Array, contrasts: Float64Array, effects: Float64Array): void {
    const { touched, complete, loadings } = this;
    for (let i = 0; i < touched.length; i++) effects[touched[i]] = dot(loadings[i], coordinates);
    const shared = dot(loadings[touched.length], coordinates);
    const scale = 1 / Math.sqrt(this.eigenvalues[0]);
    for (let i = 0; i < complete.length; i++) {
      effects[complete[i]] = shared + contrasts[i] * scale;
    }
  }
}
