import { count, UsageError, type Log } from '@thalweg/cli/errors';
import { assertExtensionFits, extensionOf, isStream, type Outputs } from '@thalweg/cli/io';
import { toDosages, type DosageLocus, type Dosages, type MultiallelicRule } from '../dosages.js';
import {
  formatOfPath,
  lacksSampleNames,
  LOCUS_FILES,
  sampleNamesPath,
  type GenotypeFormat,
  type WrittenFormat,
} from '../formats.js';
import type { SideFile } from '../read/side-files.js';
import type { Genotypes, Locus, Variant } from '../variant.js';
import {
  ancestrymapLines,
  dosageTableLines,
  genoLines,
  lfmmLines,
  pedLines,
} from './dosage-formats.js';
import { fitSampleNames } from './names.js';
import { placeSideFiles } from './place-side-files.js';
import { mapLine, removedLine, vcfsnpLine } from './side-files.js';
import { structureLines } from './structure.js';
import { vcfLines } from './vcf.js';

export interface WriteOptions {
  format: WrittenFormat;
  multiallelic?: MultiallelicRule;
  /** Where to list the loci that the format cannot hold, in place of the `.removed` file. */
  removed?: string;
  /** Loci that an earlier step left out for having over two alleles. */
  dropped?: readonly Locus[];
  /** The format that the genotypes were read from, and the side file that described their loci. */
  source?: { format: GenotypeFormat; locusFile?: SideFile<Locus> };
}

const DOSAGE_WRITERS = {
  geno: genoLines,
  lfmm: lfmmLines,
  ancestrymap: ancestrymapLines,
  dosage: dosageTableLines,
  ped: pedLines,
};

/** The format that was asked for, or that the file's name shows. The two must not disagree. */
export function chooseFormat(
  path: string,
  asked: WrittenFormat | undefined,
): WrittenFormat | undefined {
  const named = formatOfPath(path);
  if (named === 'bed')
    throw new UsageError(
      `${path}: .bed is only read; write a VCF, and give that to plink --make-bed`,
    );
  if (asked && named && asked !== named)
    throw new UsageError(`${path} is a name for the ${named} format, not ${asked}; change one`);
  const format = asked ?? named ?? (/^\.[ct]sv$/.test(extensionOf(path)) ? 'dosage' : undefined);
  if (format)
    assertExtensionFits(path, format === 'dosage' ? ['.tsv', '.csv'] : [`.${format}`, '.tsv']);
  return format;
}

function countedAllele(
  { format, source, multiallelic }: WriteOptions,
  { ploidy }: Dosages,
): string {
  const haploids = ploidy === 1 ? '; the samples are haploid, so read it with --ploidy 1' : '';
  if (format === 'ped')
    return `each call is its two alleles, which are A and G where they had no such names${haploids}`;
  const split = multiallelic === 'split' ? ', or at a split locus the allele in its name' : '';
  const rarer = 'the rarer allele (on a tie, the one seen second)';
  const alleles: Partial<Record<GenotypeFormat, string>> = {
    vcf: 'the alternate allele (ALT)',
    bed: 'the alternate allele (A1, the first in the .bim file)',
    ped: rarer,
    structure: rarer,
  };
  return `each call counts ${alleles[source?.format ?? 'vcf'] ?? 'the alternate allele, the one that the input counts'}${split}${haploids}`;
}

async function writeSideFiles(
  outputs: Outputs,
  path: string,
  samples: readonly string[],
  lines: { loci: string[]; removed: string[] },
  options: WriteOptions,
  log: Log,
): Promise<void> {
  const { format, source } = options;
  if (isStream(path)) {
    const lost = lacksSampleNames(format)
      ? 'the names of the samples and loci'
      : 'the places of the loci';
    return log.note(`a stream has no side files; with -o FILE they keep ${lost}`);
  }
  const files = new Map<string, string[]>();
  const extension = LOCUS_FILES[format] as string;
  const place = placeSideFiles(path, extension, lines.loci, source?.locusFile?.file);
  if (!place.isWritten) files.set(place.pathOf(extension), lines.loci);
  if (!place.isWritten && !options.removed) files.set(place.pathOf('.removed'), lines.removed);
  if (lacksSampleNames(format)) {
    files.set(
      sampleNamesPath(path),
      fitSampleNames(samples, 'kept', log).map((name) => `${name}\n`),
    );
  }
  for (const [sideFile, content] of files) await outputs.write(sideFile, content);
  if (files.size > 0) log.note(`beside it: ${[...files.keys()].join(', ')}`);
}

/** Writes locus by locus where the format allows, and otherwise from packed calls. */
export async function writeGenotypes(
  outputs: Outputs,
  path: string,
  genotypes: Genotypes,
  options: WriteOptions,
  log: Log,
): Promise<void> {
  const { format, multiallelic } = options;
  const { samples } = genotypes;
  const lines = { loci: [] as string[], removed: options.dropped?.map(removedLine) ?? [] };
  let total = 0;
  async function* counted<L extends Variant | DosageLocus>(
    loci: AsyncIterable<L> | Iterable<L>,
  ): AsyncGenerator<L> {
    const keepsLines = !isStream(path) && format in LOCUS_FILES;
    for await (const locus of loci) {
      if (keepsLines) lines.loci.push(format === 'ped' ? mapLine(locus, total) : vcfsnpLine(locus));
      total++;
      yield locus;
    }
  }
  const report = (more = ''): void =>
    log.note(
      `wrote ${count(total, 'locus', 'loci')} of ${count(samples.length, 'sample')} as ${format}${more}`,
    );

  if (format === 'vcf' || format === 'structure') {
    const linesOf = format === 'vcf' ? vcfLines : structureLines;
    if (
      !(await outputs.writeNow(
        path,
        linesOf({ samples, variants: counted(genotypes.variants) }, log),
      ))
    )
      return;
    report(format === 'vcf' ? '; calls keep GT and PS, and no other field' : '');
  } else {
    const onDrop = (locus: Locus): void => void lines.removed.push(removedLine(locus));
    const dosages = await toDosages(genotypes, { multiallelic, onDrop }, log);
    const content = DOSAGE_WRITERS[format](
      { ...dosages, loci: counted(dosages.loci) },
      log,
      extensionOf(path) === '.csv',
    );
    if (!(await outputs.writeNow(path, content))) return;
    report(`; ${countedAllele(options, dosages)}`);
    await writeSideFiles(outputs, path, samples, lines, options, log);
  }
  if (options.removed) await outputs.write(options.removed, lines.removed);
}
