// Tells a text format by its first lines, for pipes and for files whose names say nothing.
import { DataError } from '@thalweg/cli/errors';
import { splitCells } from '@thalweg/tables';
import type { GenotypeFormat } from '../formats.js';
import { dosageOfText, NOT_A_DOSAGE } from './dosage-codes.js';
import { findTableStart, isHeaderless } from './dosage-table.js';
import { PED_LABELS, PED_LETTERS } from './ped.js';
import { isAllele } from './structure-layout.js';
import { faultAt, type Decoder, type Line } from './text.js';
import { Words } from './words.js';

export const LINES_TO_DETECT = 24;
const WORDS_INSPECTED = 200;
/** Among this many dosages there is surely a 0. */
const MANY_CALLS = 40;

/** A stray cell should be reported by the right reader, so it must not change the verdict. */
const mostly = <T>(items: readonly T[], test: (item: T) => boolean, share = 0.8): boolean =>
  items.length > 0 && items.filter(test).length >= share * items.length;

const isDosage = (cell: string): boolean => dosageOfText(cell.trim()) !== NOT_A_DOSAGE;

/** Alleles numbered 1 and 2 look like dosages, but for the lack of a 0. */
function areDosages(cells: readonly string[]): boolean {
  const hasZero = cells.some((cell) => dosageOfText(cell.trim()) === 0);
  return mostly(cells, isDosage) && (hasZero || cells.length < MANY_CALLS);
}

function isPed(rows: readonly string[][]): boolean {
  const alleles = rows.flatMap((cells) => cells.slice(PED_LABELS));
  const isLetter = (cell: string): boolean => PED_LETTERS.test(cell.toUpperCase());
  if (alleles.some(isLetter) && mostly(alleles, (cell) => cell === '0' || isLetter(cell))) {
    return mostly(rows, (cells) => /^-?\d$/.test(cells[4]));
  }
  const isFounder = (cells: string[]): boolean =>
    cells[2] === '0' && cells[3] === '0' && /^[012]$/.test(cells[4]);
  const isUnique = new Set(rows.map((cells) => cells.slice(0, 2).join(' '))).size === rows.length;
  return (
    isUnique && mostly(rows, isFounder) && mostly(alleles, (cell) => /^[0-4]$/.test(cell), 0.95)
  );
}

function isDosageTable(lines: readonly Line[], decode: Decoder): boolean {
  try {
    const start = findTableStart(lines.slice(0, 5), decode);
    if (!start || isHeaderless(start)) return false;
    const { delimiter, labels, names, body } = start;
    if (delimiter === ',' || delimiter === ';' || labels[0] === 'FID' || names[1] === '(C)M')
      return true;
    if (labels.length > 1) return false;
    const rows = body.map(({ bytes }) => splitCells(decode(bytes), delimiter));
    const calls = rows.flatMap((cells) => cells.slice(1, WORDS_INSPECTED));
    const isOurs = labels[0] === 'sample' && !/^pop/i.test(names[0]);
    return (
      mostly(rows, (cells) => Math.abs(cells.length - 1 - names.length) <= +isOurs, 0.5) &&
      rows[0][0] !== rows[1]?.[0] &&
      (isOurs
        ? mostly(calls, isDosage, 0.5)
        : calls.every((cell) => !/^[34]$/.test(cell)) && areDosages(calls)) &&
      (isOurs || !names.every(isAllele) || labels[0] === '')
    );
  } catch (error) {
    if (error instanceof DataError) return false;
    throw error;
  }
}

export function detectFormat(lines: readonly Line[], decode: Decoder): GenotypeFormat {
  const words = new Words(decode);
  const rows = lines.map(({ bytes }) => words.split(bytes).texts(WORDS_INSPECTED));
  const loose = new Words(decode, ',;');
  const looseRows = lines.map(({ bytes }) => loose.split(bytes).texts(WORDS_INSPECTED));

  if (mostly(rows, (cells) => cells.length === 1 && /^\d+$/.test(cells[0]), 0.5)) return 'geno';
  const startsWithCalls = looseRows.every((cells) =>
    cells.slice(0, 2).every((cell) => isDosage(cell)),
  );
  const isHeaded = lines.length > 0 && /^[\t,;]/.test(lines[0].bytes.toString('latin1', 0, 1));
  if (startsWithCalls && !isHeaded && areDosages(looseRows.flat())) return 'lfmm';
  if (isPed(rows)) return 'ped';
  const isTriples =
    mostly(rows, (cells) => cells.length === 3 && isDosage(cells[2])) &&
    isDosage(rows[0][2] ?? 'none');
  if (isDosageTable(lines, decode)) return 'dosage';
  if (isTriples && rows[0][1] !== rows[1]?.[1]) return 'ancestrymap';
  if (mostly(rows.slice(-4), (cells) => cells.length > 1 && isAllele(cells[cells.length - 1]), 0.5))
    return 'structure';
  if (lines.length === 0)
    throw new DataError('it has no #CHROM line and no genotypes; check how it was made');
  throw faultAt(
    lines[0],
    'this is not a VCF, nor plainly in another genotype format; name the format with --from',
  );
}
