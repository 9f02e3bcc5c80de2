import { memoryLimit, type Run } from '@thalweg/cli';
import { UsageError, type Log } from '@thalweg/cli/errors';
import type { Genotypes } from '@thalweg/genotypes';
import type { Network, Routes } from '@thalweg/network';
import { createRandom, selectNames, type AggregatorName, type PairMatrix } from '@thalweg/numerics';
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
import { USUAL_CONFIDENCE, USUAL_WEIGHTING, type FitArguments } from './fit-flags.js';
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
  weighting: args.weight ?? USUAL_WEIGHTING,
  allowNegative: args['allow-negative'],
});

/** Fits of single loci, and the distances of all the loci, aggregated as the fits are to be. */
export interface FittedLoci {
  loci: LocusFit[];
  observed: PairMatrix;
}

/** `isWanted` sees every locus, with its distances between the sites, and picks those to fit. */
export async function fitLoci(
  matrices: AsyncIterable<LocusMatrix>,
  { routes, args, worker }: FitJob,
  locAgg: AggregatorName,
  log: Log,
  isWanted: (index: number, locus: string, values: Float64Array) => boolean = () => true,
): Promise<FittedLoci> {
  const { siteNames } = routes;
  const observed = createMatrixAggregator(siteNames, locAgg);
  const names: string[] = [];
  async function* overSites(): AsyncGenerator<Float64Array> {
    let index = 0;
    for await (const { locus, matrix } of matrices) {
      const { values } =
        index === 0 ? joinToSites(matrix, siteNames, log) : selectNames(matrix, siteNames);
      observed.add(values);
      if (!isWanted(index++, locus, values)) continue;
      names.push(locus);
      yield values;
    }
  }
  const fits = await fitAll(
    overSites(),
    { routes, options: fitOptionsOf(args) },
    { ...args, worker },
  );
  return { loci: fits.map((fit, i) => ({ ...fit, locus: names[i] })), observed: observed.result() };
}

export function aggregateLoci(
  { loci, observed }: FittedLoci,
  { network, routes, args }: FitJob,
  locAgg: AggregatorName,
  { log, seed }: Run,
): LociFit {
  const fit = summariseLoci(
    network,
    routes,
    loci,
    observed,
    { ...fitOptionsOf(args), locAgg },
    log,
  );
  if (!args.bootstrap) return { ...fit, loci };
  warnOfFewLoci(loci.length, log);
  const resampled = resampleFits(loci, locAgg, {
    resamples: args.bootstrap,
    random: createRandom(seed()),
  });
  return { ...withIntervals(fit, resampled, args.confidence ?? USUAL_CONFIDENCE), loci };
}

/** Fits each locus by itself, and aggregates the fits. */
export async function fitEachLocus(
  matrices: AsyncIterable<LocusMatrix>,
  job: FitJob,
  locAgg: AggregatorName = 'ARITH',
  run: Run,
): Promise<LociFit> {
  return aggregateLoci(await fitLoci(matrices, job, locAgg, run.log), job, locAgg, run);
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
