import { bin, max, nice } from 'd3-array';
import { drawAxes } from '../axes.js';
import { Canvas, rectangle } from '../canvas.js';
import { BLUE, WHITE } from '../colours.js';
import { drawFootnote } from '../legends.js';
import type { Figure, Style } from '../scene.js';
import { briefNumber } from '../text.js';

const BINS = 20;

export function snapFigure(
  sites: readonly { name: string; snapKm: number }[],
  style: Style = {},
): Figure {
  const farthest = sites.filter(({ snapKm }) => snapKm >= 0).sort((a, b) => b.snapKm - a.snapKm);
  const canvas = new Canvas(
    'How far the sites were moved to the river',
    style,
    (width) => 0.65 * width,
  );
  const named = farthest
    .slice(0, 2)
    .map(({ name, snapKm }) => `${name} (${briefNumber(snapKm)} km)`);
  drawFootnote(canvas, `Farthest: ${named.join(', ') || 'not known'}`);
  const domain = nice(0, 1.001 * (farthest.at(0)?.snapKm || 1), BINS);
  const bins = bin().domain(domain).thresholds(BINS)(farthest.map(({ snapKm }) => snapKm));
  const { at } = drawAxes(
    canvas,
    canvas.box,
    { label: 'Distance moved (km)', domain },
    {
      label: 'Sites',
      domain: [0, max(bins, ({ length }) => length) || 1],
      isWhole: true,
      isTight: true,
    },
  );
  const bars = bins
    .filter(({ length }) => length > 0)
    .map(({ x0 = 0, x1 = 0, length }) => {
      const [[left, top], [right, bottom]] = [at(x0, length), at(x1, 0)];
      return rectangle({ left, top, right, bottom: bottom - 0.4 });
    });
  canvas.path(bars.join(''), { fill: BLUE, stroke: WHITE, width: 0.3 });
  return canvas.finish();
}
