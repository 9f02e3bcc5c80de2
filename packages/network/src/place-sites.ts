import { count, DataError, listSome, type Log } from '@thalweg/cli/errors';
import { compareNames, groupBy } from '@thalweg/numerics';
import { checkPlacement } from './check-sites.js';
import { nodeKey } from './graph.js';
import type { Network, Site } from './network.js';
import { poolByLabel, type Pool } from './pooling.js';
import { snapToRivers, type SnapTarget } from './snap.js';
import { greatCircleKm } from './sphere.js';

/** Their matrix alone takes 20 GB. */
const MOST_SITES = 50_000;

function reportSharedNodes(sites: readonly Site[], log: Log): void {
  const byNode = [...groupBy(sites, ({ position }) => nodeKey(position)).values()];
  const shared = byNode
    .filter((group) => group.length > 1)
    .map(
      (group) =>
        `{${listSome(
          group.map(({ name }) => name),
          3,
        )}}`,
    );
  if (shared.length > 0) {
    log.note(
      `${sites.length} sites lie on ${count(byNode.length, 'node')}; those that share one are ` +
        `0 km apart: ${listSome(shared, 2)}`,
    );
  }
}

/** Snaps pools to the rivers as sites. `poolByNode` merges individuals that land together. */
export function placeSites(
  rivers: Network,
  pools: readonly Pool[],
  {
    snap = 'node',
    poolByNode = false,
    maxSnapKm,
  }: { snap?: SnapTarget; poolByNode?: boolean; maxSnapKm?: number },
  log: Log,
): Network {
  if (pools.length > MOST_SITES && !poolByNode) {
    throw new DataError(
      `${pools.length} sites are over the limit of ${MOST_SITES}; pool the samples with --popmap or --geopop`,
    );
  }
  const snapped = snapToRivers(
    rivers,
    pools.map(({ centre }) => centre),
    snap,
  );
  const placements = pools.map(({ name, centre }, i) => ({
    name,
    centre,
    snapKm: greatCircleKm(centre, snapped.nodes[i]),
  }));
  checkPlacement(rivers, placements, maxSnapKm, log);
  const nodeOfSample = new Map(pools.map(({ samples }, i) => [samples[0], snapped.nodes[i]]));
  const sites = (poolByNode ? poolByLabel(pools, snapped.nodes.map(nodeKey)) : pools)
    .map(({ name, samples, centre }): Site => {
      const position = nodeOfSample.get(samples[0]) as Site['position'];
      return { name, samples, position, snapKm: greatCircleKm(centre, position) };
    })
    .sort((a, b) => compareNames(a.name, b.name));
  reportSharedNodes(sites, log);
  return { ...snapped.rivers, sites };
}
