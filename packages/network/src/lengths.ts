import { DataError, quote, type Log } from '@thalweg/cli/errors';
import { hasNoLength } from './graph.js';
import { idText, REACH_PART } from './network.js';
import { numberIn } from './reach-columns.js';
import type { SourceReach } from './source-reach.js';
import { lineKm } from './sphere.js';

const LINES_SAMPLED = 1000;
const DECIMAL_COMMA = /^\s*\d+,\d+\s*$/;
const MAYBE_THOUSANDS = /^\s*[1-9]\d{0,2},\d{3}\s*$/;

export const measure = ({ lines }: SourceReach): number =>
  lines.reduce((km, line) => km + lineKm(line), 0);

export function statedLength(source: SourceReach, idColumn: string, column: string): number {
  const { number, attributes } = source;
  const length = numberIn(attributes[column]);
  if (length !== undefined && length >= 0) return length;
  if (source.lines.every(hasNoLength)) return 0;
  throw new DataError(
    `feature ${number} (${idColumn} ${idText(attributes[idColumn])}): ${column} is ` +
      `${quote(attributes[column] ?? null)}, not a length; mend it, or choose another with --length`,
  );
}

/** Text such as `0,5` becomes a number, unless every such comma might mark thousands. */
export function readDecimalCommas(sources: readonly SourceReach[], column: string): void {
  const textOf = ({ attributes: { [column]: value } }: SourceReach): string =>
    typeof value === 'string' ? value : '';
  const withComma = sources.filter((source) => DECIMAL_COMMA.test(textOf(source)));
  if (withComma.every((source) => MAYBE_THOUSANDS.test(textOf(source)))) return;
  for (const source of withComma) {
    source.attributes = {
      ...source.attributes,
      [column]: Number(textOf(source).replace(',', '.')),
    };
  }
}

/** On a piece of a split reach, the length column is the piece's and all others are the whole's. */
export function switchLengthColumn(source: SourceReach, from: string, to: string): void {
  const part = source.attributes[REACH_PART];
  if (typeof part !== 'number' || part === 1) return;
  const [oldKm, newKm] = [from, to].map((column) => numberIn(source.attributes[column]) ?? NaN);
  source.attributes = { ...source.attributes, [from]: oldKm / part, [to]: newKm * part };
}

/** Holds the stated lengths against the lines, and converts metres. Returns the column that is in km. */
export function lengthsInKm(
  sources: readonly SourceReach[],
  idColumn: string,
  column: string,
  log: Log,
): string {
  let [stated, measured] = [0, 0];
  for (let i = 0; i < sources.length; i += Math.ceil(sources.length / LINES_SAMPLED)) {
    stated += statedLength(sources[i], idColumn, column);
    measured += measure(sources[i]);
  }
  const ratio = stated / measured;
  const evidence = `is ${ratio.toPrecision(4)} times the km that the lines measure`;
  // Simplified lines are shorter than their rivers. Feet start at 3,281.
  if (ratio > 500 && ratio < 2500) {
    const inKm = /km$/i.test(column) ? column : `${column}_KM`;
    for (const source of sources) {
      const { attributes } = source;
      const length = statedLength(source, idColumn, column);
      const whole = length / ((attributes[REACH_PART] as number | undefined) || 1);
      source.attributes = { ...attributes, [column]: whole, [inKm]: length / 1000 };
    }
    log.warn(`${column} ${evidence}, so it is taken to be in metres; ${inKm} now holds it in km`);
    return inKm;
  }
  // Real lines are within a few percent; these bounds catch feet and degrees.
  if (ratio > 100 || ratio < 1 / 50) {
    log.warn(`${column} is taken as km, but ${evidence}; give --length a column in km or metres`);
  }
  return column;
}
