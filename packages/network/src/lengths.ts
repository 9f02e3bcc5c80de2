import { count, DataError, listSome, quote, type Log } from '@thalweg/cli/errors';
import { hasNoLength } from './graph.js';
import { idText, REACH_PART } from './network.js';
import { numberIn } from './reach-columns.js';
import type { SourceReach } from './source-reach.js';
import { lineKm } from './sphere.js';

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

/** A reach that is this many times its line, or its line this many times it, is in other units or blank. */
const ODD_RATIO = 100;
/** Shorter lines are lost in the rounding of their lengths. */
const LEAST_CHECKED_KM = 0.05;
const LEAST_REACHES_FOR_SCALE = 10;

function convertMetres(sources: readonly SourceReach[], idColumn: string, column: string): string {
  const inKm = /km$/i.test(column) ? column : `${column}_KM`;
  for (const source of sources) {
    const { attributes } = source;
    const length = statedLength(source, idColumn, column);
    const whole = length / ((attributes[REACH_PART] as number | undefined) || 1);
    source.attributes = { ...attributes, [column]: whole, [inKm]: length / 1000 };
  }
  return inKm;
}

/** Holds the stated lengths against the lines, and converts metres. Returns the column that is in km. */
export function lengthsInKm(
  sources: readonly SourceReach[],
  idColumn: string,
  column: string,
  log: Log,
): string {
  const measured = Float64Array.from(sources, measure);
  const ratios = measured.map((km, i) => statedLength(sources[i], idColumn, column) / km);
  const sorted = ratios.filter(Number.isFinite).sort();
  const [low, usual, high] = [0.25, 0.5, 0.75].map(
    (share) => sorted[Math.floor(share * sorted.length)],
  );
  const evidence = `is about ${usual?.toPrecision(4)} times the km that the lines measure`;
  // Feet start at 3,281, and degrees are under 1/100.
  const isMetres = usual > 500 && usual < 2500;
  if (!isMetres && (usual > ODD_RATIO || usual < 1 / 50)) {
    log.warn(`${column} is taken as km, but ${evidence}; give --length a column in km or metres`);
    return column;
  }

  const unit = isMetres ? 1000 : 1;
  const odd = sources.filter(
    (_, i) =>
      measured[i] > LEAST_CHECKED_KM && Math.abs(Math.log(ratios[i] / unit)) > Math.log(ODD_RATIO),
  );
  if (odd.length > 0) {
    log.warn(
      `${column} is 0, or in other units than the rest, on ${count(odd.length, 'reach', 'reaches')}: ` +
        `${listSome(odd.map(({ attributes }) => idText(attributes[idColumn])))}; routes over them will be wrong until you mend it`,
    );
  }
  // Simplified lines are each shorter than their river by another amount; one factor for all is a scale.
  if (
    sorted.length >= LEAST_REACHES_FOR_SCALE &&
    high / low < 1.05 &&
    Math.abs(usual / unit - 1) > 0.05
  ) {
    log.warn(
      `${column} is off by a factor of ${(usual / unit).toPrecision(3)} throughout, as in miles or Web Mercator; give --length a true one, or drop the column to have the lines measured`,
    );
  }
  if (!isMetres) return column;
  const inKm = convertMetres(sources, idColumn, column);
  log.warn(`${column} ${evidence}, so it is taken to be in metres; ${inKm} now holds it in km`);
  return inKm;
}
