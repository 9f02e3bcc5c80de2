import { blame, count, DataError, UsageError, type Log } from '@thalweg/cli/errors';
import { peek, type Input } from '@thalweg/cli/io';
import type { Ploidy } from '../calls.js';
import { formatOfPath, type GenotypeFormat } from '../formats.js';
import { assertSampleCount } from '../limits.js';
import { assertPlaced } from '../locus-filters.js';
import { lookAhead } from '../look-ahead.js';
import { isInOrder, sortVariants, type LocusOrder, type Place } from '../order.js';
import { forcePloidy } from '../ploidy.js';
import { assertKnownContigs, inRegions, type Region } from '../region.js';
import { dealLoci, type Share } from '../shards.js';
import type { Genotypes, Locus, Variant } from '../variant.js';
import { openVcf, vcfPlaces, type VcfOptions } from '../vcf.js';
import { readAncestrymap } from './ancestrymap.js';
import { assertBed, bedVariants, isBed } from './bed.js';
import {
  nameSamples,
  readCompanions,
  type Companions,
  type GivenCompanions,
} from './companions.js';
import { detectFormat, LINES_TO_DETECT } from './detect.js';
import { readDosageTable } from './dosage-table.js';
import { readGeno } from './geno.js';
import { readLfmm } from './lfmm.js';
import { readPed } from './ped.js';
import type { Reading, StructureHints } from './reading.js';
import { describeByName, describeByOrder, type SideFile } from './side-files.js';
import { readStructure } from './structure.js';
import { isComment, nameDecoder, numberedLines, plainText } from './text.js';

export interface OpenOptions extends StructureHints, GivenCompanions, VcfOptions {
  /** By default, what the content or the file's name shows. */
  format?: GenotypeFormat;
  ploidy?: Ploidy;
  /** Loci that are not in this order are held and sorted, unless they are those of a piped VCF. */
  order?: LocusOrder;
}

export interface GenotypeFile extends Genotypes, Partial<Pick<Share, 'fingerprint' | 'depths'>> {
  format: GenotypeFormat;
  /** The side file that describes the loci, if one was read. */
  locusFile?: SideFile<Locus>;
  /** Whether an index leads to the records, which are then sorted. */
  isIndexed?: boolean;
}

const HEAD_BYTES = 1 << 16;

const READERS = {
  geno: readGeno,
  lfmm: readLfmm,
  ped: readPed,
  ancestrymap: readAncestrymap,
  structure: readStructure,
  dosage: readDosageTable,
};

const isVcf = (head: Buffer): boolean =>
  /^\uFEFF?\s*(##fileformat|BCF[^\w\s])|(^\uFEFF?|[\r\n])(#CHROM|##\w+=)/.test(
    head.toString('utf8', 0, HEAD_BYTES),
  );

function assertAsClaimed(
  claimed: GenotypeFormat | undefined,
  evident: GenotypeFormat | undefined,
): void {
  if (!claimed || !evident || claimed === evident) return;
  throw new DataError(
    `line 1: it starts as the ${evident} format does, not as ${claimed}; give --from ${evident}`,
  );
}

/** A flag that would be ignored is refused, since the user then expects another reading. */
function assertFlagsFit(format: GenotypeFormat, options: OpenOptions): void {
  const { rowsPerSample, extraRows, extraColumns, missingCode, locusFile, sampleFile } = options;
  if (
    format !== 'structure' &&
    (rowsPerSample ?? extraRows ?? extraColumns ?? missingCode) !== undefined
  ) {
    throw new UsageError(
      `the file reads as ${format}, but --rows-per-sample, --extra-rows, --extra-columns and --missing-code need --from structure`,
    );
  }
  if (format !== 'vcf' && options.minDepth) {
    throw new UsageError(
      `the ${format} format holds no depths; leave out --min-depth, or give the VCF`,
    );
  }
  if (format === 'vcf' && (locusFile ?? sampleFile)) {
    throw new UsageError('a VCF names its own loci and samples; leave out --map and --fam');
  }
}

function readBed(chunks: AsyncIterable<Buffer>, { loci, samples }: Companions): Reading {
  if (!loci || !samples) {
    const [file, flag] = loci ? ['.fam', '--fam'] : ['.bim', '--map'];
    throw new DataError(
      `a .bed file needs its ${file} file; put it beside it, or name it with ${flag}`,
    );
  }
  return {
    samples: samples.items.length,
    variants: bedVariants(chunks, samples.items.length, loci.items.length),
  };
}

