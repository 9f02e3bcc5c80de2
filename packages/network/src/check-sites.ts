import { count, DataError, listSome, type Log } from '@thalweg/cli/errors';
import type { Position } from '@thalweg/geo';
import type { Network } from './network.js';
import { FAR_KM } from './pooling.js';
import { snapToRivers } from './snap.js';
import { greatCircleKm } from './sphere.js';

/** Where a site was said to be, and how far it moved. */
export interface Placement {
  name: string;
  centre: Position;
  snapKm: number;
}

/** A site this far from the rivers, yet by one once its coordinates are mended, was mistyped. */
const ASTRAY_KM = 100;

const SLIPS: [what: string, undo: (position: Position) => Position][] = [
  ['lat and long swapped', ([long, lat]) => [lat, long]],
  ['the sign of long changed', ([long, lat]) => [-long, lat]],
  ['the sign of lat changed', ([long, lat]) => [long, -lat]],
];

const listed = (sites: readonly Placement[]): string =>
  listSome(sites.map(({ name, snapKm }) => `${name} (${snapKm.toFixed(1)} km)`));

function assertNoSlips(rivers: Network, astray: readonly Placement[]): void {
  for (const [what, undo] of SLIPS) {
    const possible = astray.filter(({ centre }) => Math.abs(undo(centre)[1]) <= 90);
    if (possible.length === 0) continue;
    const mended = possible.map(({ centre }) => undo(centre));
    const { nodes } = snapToRivers(rivers, mended, 'line');
    const slipped = possible.filter((_, i) => greatCircleKm(mended[i], nodes[i]) <= FAR_KM);
    if (slipped.length === 0) continue;
    throw new DataError(
      `far from any river, but by one with ${what}: ${listed(slipped)}; ` +
        'mend the coordinates, or if they are right allow the distance with st-network --max-snap KM',
    );
  }
}

export function checkPlacement(
  rivers: Network,
  sites: readonly Placement[],
  maxSnapKm: number | undefined,
  log: Log,
): void {
  const over = (km: number): Placement[] =>
    sites.filter(({ snapKm }) => snapKm > km).sort((a, b) => b.snapKm - a.snapKm);
  assertNoSlips(rivers, over(Math.max(ASTRAY_KM, maxSnapKm ?? 0)));
  const refused = over(maxSnapKm ?? Infinity);
  if (refused.length > 0) {
    throw new DataError(
      `${count(refused.length, 'site')} would move further than --max-snap allows (${maxSnapKm} km): ` +
        `${listed(refused)}; check the coordinates, leave them out, or try --snap line`,
    );
  }
  const far = over(FAR_KM);
  if (far.length === 0) return;
  log.warn(
    `${count(far.length, 'site')} moved over ${FAR_KM} km to reach the network: ` +
      `${listed(far)}; check the signs and order of lat and long, and any --crs`,
  );
}
