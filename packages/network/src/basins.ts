import { DataError, listSome, quote } from '@thalweg/cli/errors';
import { groupBy } from '@thalweg/numerics';
import { nodeKey } from './graph.js';
import type { Network } from './network.js';
import { distanceText, placeText } from './repair/changes.js';
import { narrowestGap } from './repair/gaps.js';
import { connectedParts, topologyOf, type Topology } from './topology.js';

/** The connected parts of a network, each known by one of its nodes. */
export interface Parts {
  ofSite: number[];
  ofReach: (reach: number) => number;
}

export const maySplit = ({ record }: Network): boolean => record.split_basins === true;

/** Where basins may be split, a site that is on no reach is a part by itself. */
export function findParts(network: Network, topology: Topology = topologyOf(network.reaches)): Parts {
  const parts = connectedParts(topology);
  const keys = network.sites.map(({ position }) => nodeKey(position));
  const ofSite = network.sites.map(({ name }, site) => {
    const node = topology.nodes.get(keys[site]);
    if (node !== undefined) return parts.leaderOf(node);
    if (maySplit(network)) return -1 - keys.indexOf(keys[site]);
    throw new DataError(`site ${quote(name)} is not at a reach's end; run st-network again`);
  });
  return { ofSite, ofReach: (reach) => parts.leaderOf(topology.ends[2 * reach]) };
}

export function listGroups(names: readonly string[], groupOf: readonly number[]): string {
  const groups = [...groupBy(names, (_, site) => groupOf[site]).values()];
  return listSome(
    groups.sort((a, b) => b.length - a.length).map((group) => `{${listSome(group, 8)}}`),
    12,
  );
}

function separateSites({ reaches, sites }: Network, { ofSite, ofReach }: Parts): DataError {
  const members = groupBy([...reaches.keys()], ofReach);
  const groups = [...new Set(ofSite)].map((part) => members.get(part) as number[]);
  const { from, to, km } = narrowestGap(reaches, groups);
  return new DataError(
    `no route joins all the sites: they fall into ${groups.length} groups. Span the gaps with ` +
      'st-network --tolerance M or --bridge KM, or keep them with --split-basins\n' +
      `groups: ${listGroups(sites.map(({ name }) => name), ofSite)}; the narrowest gap is ` +
      `${distanceText(km)}, from ${placeText(from.position)} to ${placeText(to.position)}`,
  );
}

/** For each site its basin, from 0 in the order of the sites; nothing if there is only one. */
export function findBasins(network: Network, topology?: Topology): number[] | undefined {
  const parts = findParts(network, topology);
  const basins = new Map([...new Set(parts.ofSite)].map((part, basin) => [part, basin]));
  if (basins.size === 1) return undefined;
  if (!maySplit(network)) throw separateSites(network, parts);
  return parts.ofSite.map((part) => basins.get(part) as number);
}
