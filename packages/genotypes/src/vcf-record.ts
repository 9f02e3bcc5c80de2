import { DataError, quote } from '@thalweg/cli/errors';
import { MOST_ALLELES, tooManyAlleles } from './limits.js';
import { countByte } from './lines.js';
import type { Place } from './order.js';
import { ABSENT, MISSING, UNPHASED, type Locus, type Variant } from './variant.js';
import type { DepthFilter } from './vcf-depth.js';
import { FIXED_COLUMNS } from './vcf-header.js';

const TAB = 9;
const HASH = 35;
const DOT = 46;
const SLASH = 47;
const ZERO = 48;
const COLON = 58;
const PIPE = 124;
/** A damaged line is not split without end. */
const MOST_FIELDS = 10_000;

/** In INFO: the names of alleles that are not bases, such as a microsatellite's lengths. */
export const LABELS_KEY = 'ALLELE_LABELS=';

const NOT_A_GENOTYPE = 'which is not a genotype; write calls as 0/1, 0|1, 0 or ./.';
const BEYOND_ALT = 'but ALT has no such allele; mend or remove the record';
const POLYPLOID = 'but only haploid and diploid calls are supported; remove polyploid samples';

/** A record's fixed columns, and where its calls start. */
export interface RecordHead extends Locus {
  alleleCount: number;
  format: string[];
  callsStart: number;
}

function wrongWidth(line: Buffer, sampleCount: number): DataError {
  const columns = countByte(line, TAB) + 1;
  return new DataError(
    `${columns} columns where the header has ${FIXED_COLUMNS + sampleCount}; ` +
      'the file is cut off or damaged, so make it again',
  );
}

/** CHROM and POS alone, unchecked. A line of the header or a blank one has none. */
export function placeOfRecord(line: Buffer): Place | undefined {
  const tab = line.indexOf(TAB);
  if (tab <= 0 || line[0] === HASH) return undefined;
  const pos = line.toString('latin1', tab + 1, line.indexOf(TAB, tab + 1));
  return { chrom: line.toString('utf8', 0, tab), pos: parseInt(pos) };
}

export const idOf = (id: string): string | undefined => (id === '.' || id === '' ? undefined : id);

export const failedFilterOf = (filter: string): string | undefined =>
  filter === 'PASS' || filter === '.' ? undefined : filter;

export function parseHead(line: Buffer, sampleCount: number): RecordHead {
  if (line[0] === HASH) {
    throw new DataError(
      'only the header may start with #; remove the line, or join VCFs with bcftools concat',
    );
  }
  let end = -1;
  for (let column = 0; column < FIXED_COLUMNS; column++) {
    end = line.indexOf(TAB, end + 1);
    if (end < 0) throw wrongWidth(line, sampleCount);
  }
  const [chrom, pos, id, ref, alt, , filter, info, format] = line
    .toString('utf8', 0, end)
    .split('\t');
  if (!/^0*\d{1,15}$/.test(pos))
    throw new DataError(`POS ${quote(pos)} is not a whole number; mend it`);
  const bases = alt === '.' ? [ref] : [ref, ...alt.split(',', MOST_ALLELES)];
  if (bases.length > MOST_ALLELES) throw tooManyAlleles();
  const labels = info.startsWith(LABELS_KEY)
    ? info.slice(LABELS_KEY.length).split(';', 1)[0].split(',', MOST_ALLELES)
    : [];
  return {
    chrom,
    pos: Number(pos),
    id: idOf(id),
    alleleNames: labels.length === bases.length ? labels : bases,
    alleleCount: bases.length,
    failedFilter: failedFilterOf(filter),
    format: format.split(':', MOST_FIELDS),
    callsStart: end + 1,
  };
}

function fieldAt(line: Buffer, start: number): string[] {
  const end = line.indexOf(TAB, start);
  return line.toString('utf8', start, end < 0 ? line.length : end).split(':', MOST_FIELDS);
}

/** PS should be a number, but some files have words; those are hashed. */
function phaseSetOf(text = '.'): number {
  if (text === '.') return 0;
  if (/^\d{1,9}$/.test(text)) return Number(text);
  return [...text.slice(0, MOST_FIELDS)].reduce(
    (hash, letter) => (hash * 131 + letter.charCodeAt(0)) % 0x7fffffff,
    1,
  );
}

function badCall(line: Buffer, start: number, sample: string, fault: string): DataError {
  return new DataError(`sample ${sample} has the call ${quote(fieldAt(line, start)[0])}, ${fault}`);
}

/** Reads the calls straight from the bytes. GT must be the first field, as the format demands. */
export function parseCalls(
  line: Buffer,
  head: RecordHead,
  samples: readonly string[],
  depths: DepthFilter,
): Variant {
  const { chrom, pos, id, alleleNames, failedFilter, alleleCount } = head;
  const alleles = new Int32Array(2 * samples.length);
  const phaseSets = new Int32Array(samples.length);
  const phaseSetField = head.format.indexOf('PS');
  const hasDepths = depths.appliesTo(head.format);
  const end = line.length;
  let at = head.callsStart;

  for (let sample = 0; sample < samples.length; sample++) {
    if (at >= end) throw wrongWidth(line.subarray(0, at - 1), samples.length);
    const start = at;
    let first = MISSING;
    let second = ABSENT;
    let ploidy = 0;
    let called = 0;
    let separator = PIPE;
    // VCF 4.4 allows a phase mark before the first allele.
    if (line[at] === PIPE || line[at] === SLASH) at++;
    for (;;) {
      let allele = MISSING;
      if (at < end && line[at] === DOT) at++;
      else {
        const digitsStart = at;
        for (allele = 0; at < end && line[at] >= ZERO && line[at] <= ZERO + 9; at++) {
          allele = allele * 10 + line[at] - ZERO;
        }
        if (at === digitsStart) throw badCall(line, start, samples[sample], NOT_A_GENOTYPE);
        if (allele >= alleleCount) throw badCall(line, start, samples[sample], BEYOND_ALT);
        called++;
      }
      if (ploidy++ === 0) first = allele;
      else second = allele;
      if (at >= end || (line[at] !== SLASH && line[at] !== PIPE)) break;
      separator = line[at++];
    }
    if (at < end && line[at] !== COLON && line[at] !== TAB) {
      throw badCall(line, start, samples[sample], NOT_A_GENOTYPE);
    }
    if (ploidy > 2 && called > 0) throw badCall(line, start, samples[sample], POLYPLOID);

    const isCalled = called === ploidy && (!hasDepths || depths.keeps(line, at));
    alleles[2 * sample] = isCalled ? first : MISSING;
    alleles[2 * sample + 1] = isCalled ? second : MISSING;
    if (separator === SLASH) phaseSets[sample] = UNPHASED;
    else if (phaseSetField >= 0)
      phaseSets[sample] = phaseSetOf(fieldAt(line, start)[phaseSetField]);
    while (at < end && line[at] !== TAB) at++;
    at++;
  }
  if (at < end && line.toString('latin1', at).trim() !== '') throw wrongWidth(line, samples.length);
  return { chrom, pos, id, alleleNames, failedFilter, alleleCount, alleles, phaseSets };
}
