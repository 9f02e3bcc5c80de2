import type { Run } from '@thalweg/cli';
import { count, DataError, listSome, quote } from '@thalweg/cli/errors';
import { greatCircleKm, type Network } from '@thalweg/network';
import type { SampleLocation } from '@thalweg/tables';
import type { StoredRun } from './find-runs.js';
import { withSites } from './load.js';
import { readPoints } from './points-file.js';

/** Two records of one node differ by far less, and two nodes by more. */
const SAME_PLACE_KM = 1e-4;
/** A run's sites were on its rivers, so one that moves farther is on other rivers now. */
const STILL_ON_RIVER_KM = 0.01;

const isAt = ({ long, lat }: SampleLocation, position: readonly [number, number]): boolean =>
  greatCircleKm([long, lat], position) < SAME_PLACE_KM;

async function collectPoints(
  runs: readonly StoredRun[],
  split: boolean,
  { open, log }: Run,
): Promise<SampleLocation[]> {
  const byName = new Map<string, SampleLocation & { file: string }>();
  for (const [i, { pointsPath: file }] of runs.entries()) {
    if (file === undefined) continue;
    for (const point of await readPoints(open(file), log)) {
      const sample = split ? `${point.sample}_${i + 1}` : point.sample;
      const earlier = byName.get(sample);
      if (!earlier) byName.set(sample, { ...point, sample, file });
      else if (!isAt(earlier, [point.long, point.lat])) {
        throw new DataError(
          `site ${quote(sample)} is somewhere else in ${earlier.file}; ` +
            'keep the two apart with --split-samples, or give one set of sites with -C',
          file,
        );
      }
    }
  }
  return [...byName.values()];
}

/** The network with the sites of the runs' pointsTables, or with its own if they have none. */
export async function withRunSites(
  network: Network,
  runs: readonly StoredRun[],
  split: boolean,
  run: Run,
): Promise<Network> {
  const { log } = run;
  const locations = await collectPoints(runs, split, run);
  const without = runs.filter(({ pointsPath }) => pointsPath === undefined).map(({ name }) => name);
  if (locations.length === 0) {
    if (network.sites.length > 0) return network;
    throw new DataError(
      'the network has no sites, and the runs no pointsTable; give the sites with -C',
    );
  }
  if (without.length > 0) {
    log.warn(
      `the sites are those of the other runs, since there is no pointsTable for ${listSome(without, 3)}`,
    );
  }
  const own = new Map(network.sites.map(({ name, position }) => [name, position]));
  const isOwn = (point: SampleLocation): boolean => {
    const position = own.get(point.sample);
    return position !== undefined && isAt(point, position);
  };
  if (own.size === locations.length && locations.every(isOwn)) return network;

  const placed = await withSites(network, { file: 'pointsTable', locations, snap: 'line' }, log);
  const moved = placed.sites
    .filter(({ snapKm }) => snapKm > STILL_ON_RIVER_KM)
    .map(({ name }) => name);
  if (moved.length === 0) return placed;
  throw new DataError(
    `the rivers miss ${count(moved.length, 'site')} of the runs: ${listSome(moved)}; ` +
      'give rivers that reach them all, or other sites with -C',
  );
}
