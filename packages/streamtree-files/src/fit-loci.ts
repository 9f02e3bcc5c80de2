import { memoryLimit, type Run } from '@thalweg/cli';
import { UsageError } from '@thalweg/cli/errors';
import type { Genotypes } from '@thalweg/genotypes';
import type { Network, Routes } from '@thalweg/network';
import { createRandom, selectNames, type AggregatorName } from '@thalweg/numerics';
import {
  bootstrapDistances,
  distancesByLocus,
  geneticDistances,
  isIndividualMetric,
  warnOfFewLoci,
  type DistanceOptions,
} from '@thalweg/popgen';
import {
  createMatrixAggregator,
  fitNetwork,
  joinToSites,
  resampleFits,
  summariseLoci,
  withIntervals,
  type FitOptions,
  type LocusFit,
  type NetworkFit,
} from '@thalweg/streamtree';
import type { LocusMatrix } from '@thalweg/tables';
import { USUAL_CONFIDENCE, type FitArguments } from './fit-flags.js';
import { fitAll } from './fit-pool.js';

export interface FitJob {
  network: Network;
  routes: Routes;
  args: FitArguments;
  /** A module that exports `fitWorker()`. */
  worker: URL;
}

export type LociFit = NetworkFit & { loci?: LocusFit[] };

export const fitOptionsOf = (args: FitArguments): FitOptions => ({
  weighting: args.weight,
  allowNegative: args['allow-negative'],
});

/** Fits each locus by itself, and aggregates the fits. */
export async function fitEachLocus(
  matrices: AsyncIterable<LocusMatrix>,
  { network, routes, args, worker }: FitJob,
  locAgg: AggregatorName = 'ARITH',
  { log, seed }: Run,
): Promise<LociFit> {
  const { siteNames } = routes;
  const options = fitOptionsOf(args);
  const observed = createMatrixAggregator(siteNames, locAgg);
  const names: string[] = [];
  async function* overSites(): AsyncGenerator<Float64Array> {
    for await (const { locus, matrix } of matrices) {
      const { values } =
        names.length === 0 ? joinToSites(matrix, siteNames, log) : selectNames(matrix, siteNames);
      names.push(locus);
      observed.add(values);
      yield values;
    }
  }
  const fits = await fitAll(overSites(), { routes, options }, { ...args, worker });
  const loci = fits.map((fit, i) => ({ ...fit, locus: names[i] }));
  const fit = summariseLoci(network, routes, loci, observed.result(), { ...options, locAgg }, log);
  if (!args.bootstrap) return { ...fit, loci };
  warnOfFewLoci(loci.length, log);
  const resampled = resampleFits(loci, locAgg, {
    resamples: args.bootstrap,
    random: createRandom(seed()),
  });
  return { ...withIntervals(fit, resampled, args.confidence ?? USUAL_CONFIDENCE), loci };
}

function assertResamplesFit(units: number, resamples: number): void {
  const bytes = 16 * units ** 2 * resamples;
  if (bytes < memoryLimit()) return;
  throw new UsageError(
    `--bootstrap ${resamples} over the pairs of ${units} would need ${(bytes / 2 ** 30).toFixed(0)} GiB of memory; ask for fewer resamples`,
  );
}

/** The fit of all loci together, or with `perLocus` of each. */
export async function fitGenotypes(
  genotypes: Genotypes,
  distances: DistanceOptions & { perLocus: boolean },
  job: FitJob,
  run: Run,
): Promise<LociFit> {
  const { network, routes, args, worker } = job;
  const { log, seed } = run;
  if (distances.perLocus) {
    return fitEachLocus(distancesByLocus(genotypes, distances, log), job, distances.locAgg, run);
  }
  const options = fitOptionsOf(args);
  if (!args.bootstrap) {
    return fitNetwork(
      network,
      routes,
      await geneticDistances(genotypes, distances, log),
      options,
      log,
    );
  }
  const units = isIndividualMetric(distances.metric) ? genotypes.samples : routes.siteNames;
  assertResamplesFit(units.length, args.bootstrap);
  const plan = { resamples: args.bootstrap, random: createRandom(seed()) };
  const { matrix, resamples } = await bootstrapDistances(genotypes, distances, plan, log);
  const fit = fitNetwork(network, routes, matrix, options, log);
  function* overSites(): Generator<Float64Array> {
    for (const each of resamples) yield selectNames(each, routes.siteNames).values;
  }
  const fits = await fitAll(overSites(), { routes, options }, { ...args, worker });
  return withIntervals(
    fit,
    fits.map(({ fitted }) => fitted),
    args.confidence ?? USUAL_CONFIDENCE,
  );
}
