import { count, listSome, noNamesInCommon, spellingHint, type Log } from '@thalweg/cli/errors';
import {
  compareNames,
  createAggregator,
  createPairMatrix,
  groupBy,
  type AggregatorName,
  type PairMatrix,
} from '@thalweg/numerics';
import type { PopulationMap } from '@thalweg/tables';

export interface Populations {
  /** In sorted order. */
  names: string[];
  /** For each population, the positions of its samples in the data, in sorted order of name. */
  members: number[][];
}

/** Joins a population map to the samples in `source`, and reports those on one side only. */
export function matchPopulations(
  samples: readonly string[],
  map: PopulationMap,
  source: string,
  log: Log,
): Populations {
  const listed = [...samples.keys()]
    .filter((sample) => map.has(samples[sample]))
    .sort((a, b) => compareNames(samples[a], samples[b]));
  const byName = groupBy(listed, (sample) => map.get(samples[sample]) as string);
  if (byName.size === 0) {
    throw noNamesInCommon(['the population map', [...map.keys()]], [source, samples]);
  }

  const unlisted = samples.filter((sample) => !map.has(sample));
  if (unlisted.length > 0) {
    log.note(
      `left out ${count(unlisted.length, 'sample')} in no population: ${listSome(unlisted)}`,
    );
  }
  const present = new Set(samples);
  const absent = [...map.keys()].filter((sample) => !present.has(sample));
  if (absent.length > 0) {
    const emptied = [...new Set(map.values())].filter((name) => !byName.has(name));
    log.warn(
      `${count(absent.length, 'listed sample')} not in ${source}: ${listSome(absent)}` +
        spellingHint(map.keys(), samples) +
        (emptied.length > 0 ? `; left out for having no others: ${listSome(emptied)}` : ''),
    );
  }
  const names = [...byName.keys()].sort(compareNames);
  return { names, members: names.map((name) => byName.get(name) as number[]) };
}

/** The same populations among fewer samples. One with no member left is gone. */
export function regroup(
  { names, members }: Populations,
  before: readonly string[],
  after: readonly string[],
): Populations {
  const positionOf = new Map(after.map((sample, i) => [sample, i]));
  const moved = members.map((each) =>
    each.flatMap((sample) => positionOf.get(before[sample]) ?? []),
  );
  return {
    names: names.filter((_, i) => moved[i].length > 0),
    members: moved.filter((each) => each.length > 0),
  };
}

/** Distances between populations, from those between their members. Missing ones are passed over. */
export function poolDistances(
  { names: samples, values }: PairMatrix,
  { names, members }: Populations,
  aggregatorName: AggregatorName,
): PairMatrix {
  return createPairMatrix(names, (i, j) => {
    const aggregator = createAggregator(aggregatorName, 1);
    for (const a of members[i]) {
      for (const b of members[j]) aggregator.add(0, values[a * samples.length + b]);
    }
    return aggregator.result(0);
  });
}
