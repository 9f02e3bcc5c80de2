export const TEXT_SIZE = 7;
export const SMALL_TEXT = 6;
export const LINE_HEIGHT = 9;

/** In ems, a little over those of DejaVu Sans Condensed, and of Arial where that stands in. */
const WIDTHS: [RegExp, number][] = [
  [/[ijl.,:;'|! I]/, 0.29],
  [/[frt()[\]/-]/, 0.38],
  [/[mwMW@%…]/, 0.9],
  [/[A-Z&<>=+−#]/, 0.7],
  [/[ -\u052f]/, 0.575],
];

export function textWidth(text: string, size = TEXT_SIZE): number {
  const ems = (letter: string): number => WIDTHS.find(([kind]) => kind.test(letter))?.[1] ?? 1;
  return size * Array.from(text).reduce((sum, letter) => sum + ems(letter), 0);
}

/** Cuts from the middle, since names often differ only at their ends. */
export function shorten(text: string, room: number, size = TEXT_SIZE): string {
  if (textWidth(text, size) <= room + 1e-6) return text;
  const letters = Array.from(text);
  for (let kept = Math.min(letters.length - 1, Math.floor((4 * room) / size)); kept > 1; kept--) {
    const tail = kept >> 1;
    const short = [...letters.slice(0, kept - tail), '…', ...letters.slice(-tail)].join('');
    if (textWidth(short, size) <= room) return short;
  }
  return '…';
}

/** XML allows no control characters, even escaped. */
export const printable = (text: string): string =>
  text.replace(/\p{Cc}/gu, ' ').replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');

/** For the text and the quoted attributes of SVG and HTML. */
export const escapeMarkup = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (letter) => `&#${letter.charCodeAt(0)};`);

export function briefNumber(value: number, digits = 3): string {
  if (Number.isNaN(value)) return 'NA';
  const rounded = Math.abs(value) >= 10 ** digits ? Math.round(value) : +value.toPrecision(digits);
  const isExtreme = rounded !== 0 && (Math.abs(rounded) < 1e-4 || Math.abs(rounded) >= 1e15);
  return (isExtreme ? (+value.toPrecision(digits)).toExponential() : String(rounded)).replace(
    /^-/,
    '−',
  );
}
