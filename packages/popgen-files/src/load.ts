import { existsSync } from 'node:fs';
import { threadCount, type Run, type Shard } from '@thalweg/cli';
import { blame, count, listSome, spellingHint, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import {
  dropSparseSamples,
  filterLoci,
  keepListedSamples,
  namingEmpties,
  openGenotypes,
  packDosages,
  parseRegion,
  selectSamples,
  toDosages,
  type DosageMatrix,
  type GenotypeFile,
  type Genotypes,
  type Locus,
  type LocusOrder,
  type MultiallelicRule,
  type Ploidy,
} from '@thalweg/genotypes';
import { readSampleList, type PopulationMap } from '@thalweg/tables';
import type { GenotypeArguments } from './genotype-flags.js';

export interface LoadedGenotypes extends GenotypeFile {
  multiallelic: MultiallelicRule;
}

/** Narrows what `--samples` left. `inFile` are all the samples, for inputs that go by position. */
export type SampleSelector = (
  kept: Genotypes,
  inFile: readonly string[],
) => Genotypes | Promise<Genotypes>;

function listedSamples(
  given: string,
  known: readonly string[],
  { open, log }: Run,
): Promise<string[]> | string[] {
  const isList =
    given !== '-' && !existsSync(given) && (given.includes(',') || known.includes(given));
  return isList
    ? given
        .split(',')
        .map((name) => name.trim().normalize())
        .filter(Boolean)
    : readSampleList(open(given), known, log);
}

/** With no name in common nothing is left out, so that the error can show both sides. */
export function keepMapped(genotypes: Genotypes, populations: PopulationMap, log: Log): Genotypes {
  const unlisted = genotypes.samples.filter((sample) => !populations.has(sample));
  if (unlisted.length === 0 || unlisted.length === genotypes.samples.length) return genotypes;
  const hint = spellingHint(genotypes.samples, populations.keys());
  log[hint ? 'warn' : 'note'](
    `left out ${count(unlisted.length, 'sample')} in no population: ${listSome(unlisted)}${hint}`,
  );
  return selectSamples(genotypes, (sample) => populations.has(sample));
}

function warnOfVcftoolsMeaning(maxMissing: number | undefined, log: Log): void {
  if (maxMissing === undefined || maxMissing <= 0.5) return;
  log.warn(
    `--max-missing ${maxMissing} allows that share of calls to be missing; vcftools means the share ` +
      `that is called, and its ${maxMissing} is ${+(1 - maxMissing).toFixed(10)} here`,
  );
}

/** Opens the genotypes and filters them: samples first, so that the loci are judged by those kept. */
export function loadGenotypes(
  input: Input,
  args: GenotypeArguments,
  run: Run,
  select?: SampleSelector,
  order?: LocusOrder,
  shard?: Shard,
): Promise<LoadedGenotypes> {
  const { open, log } = run;
  warnOfVcftoolsMeaning(args['max-missing'], log);
  return blame(input.name, async () => {
    const file = await openGenotypes(input, log, {
      format: args.from,
      ploidy: args.ploidy as Ploidy | undefined,
      regions: args.region.map(parseRegion),
      minDepth: args['min-depth'],
      threads: args.threads ?? threadCount(),
      shard,
      order: args['one-per-locus'] ? 'sorted' : order,
      locusFile: args.map ? open(args.map) : undefined,
      sampleFile: args.fam ? open(args.fam) : undefined,
      rowsPerSample: args['rows-per-sample'],
      extraRows: args['extra-rows'],
      extraColumns: args['extra-columns'],
      missingCode: args['missing-code'],
    });
    let kept: Genotypes = file;
    if (args.samples)
      kept = keepListedSamples(kept, await listedSamples(args.samples, file.samples, run), log);
    if (select) kept = await select(kept, file.samples);
    const mostMissing = args['max-missing-sample'];
    if (mostMissing !== undefined) kept = await dropSparseSamples(kept, mostMissing, log);
    kept = filterLoci(
      kept,
      {
        maxMissing: args['max-missing'],
        maf: args.maf,
        onePerLocus: args['one-per-locus'],
        isPart: !!shard,
      },
      log,
    );
    const multiallelic = args.multiallelic ?? (file.format === 'structure' ? 'split' : 'drop');
    return { ...file, ...namingEmpties(kept, log, !!shard), multiallelic };
  });
}

export async function holdDosages(
  genotypes: LoadedGenotypes,
  log: Log,
  onDrop?: (locus: Locus) => void,
): Promise<DosageMatrix> {
  const { multiallelic } = genotypes;
  const matrix = await packDosages(await toDosages(genotypes, { multiallelic, onDrop }, log));
  const kind = matrix.ploidy === 1 ? 'haploid sample' : 'sample';
  log.note(
    `read ${count(matrix.loci.length, 'locus', 'loci')} of ${count(matrix.samples.length, kind)}`,
  );
  return matrix;
}
