import { createHash } from 'node:crypto';
import type { Run } from '@thalweg/cli';
import { extensionOf } from '@thalweg/cli/io';
import { REPORT_SCRIPT, reportPage, toSvg, type Figure, type Report } from '@thalweg/plots';
import { warnOfMissingLetters } from './font.js';

export const FIGURE_FORMATS = ['svg', 'pdf', 'png'] as const;
export type FigureFormat = (typeof FIGURE_FORMATS)[number];
export const USUAL_DPI = 300;

export const formatOfName = (path: string): FigureFormat | undefined =>
  FIGURE_FORMATS.find((format) => extensionOf(path) === `.${format}`);

/** In the format that the name says, by default SVG. */
export async function writeFigure(
  path: string,
  figure: Figure,
  { outputs, log }: Run,
  {
    format = formatOfName(path) ?? 'svg',
    dpi = USUAL_DPI,
  }: { format?: FigureFormat; dpi?: number } = {},
): Promise<void> {
  if (format === 'svg') return outputs.write(path, [toSvg(figure)]);
  await warnOfMissingLetters(figure, path, log);
  const bytes =
    format === 'pdf'
      ? (await import('./pdf.js')).toPdf(figure)
      : (await import('./png.js')).toPng(figure, dpi);
  await outputs.write(path, [await bytes]);
}

export function writeReport(
  path: string,
  report: Omit<Report, 'step'>,
  { outputs, step }: Run,
): Promise<void> {
  const digest = createHash('sha256').update(REPORT_SCRIPT).digest('base64');
  return outputs.write(path, [reportPage({ ...report, step }, digest)]);
}
