import { dot, symmetricEigen } from '@thalweg/numerics';
import type { Basin, BasinSpectrum } from './basin-spectrum.js';

/** An eigenvalue below this is a rounded zero: true ones of such 0–1 matrices are far larger. */
const ZERO = 1e-9;

/**
 * All contrasts between the sites that have all their pairs share the eigenvalue n − 2, which comes
 * first. Only the sites that missing pairs touch need decomposing. A split has a coordinate on each
 * of those eigenvectors, and then the contrasts.
 */
export class ExactSpectrum implements BasinSpectrum {
  readonly eigenvalues: Float64Array;
  readonly multiplicities: Float64Array;
  readonly rank: number;
  readonly splitLength: number;

  private readonly touched: Int32Array;
  private readonly complete: Int32Array;
  /** From the second eigenvalue on: its vector over `touched`, and lastly on each complete site. */
  private readonly vectors: Float64Array[];
  private readonly contrastScale: number;
  private readonly gathered: Float64Array;

  constructor({ sites, degrees, missing }: Basin) {
    const n = sites.length;
    const touched = [...sites.keys()].filter((i) => degrees[i] < n - 1);
    this.touched = Int32Array.from(touched, (i) => sites[i]);
    const complete = (this.complete = sites.filter((_, i) => degrees[i] === n - 1));

    const [last, size] = [touched.length, touched.length + 1];
    const root = Math.sqrt(complete.length);
    const reduced = new Float64Array(size * size).fill(1);
    const set = (i: number, j: number, value: number): void => {
      reduced[i * size + j] = reduced[j * size + i] = value;
    };
    const placeOf = new Int32Array(n);
    touched.forEach((site, i) => {
      placeOf[site] = i;
      set(i, i, degrees[site]);
      set(i, last, root);
    });
    set(last, last, root > 0 ? n - 2 + complete.length : 0);
    for (const [i, j] of missing) set(placeOf[i], placeOf[j], 0);
    const { values, vectors } = symmetricEigen(reduced, size);
    const kept = values.filter((value) => value > ZERO);
    // Dividing by the root of the eigenvalue makes Z times each vector a unit vector over the pairs.
    this.vectors = kept.map((value, axis) =>
      vectors[axis].map((entry, row) => entry / Math.sqrt(value) / (row === last ? root || 1 : 1)),
    );
    // The contrast between the two sites of a lone pair does not show in it.
    const contrasts = n > 2 ? Math.max(0, complete.length - 1) : 0;
    this.contrastScale = n > 2 ? 1 / Math.sqrt(n - 2) : 0;
    this.eigenvalues = Float64Array.from([Math.max(0, n - 2), ...kept]);
    this.multiplicities = this.eigenvalues.map((_, i) => (i === 0 ? contrasts : 1));
    this.rank = contrasts + kept.length;
    this.splitLength = kept.length + complete.length;
    this.gathered = new Float64Array(size);
  }

  project(bySite: Float64Array, split: Float64Array): void {
    const { touched, complete, vectors, gathered, contrastScale } = this;
    let total = 0;
    for (let i = 0; i < complete.length; i++) total += bySite[complete[i]];
    const mean = total / complete.length;
    for (let i = 0, at = vectors.length; i < complete.length; i++, at++) {
      split[at] = (bySite[complete[i]] - mean) * contrastScale;
    }
    for (let i = 0; i < touched.length; i++) gathered[i] = bySite[touched[i]];
    gathered[touched.length] = total;
    for (let axis = 0; axis < vectors.length; axis++) split[axis] = dot(vectors[axis], gathered);
  }

  multiply(a: Float64Array, b: Float64Array, parts: Float64Array, first: number): void {
    const axes = this.vectors.length;
    for (let axis = 0; axis < axes; axis++) parts[first + 1 + axis] = a[axis] * b[axis];
    let sum = 0;
    for (let at = axes; at < a.length; at++) sum += a[at] * b[at];
    parts[first] = sum;
  }

  predict(split: Float64Array, ratio: number, effects: Float64Array): void {
    const { touched, complete, vectors, gathered, eigenvalues } = this;
    gathered.fill(0);
    for (let axis = 0; axis < vectors.length; axis++) {
      const vector = vectors[axis];
      const weight = split[axis] * (1 - 1 / (1 + ratio * eigenvalues[axis + 1]));
      for (let i = 0; i < gathered.length; i++) gathered[i] += weight * vector[i];
    }
    for (let i = 0; i < touched.length; i++) effects[touched[i]] = gathered[i];
    const scale = this.contrastScale * (1 - 1 / (1 + ratio * eigenvalues[0]));
    for (let i = 0; i < complete.length; i++) {
      effects[complete[i]] = gathered[touched.length] + split[vectors.length + i] * scale;
    }
  }
}
