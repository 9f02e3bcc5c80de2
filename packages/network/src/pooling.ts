import {
  count,
  DataError,
  listSome,
  noNamesInCommon,
  spellingHint,
  type Log,
} from '@thalweg/cli/errors';
import type { Position } from '@thalweg/geo';
import { compareNames, groupBy } from '@thalweg/numerics';
import type { PopulationMap, SampleLocation } from '@thalweg/tables';
import { dbscan } from './dbscan.js';
import { greatCircleKm, meanPosition } from './sphere.js';

/** Beyond the longest common reaches of HydroRIVERS and any error of a GPS. */
export const FAR_KM = 10;

/** How samples become sites. */
export type Pooling =
  | { by: 'individual' }
  | { by: 'map'; populations: PopulationMap }
  | { by: 'cluster'; epsilonKm: number; minSamples: number };

/** A site before it is snapped. */
export interface Pool {
  name: string;
  /** In sorted order. */
  samples: string[];
  /** The mean of the samples' coordinates. */
  centre: Position;
}

function merge(name: string, individuals: readonly Pool[]): Pool {
  return {
    name,
    samples: individuals.flatMap(({ samples }) => samples),
    centre: meanPosition(individuals.map(({ centre }) => centre)),
  };
}

/**
 * Pools sorted individuals that have the same label. A pool is named for its first sample and its
 * size, as in `fish01.n5`, so that it does not join by name to a pool of another grouping.
 */
export function poolByLabel(individuals: readonly Pool[], labels: readonly unknown[]): Pool[] {
  const taken = new Set(individuals.map(({ name }) => name));
  return [...groupBy(individuals, (_, i) => labels[i]).values()].map((members) => {
    if (members.length === 1) return members[0];
    let name = `${members[0].name}.n${members.length}`;
    while (taken.has(name)) name += '.';
    return merge(name, members);
  });
}

function noCoordinates(samples: string[], remedy: string, hint = ''): DataError {
  return new DataError(
    `no coordinates for ${count(samples.length, 'sample')}: ${listSome(samples)}` +
      (hint || `; add them, or ${remedy}`),
  );
}

function selectMapped(
  locations: readonly SampleLocation[],
  populations: PopulationMap,
  log: Log,
): SampleLocation[] {
  const located = new Set(locations.map(({ sample }) => sample));
  const mapped = [...populations.keys()];
  const absent = mapped.filter((sample) => !located.has(sample));
  if (absent.length === mapped.length) {
    throw noNamesInCommon(['the population map', mapped], ['the coordinates', [...located]]);
  }
  if (absent.length > 0)
    throw noCoordinates(
      absent,
      'take those out of the population map',
      spellingHint(mapped, located),
    );
  const unlisted = [...located].filter((sample) => !populations.has(sample));
  if (unlisted.length > 0) {
    log.note(
      `left out ${count(unlisted.length, 'sample')} not in the population map: ${listSome(unlisted)}`,
    );
  }
  return locations.filter(({ sample }) => populations.has(sample));
}

/** One mistyped coordinate moves its whole population, often to somewhere plausible. */
function warnOfStrays(populations: Iterable<Pool[]>, log: Log): void {
  const strays = [...populations].flatMap((members) => {
    const centre = meanPosition(members.map((member) => member.centre));
    const [farthest] = members
      .map(({ name, centre: position }) => ({ name, km: greatCircleKm(position, centre) }))
      .sort((a, b) => b.km - a.km);
    return farthest.km > FAR_KM ? [`${farthest.name} (${farthest.km.toFixed(1)} km)`] : [];
  });
  if (strays.length === 0) return;
  log.warn(
    `far from the mean of their population, where its site is put: ${listSome(strays)}; ` +
      'check their coordinates and populations',
  );
}

export function poolSamples(
  locations: readonly SampleLocation[],
  pooling: Pooling,
  log: Log,
): Pool[] {
  const used = pooling.by === 'map' ? selectMapped(locations, pooling.populations, log) : locations;
  const blank = used.filter(({ lat, long }) => Number.isNaN(lat + long));
  if (blank.length > 0) {
    throw noCoordinates(
      blank.map(({ sample }) => sample),
      'leave those samples out',
    );
  }
  const individuals = used
    .map(({ sample, lat, long }): Pool => ({
      name: sample,
      samples: [sample],
      centre: [long, lat],
    }))
    .sort((a, b) => compareNames(a.name, b.name));

  if (pooling.by === 'individual') return individuals;
  if (pooling.by === 'cluster') {
    const positions = individuals.map(({ centre }) => centre);
    return poolByLabel(individuals, dbscan(positions, pooling.epsilonKm, pooling.minSamples));
  }
  const populations = groupBy(individuals, ({ name }) => pooling.populations.get(name) as string);
  warnOfStrays(populations.values(), log);
  return [...populations].map(([name, members]) => merge(name, members));
}
