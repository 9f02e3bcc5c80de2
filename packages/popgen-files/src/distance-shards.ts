// Genetic distances in parts: each shard sums over its loci, and the sums add up exactly.
import {
  assertPartWritable,
  digestOf,
  readParts,
  writePart,
  type Job,
  type Run,
  type Shard,
} from '@thalweg/cli';
import { DataError, UsageError } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { DepthFilter, type DepthCounts } from '@thalweg/genotypes';
import { addMultiple, type PairMatrix } from '@thalweg/numerics';
import {
  distancesOfSums,
  sumDistances,
  SUMMED_METRICS,
  type DistanceOptions,
  type DistanceSums,
} from '@thalweg/popgen';
import { loadForDistances } from './distances.js';
import { GENOTYPE_FLAG_NAMES, type GenotypeArguments } from './genotype-flags.js';

interface DistancePart extends DistanceSums {
  depths?: DepthCounts;
}

/** The options that a part records, by their flags. */
const RECORDED = {
  '--dist': 'metric',
  '--pop-agg': 'popAgg',
  '--het': 'het',
  '--global-het': 'globalHet',
  '--keep-negative': 'keepNegative',
} as const;

/** These name files, which may lie elsewhere for each shard. What they held shows in the data. */
const FILE_FLAGS = ['map', 'fam', 'samples'];

function assertShardable(args: GenotypeArguments, options: DistanceOptions): void {
  const { metric, locAgg, concat = 'none' } = options;
  const filterFirst = 'filter with geno-convert first';
  const refusal =
    (!SUMMED_METRICS.includes(metric) &&
      `-d ${metric}, which fills gaps and is no plain sum over loci; choose ${SUMMED_METRICS.join(', ')}`) ||
    (locAgg && "--loc-agg, which needs every locus's value; leave it out") ||
    (concat !== 'none' && `--concat ${concat}, since a shard may cut a locus; leave it out`) ||
    (args['one-per-locus'] && `--one-per-locus, which needs all loci; ${filterFirst}`) ||
    (args['max-missing-sample'] !== undefined &&
      `--max-missing-sample, which needs all loci; ${filterFirst}`);
  if (refusal) throw new UsageError(`--shard cannot go with ${refusal}, or run without --shard`);
}

export async function writeDistancePart(
  input: Input,
  args: GenotypeArguments & { output: string; shard: Shard },
  wanted: DistanceOptions,
  run: Run,
): Promise<void> {
  const { shard, output } = args;
  assertShardable(args, wanted);
  assertPartWritable(run, output);
  const [genotypes, options] = await loadForDistances(input, args, wanted, run, shard);
  const payload: DistancePart = await sumDistances(genotypes, options, run.log);
  if (genotypes.depths) payload.depths = genotypes.depths();
  const job: Job = {
    genotypes: genotypes.fingerprint?.(),
    samples: digestOf(genotypes.samples),
    populations: digestOf(genotypes.samples.map((name) => options.populations?.get(name) ?? null)),
  };
  for (const [flag, option] of Object.entries(RECORDED)) job[flag] = options[option];
  for (const name of GENOTYPE_FLAG_NAMES) {
    if (!FILE_FLAGS.includes(name)) job[`--${name}`] = args[name];
  }
  await writePart(run, output, { shard, job, payload });
}

export async function mergeDistanceParts(paths: readonly string[], run: Run): Promise<PairMatrix> {
  const { job, payloads } = await readParts<DistancePart>(run, paths);
  const filter = new DepthFilter((job['--min-depth'] ?? undefined) as number | undefined);
  const addDepths = ({ depths }: DistancePart): void =>
    depths && filter.add(depths.known, depths.unknown, depths.shallow);
  const whole = (await payloads.next()).value as DistancePart;
  addDepths(whole);
  for await (const part of payloads) {
    whole.loci += part.loci;
    addMultiple(whole.sums, 1, part.sums);
    addDepths(part);
  }
  filter.report("the shards' genotypes", run.log, false);
  if (whole.loci === 0)
    throw new DataError('no shard has a locus; check the genotypes, or loosen the filters');
  const options = Object.entries(RECORDED).map(([flag, option]) => [option, job[flag]]);
  return distancesOfSums(whole, Object.fromEntries(options) as DistanceOptions, run.log);
}
