import { drawTicksBelow, scaleOf, ticksOf } from './axes.js';
import { rectangle, type Canvas } from './canvas.js';
import { GREY, RAMP, SHADES, type Shading } from './colours.js';
import { widthOf } from './scene.js';
import { LINE_HEIGHT, shorten, SMALL_TEXT, textWidth } from './text.js';

// Each of these takes its room from the foot of the canvas.

export interface KeyEntry {
  text: string;
  colour: string;
  shape?: 'dot' | 'line' | 'dashes' | 'square';
}

export const COLOUR_BAR_HEIGHT = 29;
const SYMBOL_WIDTH = 11;

export function drawKey(canvas: Canvas, entries: readonly KeyEntry[]): void {
  const { box } = canvas;
  let [x, row] = [0, 0];
  const placed = entries.map((entry) => {
    const text = shorten(entry.text, widthOf(box) - SYMBOL_WIDTH, SMALL_TEXT);
    const width = SYMBOL_WIDTH + textWidth(text, SMALL_TEXT);
    if (x > 0 && x + width > widthOf(box)) [x, row] = [0, row + 1];
    const left = box.left + x;
    x += width + 7;
    return { ...entry, text, left, row };
  });
  if (placed.length === 0) return;
  box.bottom -= (row + 1) * LINE_HEIGHT + 1;
  for (const { text, colour, shape = 'dot', left, row } of placed) {
    const y = box.bottom + 1 + (row + 0.5) * LINE_HEIGHT;
    if (shape === 'dot') canvas.dots([[left + 5, y]], 1.8, colour);
    else if (shape === 'square') {
      canvas.path(rectangle({ left: left + 3, right: left + 8, top: y - 2.5, bottom: y + 2.5 }), {
        fill: colour,
      });
    } else {
      const isDashed = shape === 'dashes';
      canvas.line(
        [
          [left + 1, y],
          [left + 8, y],
        ],
        { stroke: colour, width: isDashed ? 0.6 : 1.3, isDashed },
      );
    }
    canvas.text(text, [left + SYMBOL_WIDTH, y], { size: SMALL_TEXT });
  }
}

export function drawColourBar(
  canvas: Canvas,
  { domain, isLog, isClipped }: Shading,
  label: string,
): void {
  const { box } = canvas;
  const width = Math.min(170, widthOf(box) - 20);
  const left = box.left + (widthOf(box) - width) / 2;
  box.bottom -= COLOUR_BAR_HEIGHT;
  const [top, bottom] = [box.bottom + 12, box.bottom + 17];
  const text =
    (canvas.style.legend ?? label) +
    (isLog ? ', log scale' : '') +
    (isClipped ? ' (the lowest 2% lie off it)' : '');
  canvas.text(shorten(text, widthOf(box)), [left + width / 2, top - 6], { anchor: 'middle' });
  // Each shade runs on under the next, so that no seam shows.
  RAMP.forEach((fill, shade) =>
    canvas.path(
      rectangle({ left: left + (width * shade) / SHADES, right: left + width, top, bottom }),
      { fill },
    ),
  );
  const axis = { domain, isLog, isTight: true };
  drawTicksBelow(canvas, ticksOf(axis, 5), scaleOf(axis, left, left + width), bottom);
}

export function drawFootnote(canvas: Canvas, text: string): void {
  const { box } = canvas;
  box.bottom -= LINE_HEIGHT;
  const fitting = shorten(text, widthOf(box), SMALL_TEXT);
  canvas.text(fitting, [box.left, box.bottom + 5.5], { size: SMALL_TEXT, fill: GREY });
}
