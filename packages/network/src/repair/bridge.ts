import type { Log } from '@thalweg/cli/errors';
import { findParts } from '../basins.js';
import { GAP_BRIDGE, idText, type Network, type Reach } from '../network.js';
import { cutReaches } from '../split.js';
import { repairOf, reportRepairs, withRepairs } from './changes.js';
import { GapFinder } from './gap-finder.js';
import type { Gap } from './gaps.js';

function gapsToBridge(network: Network, widestKm: number): Gap[] {
  const parts = findParts(network);
  let apart = [...new Set(parts.ofSite)];
  if (apart.length === 1) return [];
  const finder = new GapFinder(network.reaches, parts.ofReach);
  const gaps: Gap[] = [];
  let joined = apart.splice(0, 1);
  while (apart.length > 0) {
    const link = finder.link(joined, apart, widestKm);
    gaps.push(...(link?.gaps ?? []));
    const reached = link?.gaps.flatMap(({ from, to }) => [from.reach, to.reach]).map(parts.ofReach);
    joined = reached ? [...new Set([...joined, ...reached])] : [apart[0]];
    apart = apart.filter((part) => !joined.includes(part));
  }
  return gaps;
}

/** Ids that no reach has, of the same kind as theirs: −1, −2, … or bridge1, bridge2, …. */
function* bridgeIds({ reaches, idColumn }: Network): Generator<number | string, never> {
  const taken = new Set(reaches.map(({ attributes }) => idText(attributes[idColumn])));
  const areNumbers = typeof reaches[0].attributes[idColumn] === 'number';
  for (let n = 1; ; n++) {
    const id = areNumbers ? -n : `bridge${n}`;
    if (!taken.has(idText(id))) yield id;
  }
}

/** Joins sites in separate parts with straight reaches, each at most `widestKm` long. */
export function bridgeGaps(network: Network, widestKm: number, log: Log): Network {
  const gaps = gapsToBridge(network, widestKm);
  if (gaps.length === 0) return network;
  const { rivers, nodes } = cutReaches(
    network,
    gaps.flatMap(({ from, to }) => [from, to]),
  );
  const ids = bridgeIds(network);
  const bridges = gaps.map(({ km }, i): Reach => ({
    line: nodes.slice(2 * i, 2 * i + 2),
    km,
    attributes: {
      [network.idColumn]: ids.next().value,
      [network.lengthColumn]: km,
      [GAP_BRIDGE]: 1,
    },
  }));
  const bridged = withRepairs(
    { ...rivers, reaches: rivers.reaches.concat(bridges) },
    gaps.map(({ from, to, km }) =>
      repairOf(network, 'bridge', from.reach, to.reach, from.position, km),
    ),
  );
  reportRepairs(bridged, ['bridge'], log);
  return bridged;
}
