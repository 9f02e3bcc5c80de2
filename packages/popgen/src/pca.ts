import { count, DataError, UsageError, type Log } from '@thalweg/cli/errors';
import type { DosageMatrix } from '@thalweg/genotypes';
import { createPairMatrix, symmetricSpectrum, type PairMatrix } from '@thalweg/numerics';
import { centreGenotypes, sampleProducts, type CentredGenotypes } from './centred.js';
import { significantAxes, tracyWidomStatistics, USUAL_CRITICAL_POINT } from './tracy-widom.js';
import { usablePart } from './usable.js';

/** The axes that hold any variance, largest first. */
export interface Pca {
  centred: CentredGenotypes;
  /** The variance of each axis's scores. */
  eigenvalues: number[];
  tracyWidom: number[];
  /** For each axis, each sample's score. The one farthest from 0 is positive. */
  readonly scores: Float64Array[];
  /** The first of those, which cost far less than all. */
  leadingScores: (axes: number) => Float64Array[];
}

/** An eigenvalue under this share of the first is rounding. */
const NEGLIGIBLE = 1e-11;

/** From YYᵀ, for a caller that has it already. */
export function pcaOfProducts(centred: CentredGenotypes, products: Float64Array): Pca {
  const n = centred.matrix.samples.length;
  const spectrum = symmetricSpectrum(products, n);
  const { values } = spectrum;
  const rank = Math.min(n - 1, values.filter((value) => value > NEGLIGIBLE * values[0]).length);
  if (rank === 0)
    throw new DataError('no locus varies among the samples; check the file and the filters');
  const variances = values.map((value) => value / (n - 1));
  const leadingScores = (axes: number): Float64Array[] =>
    spectrum
      .leadingVectors(Math.min(axes, rank))
      .map((vector, axis) => vector.map((entry) => entry * Math.sqrt(values[axis])));
  let scores: Float64Array[] | undefined;
  return {
    centred,
    eigenvalues: variances.slice(0, rank),
    tracyWidom: tracyWidomStatistics(variances).slice(0, rank),
    leadingScores,
    get scores() {
      return (scores ??= leadingScores(rank));
    },
  };
}

export function principalComponents(
  matrix: DosageMatrix,
  { scale = false }: { scale?: boolean },
  log: Log,
): Pca {
  const centred = centreGenotypes(usablePart(matrix, log).matrix, scale, log);
  return pcaOfProducts(centred, sampleProducts(centred, log));
}

/** The number of axes that was asked for, or as many as there are. */
export function limitAxes({ centred, eigenvalues }: Pca, axes: number, log: Log): number {
  const n = centred.matrix.samples.length;
  if (axes > n) throw new UsageError(`--axes ${axes} is more than the ${n} samples; ask for fewer`);
  if (axes > eigenvalues.length)
    log.warn(
      `only ${count(eigenvalues.length, 'axis holds', 'axes hold')} any variance, so --axes ${axes} gives no more`,
    );
  return Math.min(axes, eigenvalues.length);
}

export interface AxisChoice {
  axes?: number;
  criticalPoint?: number;
}

function chooseAxes(
  pca: Pca,
  { axes, criticalPoint = USUAL_CRITICAL_POINT }: AxisChoice,
  log: Log,
): number {
  if (axes !== undefined) return limitAxes(pca, axes, log);
  const significant = significantAxes(pca.tracyWidom, criticalPoint);
  const test = `the Tracy-Widom test at ${criticalPoint}`;
  if (significant > 0)
    log.note(`using the ${count(significant, 'axis that passes', 'axes that pass')} ${test}`);
  else log.warn(`no axis passes ${test}, so the first is used; --axes takes more`);
  return Math.max(1, significant);
}

/** Euclidean distances on the leading scores. */
export function scoreDistances(pca: Pca, choice: AxisChoice, log: Log): PairMatrix {
  const axes = pca.leadingScores(chooseAxes(pca, choice, log));
  return createPairMatrix(pca.centred.matrix.samples, (i, j) =>
    Math.sqrt(axes.reduce((sum, scores) => sum + (scores[i] - scores[j]) ** 2, 0)),
  );
}