/** Applies the regions, and puts the file's name on any error. */
async function* finish(
  variants: Reading['variants'],
  regions: readonly Region[],
  file: string,
): AsyncGenerator<Variant> {
  try {
    const contigs = new Set<string>();
    let total = 0;
    for await (const variant of variants) {
      if (regions.length > 0) {
        assertPlaced(variant, '--region');
        contigs.add(variant.chrom);
        if (!inRegions(regions, variant.chrom, variant.pos)) continue;
      }
      total++;
      yield variant;
    }
    assertKnownContigs(regions, contigs);
    if (total === 0)
      throw new DataError(
        regions.length > 0
          ? 'no loci in the region; widen it'
          : 'it has no loci; check how it was made',
      );
  } catch (error) {
    if (error instanceof DataError) error.file ??= file;
    throw error;
  }
}

function assemble(
  input: Input,
  format: GenotypeFormat,
  reading: Reading,
  companions: Companions,
  options: OpenOptions,
  log: Log,
): GenotypeFile {
  if (options.sampleFile && typeof reading.samples !== 'number') {
    throw new UsageError(`${input.name} names its own samples; leave out --fam`);
  }
  const { loci } = companions;
  assertSampleCount(typeof reading.samples === 'number' ? reading.samples : reading.samples.length);
  const samples =
    typeof reading.samples === 'number'
      ? nameSamples(reading.samples, companions.samples)
      : reading.samples;
  if (samples.includes(''))
    throw new DataError(`sample ${samples.indexOf('') + 1} has no name; fill it in`);
  const describe =
    format === 'ancestrymap' || format === 'dosage' ? describeByName : describeByOrder;
  const sideFiles = [loci?.file, companions.samples?.file].filter(Boolean).join(' and ');
  log.note(
    `${input.name} is in the ${format} format, with ${count(samples.length, 'sample')}${sideFiles && `; names are from ${sideFiles}`}`,
  );
  const variants = finish(
    loci ? describe(reading.variants, loci) : reading.variants,
    options.regions ?? [],
    input.name,
  );
  return { format, samples, variants, locusFile: loci };
}

async function openAsItIs(input: Input, log: Log, options: OpenOptions): Promise<GenotypeFile> {
  const [rawHead, raw] = await peek(input.chunks(), HEAD_BYTES);
  const [head, chunks] = isBed(rawHead) ? [rawHead, raw] : plainText(rawHead, raw);
  const evident = isBed(head) ? 'bed' : isVcf(head) ? 'vcf' : undefined;
  assertAsClaimed(options.format, evident);
  let format = options.format ?? evident ?? formatOfPath(input.name);

  if (format === 'vcf' || format === 'bed') assertFlagsFit(format, options);
  if (format === 'vcf') {
    const text = { ...input, chunks: () => chunks };
    return { ...(await openVcf(text, log, options, chunks !== raw)), format };
  }
  if (format === 'bed') {
    assertBed(head);
    const companions = await readCompanions(input, format, options, log);
    return assemble(input, format, readBed(chunks, companions), companions, options, log);
  }

  if (head.includes(0)) {
    throw new DataError('it is neither text nor a PLINK .bed file; unpack it, or save it as text');
  }
  const decode = nameDecoder(input.name, log);
  const [first, lines] = await lookAhead(
    numberedLines(chunks, input.name, log),
    (_, seen) => !!format || seen >= LINES_TO_DETECT,
  );
  const textFormat = (format ??= detectFormat(
    first.filter((line) => !isComment(line)),
    decode,
  )) as keyof typeof READERS;
  assertFlagsFit(format, options);
  const reading = await READERS[textFormat]({ ...options, lines, decode, log });
  return assemble(
    input,
    format,
    reading,
    await readCompanions(input, format, options, log),
    options,
    log,
  );
}

/** The places of the loci, where they can be known before the calls are read. */
async function placesAhead(
  input: Input,
  { format, locusFile, isIndexed }: GenotypeFile,
): Promise<AsyncIterable<Place> | Iterable<Place>> {
  if (format !== 'vcf' || !input.path || isIndexed) return locusFile?.items ?? [];
  const [, chunks] = plainText(...(await peek(input.chunks(), HEAD_BYTES)));
  return vcfPlaces(chunks, input.name);
}

/** Opens genotypes in any format, gzipped or not, for one pass. */
export function openGenotypes(
  input: Input,
  log: Log,
  options: OpenOptions = {},
): Promise<GenotypeFile> {
  return blame(input.name, async () => {
    let file = await openAsItIs(input, log, options);
    if (options.order && !(await isInOrder(await placesAhead(input, file), options.order))) {
      log.note(`${input.name} is not sorted, so its loci are held in memory and sorted`);
      file = { ...file, variants: sortVariants(file) };
    }
    if (options.shard && !file.fingerprint) file = { ...file, ...dealLoci(file, options.shard) };
    return options.ploidy ? { ...file, variants: forcePloidy(file, options.ploidy) } : file;
  });
}
