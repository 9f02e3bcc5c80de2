import { count, type Log } from '@thalweg/cli/errors';
import { hasDiploids, hasHaploids } from '../calls.js';
import { lookAhead } from '../look-ahead.js';
import { ABSENT, MISSING, UNPHASED, UNPLACED, type Genotypes, type Variant } from '../variant.js';
import { LABELS_KEY } from '../vcf-record.js';
import { asWord, baseNamer, fitSampleNames, STAND_INS } from './names.js';

const HEADER = [
  '##fileformat=VCFv4.2',
  '##source=Thalweg',
  `##INFO=<ID=${LABELS_KEY.slice(0, -1)},Number=R,Type=String,Description="Names of alleles that are not bases">`,
  '##FORMAT=<ID=GT,Number=1,Type=String,Description="Genotype">',
  '##FORMAT=<ID=PS,Number=1,Type=Integer,Description="Phase set">',
  '#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT',
].join('\n');

const SEQUENCE = /^[ACGTN]+$/i;
const ALTERNATE = /^([ACGTN]+|\*|<.+>|.*[[\]].*|\.[ACGTN]+|[ACGTN]+\.)$/i;
const LOCI_INSPECTED = 1000;
const COMMON_CALLS = ['0/0', '0/1', '1/1'];

/** REF, ALT and INFO. REF has to be bases, so other names go into INFO. */
function alleleColumns(names: readonly string[]): [string, string, string] {
  const [reference, ...alternates] = names;
  if (SEQUENCE.test(reference) && alternates.every((name) => ALTERNATE.test(name))) {
    return [reference, alternates.join() || '.', '.'];
  }
  const labels = names.map((name) => asWord(name).replace(/[<>,;=]/g, '_'));
  return [
    'N',
    labels
      .slice(1)
      .map((label) => `<${label}>`)
      .join() || '.',
    LABELS_KEY + labels.join(),
  ];
}

/** FORMAT and the calls. */
function callColumns(variant: Variant): string {
  const { alleles, phaseSets } = variant;
  const hasSets = phaseSets.some((set) => set > 0);
  const missing = hasHaploids(variant) && !hasDiploids(variant) ? '.' : './.';
  const columns = [hasSets ? 'GT:PS' : 'GT'];
  for (let sample = 0; sample < phaseSets.length; sample++) {
    const first = alleles[2 * sample];
    const second = alleles[2 * sample + 1];
    const isPhased = phaseSets[sample] !== UNPHASED;
    let call: string;
    if (first === MISSING) call = missing;
    else if (second === ABSENT) call = String(first);
    else if (isPhased) call = `${first}|${second}`;
    else
      call =
        first < 2 && second < 2
          ? COMMON_CALLS[first + second]
          : `${Math.min(first, second)}/${Math.max(first, second)}`;
    columns.push(hasSets ? `${call}:${phaseSets[sample] > 0 ? phaseSets[sample] : '.'}` : call);
  }
  return columns.join('\t');
}

export async function* vcfLines(
  { samples, variants }: Genotypes,
  log: Log,
): AsyncGenerator<string> {
  yield `${HEADER}\t${fitSampleNames(samples, 'kept', log).join('\t')}\n`;
  let [total, unplaced, unnamed] = [0, 0, 0];
  const [first, all] = await lookAhead(variants, (_, seen) => seen >= LOCI_INSPECTED);
  const asBases = baseNamer(first);
  for await (const variant of all) {
    const { chrom, pos, id, alleleNames, failedFilter } = variant;
    total++;
    if (chrom === UNPLACED) unplaced++;
    if (!alleleNames) unnamed++;
    const [ref, alt, info] = alleleColumns(asBases(alleleNames ?? STAND_INS));
    const place = chrom === UNPLACED ? ['0', total] : [chrom, pos];
    yield `${[...place, asWord(id ?? '.'), ref, alt, '.', failedFilter ?? '.', info, callColumns(variant)].join('\t')}\n`;
  }
  if (unplaced > 0)
    log.note(
      `${count(unplaced, 'locus has', 'loci have')} no position, so CHROM is 0 and POS counts the loci`,
    );
  if (unnamed > 0)
    log.note(
      `the alleles of ${count(unnamed, 'locus', 'loci')} have no names, so REF is A and ALT is G`,
    );
}
