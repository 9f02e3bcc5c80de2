import { DataError, listSome, type Log } from '@thalweg/cli/errors';
import type { Measure, Penalty, Terrain } from '@thalweg/resistance';
import type { ListedCovariate } from './covariate-list.js';
import type { StoredRun } from './find-runs.js';

const SAME_VALUE = 1e-9;

/** The value that all the runs with a record share, if they do. */
export function sharedBy<Value>(values: readonly (Value | undefined)[]): Value | undefined {
  const distinct = new Set(values);
  return distinct.size === 1 ? values[0] : undefined;
}

/** --per-km and --by-edge as the runs had them. Only a refit may change what their models mean. */
export function measureOfRuns(
  runs: readonly StoredRun[],
  flags: Measure,
  isRefit: boolean,
  log: Log,
): Measure {
  const settle = (flag: string, given: boolean, key: 'per_km' | 'by_edge'): boolean => {
    const [on, off] = [true, false].map((value) =>
      runs.find(({ record }) => record?.[key] === value),
    );
    if (!off || !(on || given)) return given || on !== undefined;
    const cause = `this run was made without ${flag}${on ? `, and ${on.name} with it` : ''}`;
    if (!isRefit) throw new DataError(`${cause}; refit the models alike with -g MATRIX`, off.name);
    if (!given) log.warn(`${off.name}: ${cause}; all are refitted without it`);
    return given;
  };
  return {
    perKm: settle('--per-km', flags.perKm, 'per_km'),
    byEdge: settle('--by-edge', flags.byEdge, 'by_edge'),
  };
}

/** Under --by-edge, one covariate with two aggregators is two covariates. */
export function assertSameAggregators(runs: readonly StoredRun[]): void {
  const first = new Map<string, { aggregator: string; run: string }>();
  for (const { name: run, record } of runs) {
    for (const { name, aggregator } of record?.by_edge ? record.covariates : []) {
      const earlier = first.get(name) ?? { aggregator, run };
      first.set(name, earlier);
      if (earlier.aggregator === aggregator) continue;
      throw new DataError(
        `this run combined ${name} by ${aggregator}, and ${earlier.run} by ${earlier.aggregator}; refit the models alike with -g MATRIX`,
        run,
      );
    }
  }
}

export function warnOfUnrecorded(
  runs: readonly StoredRun[],
  { perKm, byEdge }: Measure,
  log: Log,
): void {
  const names = runs
    .filter(({ record, isResistNet }) => !record && !isResistNet)
    .map(({ name }) => name);
  if (names.length === 0) return;
  log.warn(
    `no run.json says how the models of ${listSome(names, 3)} were made; they are taken to have a positive slope, ` +
      `${perKm ? 'with' : 'without'} --per-km and ${byEdge ? 'with' : 'without'} --by-edge`,
  );
}

export function penaltyOfRuns(runs: readonly StoredRun[]): Penalty | undefined {
  return sharedBy(runs.map(({ record }) => record?.penalty ?? undefined));
}

export function aggregatorsOfRuns(runs: readonly StoredRun[]): ListedCovariate[] {
  return runs.flatMap(({ record }) => record?.covariates ?? []);
}

/** Warns where the models would not mean on this terrain what they meant in their runs. */
export function warnOfOtherTerrain(runs: readonly StoredRun[], terrain: Terrain, log: Log): void {
  const now = new Map(terrain.covariates.map((covariate) => [covariate.name, covariate]));
  const changed = runs.flatMap(({ record }) =>
    (record?.covariates ?? []).filter((then) => {
      const covariate = now.get(then.name);
      const differs = (key: 'min' | 'max' | 'mean'): boolean =>
        Math.abs(then[key] - Number(covariate?.[key])) > SAME_VALUE * (then.max - then.min);
      return differs('min') || differs('max') || differs('mean');
    }),
  );
  if (changed.length === 0) return;
  log.warn(
    `the values of ${listSome([...new Set(changed.map(({ name }) => name))])} are not those that the runs had ` +
      '(other rivers, sites or aggregators), and are rescaled anew; the models may not fit as they did',
  );
}
