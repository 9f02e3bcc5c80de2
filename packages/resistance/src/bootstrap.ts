import { count, listSome, type Log } from '@thalweg/cli/errors';
import { deriveSeed } from '@thalweg/numerics';
import type { Table } from '@thalweg/tables';
import { keptModels, type Hall } from './hall.js';
import { describeModel, termOf } from './model.js';
import { isRightWay } from './scorer.js';
import { subsampleSize } from './subsample.js';
import type { Runner, Task } from './tasks.js';

/** Apart from the numbers of the replicate searches, which derive their seeds too. */
const BOOTSTRAP_STREAM = -1;
const DRAWS_PER_THREAD = 8;

/** How often each kept model ranks first on a random share of the sites, and each covariate is in it. */
export async function bootstrap(
  hall: Hall,
  { draws, seed, siteCount }: { draws: number; seed: number; siteCount: number },
  runner: Runner,
  log: Log,
): Promise<{ models: Table; covariates: Table }> {
  const kept = keptModels(hall);
  const models = kept.map(({ model }) => model);
  const wins = kept.map(() => 0);
  let fitted = 0;
  for (let done = 0; done < draws;) {
    log.progress?.('resampling sites', done / draws);
    const length = Math.min(draws - done, DRAWS_PER_THREAD * runner.threads);
    const tasks = Array.from({ length }, (): Task => ({
      kind: 'subsample',
      models,
      seed: deriveSeed(seed, BOOTSTRAP_STREAM, done++),
    }));
    for (const merits of (await runner.map(tasks)) as number[][]) {
      if (merits.length === 0) continue;
      fitted++;
      const best = Math.max(...merits);
      if (isRightWay(best)) wins[merits.indexOf(best)]++;
    }
  }

  const inclusions = hall.covariates
    .map((name, covariate): [string, number] => [
      name,
      wins.reduce((sum, won, i) => sum + (termOf(models[i], covariate) ? won : 0), 0) / fitted,
    ])
    .sort((a, b) => b[1] - a[1]);
  const percent = (share: number): string => `${Math.round(100 * share)}%`;
  if (fitted < draws)
    log.warn(`bootstrap: left out ${count(draws - fitted, 'draw')} with too few pairs to fit`);
  if (kept.length === 1) {
    log.warn(
      'bootstrap: only one model is kept, so it has no rival; raise --awsum to give it some',
    );
  }
  if (fitted > 0) {
    log.note(
      `bootstrap: in ${count(fitted, 'draw')} of ${subsampleSize(siteCount)} sites, the best model ranks ` +
        `first in ${percent(wins[0] / fitted)}; the first has ` +
        listSome(
          inclusions.map(([name, share]) => `${name} in ${percent(share)}`),
          20,
        ),
    );
  }
  return {
    models: {
      header: ['model', 'covariates', 'akaike_weight', 'ranked_first'],
      rows: kept.map(({ model, weight }, i) => [
        i,
        describeModel(model, hall.covariates),
        weight,
        wins[i] / fitted,
      ]),
    },
    covariates: { header: ['variable', 'in_first_model'], rows: inclusions },
  };
}
