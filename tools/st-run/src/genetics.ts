import type { Run } from '@thalweg/cli';
import { blame } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import type { PairMatrix } from '@thalweg/numerics';
import type { Topic } from '@thalweg/plots';
import { adaptMatrix, geneticDistances, type Metric } from '@thalweg/popgen';
import { distanceOptions, loadForDistances, warnOfIdleFlags } from '@thalweg/popgen-files';
import { fitNetwork } from '@thalweg/streamtree';
import { fitGenotypes, type LociFit } from '@thalweg/streamtree-files';
import { readMatrix, type PopulationMap } from '@thalweg/tables';
import { runs, type Args } from './flags.js';
import type { Rivers } from './rivers.js';

export interface Genetics {
  label: string;
  matrix: PairMatrix;
  topics: Topic[];
  fit?: LociFit;
}

const TOPICS: Partial<Record<Metric, Topic[]>> = {
  FST: ['FST'],
  LINFST: ['FST', 'LINFST'],
  JOST: ['JOST'],
  CHORD: ['CHORD'],
  PC: ['PCA'],
};

/** The distances and the fit come together, since piped genotypes can be read only once. */
export function analyseGenes(
  source: Input,
  populations: PopulationMap | undefined,
  rivers: Rivers | undefined,
  args: Args,
  run: Run,
): Promise<Genetics> {
  const { log } = run;
  const wanted = { ...distanceOptions(args, populations), coerce: args.coercemat };
  warnOfIdleFlags(args, args.genmat ? '--genmat' : wanted.metric, log);
  const withFit = (matrix: PairMatrix): Pick<Genetics, 'matrix' | 'fit'> => ({
    matrix,
    fit:
      rivers && runs(args, 'fit')
        ? fitNetwork(rivers.network, rivers.routes, matrix, { weighting: args.weight }, log)
        : undefined,
  });
  return blame(source.name, async () => {
    if (args.genmat) {
      return {
        label: 'Genetic distance',
        topics: [],
        ...withFit(adaptMatrix(await readMatrix(source, log), wanted, log)),
      };
    }
    const about = {
      label: `Genetic distance (${wanted.metric})`,
      topics: TOPICS[wanted.metric] ?? [],
    };
    const [genotypes, options] = await loadForDistances(source, args, wanted, run);
    const perLocus = args.run === 'RUNLOCI';
    if (!rivers || !(perLocus || args.bootstrap)) {
      return { ...about, ...withFit(await geneticDistances(genotypes, options, log)) };
    }
    const worker = new URL('./st-run.worker.js', import.meta.url);
    const job = { ...rivers, args: { ...args, 'allow-negative': false }, worker };
    const fit = await fitGenotypes(genotypes, { ...options, perLocus }, job, run);
    return { ...about, matrix: fit.observed, fit };
  });
}
