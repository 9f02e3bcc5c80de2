import fc from 'fast-check';
import { networkFromFeatures } from '@thalweg/network';
import { createRandom } from '@thalweg/numerics';
import { recordingLog } from './results.js';
import { line } from './toy.js';

/** Checks a property on the same cases at every run. */
export const check = (property, numRuns = 200) => fc.assert(property, { seed: 1, numRuns });

export const randoms = fc.nat().map(createRandom);

export function shuffled(items, random) {
  const copy = [...items];
  random.shuffle(copy);
  return copy;
}

const positionOfNode = (node) => [10 + (node % 8) / 64, 45 + Math.floor(node / 8) / 64];

/**
 * A connected river: a random tree, and up to `mostExtra` more reaches that make braids and loops.
 * Lengths are few and may be 0, so that routes tie.
 */
export function rivers(mostExtra) {
  const km = fc.constantFrom(0, 0.1, 0.2, 0.3, 1, 1, 2, 7.5);
  return fc
    .record({
      tree: fc.array(fc.tuple(fc.nat(), km), { minLength: 1, maxLength: 24, size: 'max' }),
      extra: fc.array(fc.tuple(fc.nat(), fc.nat(), km), { maxLength: mostExtra, size: 'max' }),
      picks: fc.array(fc.nat(), { minLength: 1, maxLength: 9, size: 'max' }),
    })
    .map(({ tree, extra, picks }) => {
      const nodeCount = tree.length + 1;
      const reaches = [
        ...tree.map(([parent, km], i) => ({ from: i + 1, to: parent % (i + 1), km })),
        ...extra.map(([from, to, km]) => ({ from: from % nodeCount, to: to % nodeCount, km })),
      ];
      return {
        nodeCount,
        reaches,
        sites: [0, nodeCount - 1, ...picks.map((pick) => pick % nodeCount)],
      };
    });
}

export function featuresOf({ reaches, sites }) {
  return [
    ...reaches.map(({ from, to, km }, i) =>
      line({ HYRIV_ID: i, LENGTH_KM: km }, positionOfNode(from), positionOfNode(to)),
    ),
    ...sites.map((node, i) => ({
      type: 'Feature',
      properties: { site: `s${String(i).padStart(2, '0')}` },
      geometry: { type: 'Point', coordinates: positionOfNode(node) },
    })),
  ];
}

export const toNetwork = (features) =>
  networkFromFeatures({ features, members: {} }, recordingLog());

/** Floyd–Warshall: the shortest distances between the sites, row after row. */
export function plainDistances({ nodeCount, reaches, sites }) {
  const nodes = [...Array(nodeCount).keys()];
  const d = nodes.map((i) => nodes.map((j) => (i === j ? 0 : Infinity)));
  for (const { from, to, km } of reaches) d[from][to] = d[to][from] = Math.min(d[from][to], km);
  for (const k of nodes) {
    for (const i of nodes) for (const j of nodes) d[i][j] = Math.min(d[i][j], d[i][k] + d[k][j]);
  }
  return sites.flatMap((a) => sites.map((b) => d[a][b]));
}
