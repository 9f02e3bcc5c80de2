// The four ways to choose the number of latent factors that algatr offers.
import { deriveSeed } from '@thalweg/numerics';
import { significantAxes, type Pca } from '@thalweg/popgen';
import { kmeans } from 'ml-kmeans';

export const K_SELECTIONS = ['tracy_widom', 'quick_elbow', 'tess', 'find_clusters'] as const;

export interface KChoice {
  k: number;
  /** The numbers that it rests on. */
  evidence: string;
}

/** Of the whole fall in cross-entropy. */
const LEVELLED = 0.95;
const KMEANS_STARTS = 10;

const sum = (values: readonly number[]): number =>
  values.reduce((total, value) => total + value, 0);
const numbered = (values: readonly number[], digits: number, labels?: readonly number[]): string =>
  values.map((value, i) => `${labels?.[i] ?? i + 1}: ${value.toFixed(digits)}`).join(', ');

/** How many axes together hold no more than this share of the variance. */
function axesWithin(eigenvalues: readonly number[], share: number): number {
  let left = share * sum(eigenvalues) * (1 + 1e-12);
  return eigenvalues.filter((value) => (left -= value) >= 0).length;
}

export function kByTracyWidom({ tracyWidom }: Pca, criticalPoint: number): KChoice {
  const passing = significantAxes(tracyWidom, criticalPoint);
  return {
    k: Math.max(1, passing),
    evidence: `${passing > 0 ? 'axes count while their statistic reaches' : 'no axis reaches'} ${criticalPoint}; by axis, ${numbered(tracyWidom.slice(0, passing + 1), 2)}`,
  };
}

export function kByElbow(
  { eigenvalues }: Pick<Pca, 'eigenvalues'>,
  { low, maxPc }: { low: number; maxPc: number },
): KChoice {
  const total = sum(eigenvalues);
  const shares = eigenvalues.map((value) => value / total);
  while (low >= shares[0]) low /= 2;
  const minor = [...shares.keys()].filter((axis) => shares[axis] < low && shares[axis] > low / 8);
  const drops = minor.slice(0, -1).map((axis) => 1 - shares[axis + 1] / shares[axis]);
  // With no axis in that band, the elbow is the leap across it.
  const elbow =
    minor.length === 0
      ? shares.filter((share) => share >= low).length
      : minor[Math.max(0, drops.indexOf(Math.max(...drops)))] + 1;
  const k = Math.max(1, Math.min(elbow, axesWithin(eigenvalues, maxPc)));
  const cap = k < elbow ? `, but more than ${k} pass --max-pc` : '';
  return {
    k,
    evidence: `the elbow among shares under ${low} is at axis ${elbow}${cap}; share of variance by axis, ${numbered(shares.slice(0, k + 2), 4)}`,
  };
}

export function kByLevellingOff(ks: readonly number[], crossEntropies: readonly number[]): KChoice {
  const least = Math.min(...crossEntropies);
  const enough = least + (1 - LEVELLED) * (crossEntropies[0] - least);
  return {
    k: ks[crossEntropies.findIndex((score) => score <= enough)],
    evidence: `the first with ${100 * LEVELLED}% of the fall in cross-entropy; by K, ${numbered(crossEntropies, 4, ks)}`,
  };
}

function leastWithinSquares(points: number[][], k: number, seed: number): number {
  const starts = Array.from({ length: k === 1 ? 1 : KMEANS_STARTS }, (_, start) => {
    const { clusters, centroids } = kmeans(points, k, { seed: deriveSeed(seed, k, start) });
    return sum(
      points.map((point, i) =>
        sum(point.map((value, axis) => (value - centroids[clusters[i]][axis]) ** 2)),
      ),
    );
  });
  return Math.min(...starts);
}

/** Parts the steps in BIC into the steep and the rest, and ends with the last steep one (Jombart et al. 2010). */
export function sharpTurn(bic: readonly number[]): number {
  const steps = bic.slice(1).map((value, i) => value - bic[i]);
  const rising = steps.toSorted((a, b) => a - b);
  const gains = rising
    .slice(1)
    .map(
      (_, i) =>
        sum(rising.slice(0, i + 1)) ** 2 / (i + 1) +
        sum(rising.slice(i + 1)) ** 2 / (rising.length - i - 1),
    );
  const steepest = rising[Math.max(0, gains.indexOf(Math.max(...gains)))];
  return steps.findLastIndex((step) => step <= steepest) + 2;
}

export function kByClusters(
  { scores, eigenvalues }: Pca,
  options: { percent: number; mostClusters: number; seed: number },
): KChoice {
  const axes = scores.slice(0, axesWithin(eigenvalues, options.percent / 100) + 1);
  const points = Array.from(axes[0], (_, i) => axes.map((axis) => axis[i]));
  const n = points.length;
  const distinct = new Set(
    points.map((point) => point.map((value) => Math.round(value * 1e6)).join()),
  ).size;
  const bic = Array.from(
    { length: Math.max(1, Math.min(options.mostClusters, distinct - 1)) },
    (_, i) =>
      n * Math.log(leastWithinSquares(points, i + 1, options.seed) / n) + (i + 1) * Math.log(n),
  );
  return {
    k: sharpTurn(bic),
    evidence: `the sharp turn in BIC of k-means on ${axes.length} axes; by K, ${numbered(bic, 1)}`,
  };
}
