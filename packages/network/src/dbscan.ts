import type { Position } from '@thalweg/geo';
import { LineIndex } from './line-index.js';
import { greatCircleKm } from './sphere.js';

/**
 * DBSCAN (Ester et al. 1996) on great-circle km; `minSamples` counts the point itself. Each point
 * gets the index of a member of its cluster, and noise its own. A border point joins its nearest
 * core point, where the paper leaves that to the order of the points.
 */
export function dbscan(
  positions: readonly Position[],
  epsilonKm: number,
  minSamples: number,
): number[] {
  const index = new LineIndex(positions.map((position) => [position]));
  const km = (a: number, b: number): number => greatCircleKm(positions[a], positions[b]);
  const neighbours = (point: number): number[] =>
    index
      .candidatesWithin(positions[point], epsilonKm)
      .filter((other) => km(point, other) <= epsilonKm);
  const isCore = positions.map((_, point) => neighbours(point).length >= minSamples);
  const coreNeighbours = (point: number): number[] =>
    neighbours(point).filter((other) => isCore[other]);

  const labels = positions.map(() => -1);
  for (const seed of positions.keys()) {
    if (!isCore[seed] || labels[seed] >= 0) continue;
    labels[seed] = seed;
    const cluster = [seed];
    for (const point of cluster) {
      for (const other of coreNeighbours(point).filter((each) => labels[each] < 0)) {
        labels[other] = seed;
        cluster.push(other);
      }
    }
  }
  return labels.map((label, point) => {
    if (label >= 0) return label;
    const nearest = coreNeighbours(point).sort((a, b) => km(point, a) - km(point, b));
    return nearest.length > 0 ? labels[nearest[0]] : point;
  });
}
