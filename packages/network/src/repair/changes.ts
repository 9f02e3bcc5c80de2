import { count, listSome, type Log } from '@thalweg/cli/errors';
import type { Position } from '@thalweg/geo';
import { compareNames } from '@thalweg/numerics';
import type { Table } from '@thalweg/tables';
import { comparePositions, idText, type Network, type Repair } from '../network.js';

export type { Repair };

export function repairOf(
  { reaches, idColumn }: Network,
  change: Repair['change'],
  reach: number,
  other: number,
  position: Position,
  km: number,
): Repair {
  const idOf = (index: number): string => idText(reaches[index].attributes[idColumn]);
  return { change, reach: idOf(reach), other: idOf(other), position, km };
}

/** Each change once, though both its reaches may have seen it, and in an order of their own. */
export function withRepairs(rivers: Network, repairs: readonly Repair[]): Network {
  const seen = new Set<string>();
  const distinct = repairs
    .toSorted(
      (a, b) =>
        comparePositions(a.position, b.position) ||
        compareNames(a.reach, b.reach) ||
        compareNames(a.other, b.other),
    )
    .filter(({ change, reach, other, position }) => {
      const key = JSON.stringify([position, [reach, other].sort()]);
      return change !== 'junction' || (!seen.has(key) && seen.add(key));
    });
  return { ...rivers, repairs: [...(rivers.repairs ?? []), ...distinct] };
}

export const placeText = ([long, lat]: Position): string =>
  `lat ${Number(lat.toFixed(6))}, long ${Number(long.toFixed(6))}`;

export const distanceText = (km: number): string =>
  km < 1 ? `${Number((km * 1000).toPrecision(3))} m` : `${Number(km.toPrecision(4))} km`;

const WORDING: Record<Repair['change'], (n: number) => string> = {
  empty: (n) => `dropped ${count(n, 'line')} of no length`,
  junction: (n) => `split lines at ${count(n, 'junction')} on their sides`,
  'near-end': (n) => `joined ${count(n, 'end')} that nearly met`,
  copy: (n) => `dropped ${count(n, 'overlapping copy', 'overlapping copies')}`,
  bridge: (n) => `bridged ${count(n, 'gap')}`,
};

export function reportRepairs(
  { repairs = [] }: Network,
  changes: Repair['change'][],
  log: Log,
): void {
  for (const kind of changes) {
    const made = repairs
      .filter(({ change }) => change === kind)
      .map(({ reach, other, position, km }) => {
        if (kind === 'empty') return `${reach} (${placeText(position)})`;
        const size = kind === 'junction' ? '' : `${distanceText(km)}, `;
        return `${reach} ${kind === 'copy' ? 'on' : 'to'} ${other} (${size}${placeText(position)})`;
      });
    if (made.length > 0) log.note(`${WORDING[kind](made.length)}: reach ${listSome(made, 10)}`);
  }
}

export function repairTable({ repairs = [] }: Network): Table {
  return {
    header: ['change', 'reach', 'other_reach', 'lat', 'long', 'metres'],
    rows: repairs.map(({ change, reach, other, position: [long, lat], km }) => [
      change,
      reach,
      other,
      lat,
      long,
      km * 1000,
    ]),
  };
}
