import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { listSome, type Log } from '@thalweg/cli/errors';
import type { Figure } from '@thalweg/plots';

export const readFromPackage = (path: string): Buffer =>
  readFileSync(createRequire(import.meta.url).resolve(path));

let font: Buffer | undefined;

/** It comes with Thalweg, so a figure is the same on every machine. */
export const fontBytes = (): Buffer =>
  (font ??= readFromPackage('dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf'));

export async function warnOfMissingLetters(
  { marks }: Figure,
  path: string,
  log: Log,
): Promise<void> {
  const text = marks.map((mark) => (mark.kind === 'text' ? mark.text : '')).join('');
  const unusual = [...new Set(text.replace(/[ -\u017f−…₀₁Δ]/g, ''))];
  if (unusual.length === 0) return;
  const face = (await import('fontkit')).create(fontBytes());
  const missing = unusual.filter(
    (letter) => !face.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0),
  );
  if (missing.length === 0) return;
  log.warn(`${path}: the font has no ${listSome(missing)}, which show as boxes; an SVG keeps them`);
}
