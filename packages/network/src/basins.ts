import { count, DataError, listSome, quote } from '@thalweg/cli/errors';
import { groupBy } from '@thalweg/numerics';
import { nodeKey } from './graph.js';
import type { Network, Reach } from './network.js';
import { distanceText, placeText } from './repair/changes.js';
import { GapFinder } from './repair/gap-finder.js';
import { narrowestGap, type Gap } from './repair/gaps.js';
import { connectedParts, topologyOf, type Topology } from './topology.js';

/** The connected parts of a network, each known by one of its nodes. */
export interface Parts {
  ofSite: number[];
  ofReach: (reach: number) => number;
}

export const maySplit = ({ record }: Network): boolean => record.split_basins === true;

/** Where basins may be split, a site that is on no reach is a part by itself. */
export function findParts(
  network: Network,
  topology: Topology = topologyOf(network.reaches),
): Parts {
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

/** The widths to try, in km, for a river that is broken in several places. */
const SMALL_GAPS = [0.01, 0.1, 1, 5];

/** The narrowest gap between the parts, or else the widest of a narrower chain through others. */
function describeGap(reaches: readonly Reach[], { ofSite, ofReach }: Parts): string {
  const finder = new GapFinder(reaches, ofReach);
  const sizeOf = (part: number): number => finder.reachesIn(part).length;
  const parts = [...new Set(ofSite)].sort((a, b) => sizeOf(a) - sizeOf(b));
  const direct = narrowestGap(
    reaches,
    parts.map((part) => finder.reachesIn(part)),
  );
  let chain: Gap[] | undefined;
  for (const km of SMALL_GAPS.filter((each) => each < direct.km)) {
    chain ??= finder.link(parts.slice(0, 1), parts.slice(1), km)?.gaps;
  }
  const { from, to, km } = chain?.reduce((a, b) => (b.km > a.km ? b : a)) ?? direct;
  const others = chain
    ? `, after ${count(chain.length - 1, 'lesser one')} around lines with no site`
    : '';
  if (km === 0) return `0 m: lines cross with no junction at ${placeText(from.position)}`;
  return `${distanceText(km)}, from ${placeText(from.position)} to ${placeText(to.position)}${others}`;
}

function separateSites({ reaches, sites }: Network, parts: Parts): DataError {
  const { ofSite } = parts;
  return new DataError(
    `no route joins all the sites: they fall into ${new Set(ofSite).size} groups. Span the gaps with ` +
      'st-network --tolerance M or --bridge KM, or keep them with --split-basins\n' +
      `groups: ${listGroups(
        sites.map(({ name }) => name),
        ofSite,
      )}; the narrowest gap is ` +
      describeGap(reaches, parts),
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
