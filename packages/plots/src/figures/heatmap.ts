import { pairValues } from '@thalweg/numerics';
import { Canvas } from '../canvas.js';
import { PALE, RAMP, SHADES, shadingOf, WHITE } from '../colours.js';
import { nameStep } from '../labels.js';
import { COLOUR_BAR_HEIGHT, drawColourBar, drawFootnote, drawKey } from '../legends.js';
import { heightOf, widthOf, type Figure, type Style } from '../scene.js';
import { shorten, SMALL_TEXT, textWidth } from '../text.js';
import type { NamedMatrix } from './pairs.js';

export function heatmapFigure(
  { label, matrix }: NamedMatrix,
  { isLog = false, ...style }: Style & { isLog?: boolean } = {},
): Figure {
  const { names, values } = matrix;
  const n = names.length;
  const canvas = new Canvas(
    `${label}, between each pair`,
    style,
    (width) => width + COLOUR_BAR_HEIGHT + 4,
  );
  const { box } = canvas;
  const longest = names.reduce((most, name) => Math.max(most, textWidth(name, SMALL_TEXT)), 0);
  const room = Math.min(longest, 0.25 * Math.min(widthOf(box), heightOf(box)));
  const pairs = pairValues(matrix);
  const shading = shadingOf(pairs, isLog);
  if (pairs.some((value) => shading.shadeOf(value) < 0)) {
    drawKey(canvas, [{ text: isLog ? 'no value above 0' : 'NA', colour: PALE, shape: 'square' }]);
  }
  drawColourBar(canvas, shading, label);
  const sideNow = (): number => Math.min(widthOf(box), heightOf(box)) - room - 2;
  const step = nameStep(n, sideNow() < n * SMALL_TEXT ? sideNow() - 9 : sideNow());
  if (step > 1) drawFootnote(canvas, `One row in ${step} is named`);

  const side = sideNow();
  const [left, top] = [box.left + room + 2, box.top];
  canvas.cells(
    { left, top, right: left + side, bottom: top + side },
    [n, n],
    [...RAMP, PALE, WHITE],
    (column, row) => {
      const shade = shading.shadeOf(values[row * n + column]);
      return column === row ? SHADES + 1 : shade < 0 ? SHADES : shade;
    },
  );
  for (let i = 0; i < n; i += step) {
    const [name, offset] = [shorten(names[i], room, SMALL_TEXT), ((i + 0.5) * side) / n];
    canvas.text(name, [left - 2, top + offset], { size: SMALL_TEXT, anchor: 'end' });
    canvas.text(name, [left + offset, top + side + 2], {
      size: SMALL_TEXT,
      anchor: 'end',
      isUpright: true,
    });
  }
  return canvas.finish();
}
