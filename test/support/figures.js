import { spawnSync } from 'node:child_process';
import { needs } from './shell.js';

export const ODD_NAME = "<b>&'(x):,";
/** Gives the toy river's site A that name. */
export const odd = (text) => text.replace(/\bA\b/g, () => ODD_NAME);

const found = (program) =>
  spawnSync('sh', ['-c', `command -v ${program}`], { encoding: 'utf8' }).stdout.trim();
export const CHROMIUM = found('chromium');
export const needsChromium = needs(CHROMIUM !== '', 'chromium', process.env.THALWEG_TEST_PEERS);
export const needsPoppler = needs(
  found('pdftotext') !== '',
  'pdftotext',
  process.env.THALWEG_TEST_PEERS,
);

export const textsOf = (svg) =>
  Array.from(svg.matchAll(/<text x="(.*?)" y="(.*?)"[^>]*>([^<]*)<\/text>/g), ([, x, y, text]) => ({
    x: +x,
    y: +y,
    text: text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)),
  }));

export const wordsOf = (svg) => textsOf(svg).map(({ text }) => text);

/** The points of the paths in this colour. With `dots`, only those that stand alone. */
export function pointsOf(svg, colour, { dots = false } = {}) {
  const paths = svg.match(new RegExp(`<path d="[^"]*"[^>]*"${colour}"`, 'g')) ?? [];
  const point = dots ? /M([-\d.]+) ([-\d.]+)h/g : /[ML]([-\d.]+) ([-\d.]+)/g;
  return Array.from(paths.join().matchAll(point), ([, x, y]) => [+x, +y]);
}

/** Reads points off a figure's one pair of linear axes, as a reader would: by the ticks' numbers. */
export function readOff(svg, points) {
  const ticks = Array.from(
    svg.matchAll(/<path d="M(\S+) ([\d.]+)L(\S+) ([\d.]+)"[^>]*>\n<text[^>]*>([−\d.]+)</g),
    ([, x0, y0, x1, , text]) => ({
      axis: x0 === x1 ? 0 : 1,
      at: x0 === x1 ? +x0 : +y0,
      value: +text.replace('−', '-'),
    }),
  );
  const scales = [0, 1].map((axis) => {
    const own = ticks.filter((tick) => tick.axis === axis);
    const [a, b] = [own[0], own.at(-1)];
    return (at) => (a ? a.value + ((at - a.at) * (b.value - a.value)) / (b.at - a.at) : NaN);
  });
  return points.map((point) => point.map((at, axis) => scales[axis](at)));
}
