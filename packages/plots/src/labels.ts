import { rectangle, type Canvas } from './canvas.js';
import { GREY, INK, WHITE } from './colours.js';
import type { Box, Point } from './scene.js';
import { shorten, SMALL_TEXT, textWidth } from './text.js';

export interface Label {
  text: string;
  at: Point;
  fill?: string;
}

const LONGEST_LABEL = 64;
/** With more, so few would find room that they would only hide the data. */
export const MOST_LABELS = 80;
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

const away = ({ left, top, right, bottom }: Box, [x, y]: Point): number =>
  Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));

const around = ([x, y]: Point, across: number, down: number): Box => ({
  left: x - across,
  right: x + across,
  top: y - down,
  bottom: y + down,
});

/**
 * Names points, each on the side that covers least of `ink` and no other name or point.
 * A name with no such side, or that would lie as near to another point, is left out. Returns how
 * many are drawn.
 */
export function drawLabels(
  canvas: Canvas,
  labels: readonly Label[],
  within: Box,
  { ink = [], isBacked = false }: { ink?: readonly Point[]; isBacked?: boolean } = {},
): number {
  const gap = 2.4;
  const taken = labels.map(({ at }) => around(at, gap - 0.5, gap - 0.5));
  const covered = (box: Box): number =>
    ink.reduce(
      (sum, [x, y]) => sum + +(x > box.left && x < box.right && y > box.top && y < box.bottom),
      0,
    );
  for (const { text: whole, at, fill = INK } of labels) {
    const text = shorten(whole, LONGEST_LABEL, SMALL_TEXT);
    const [across, down] = [textWidth(text, SMALL_TEXT) / 2, SMALL_TEXT / 2];
    const [best] = SIDES.map(([dx, dy]) =>
      around([at[0] + dx * (across + gap), at[1] + dy * (down + gap)], across, down),
    )
      .filter((box) => box.left >= within.left && box.right <= within.right)
      .filter((box) => box.top >= within.top && box.bottom <= within.bottom)
      .filter((box) => !taken.some((other) => overlap(box, other)))
      .filter((box) =>
        labels.every(
          (other) =>
            away(box, other.at) > away(box, at) + 1 ||
            Math.hypot(other.at[0] - at[0], other.at[1] - at[1]) < 0.01,
        ),
      )
      .map((box) => ({ box, cost: covered(box) }))
      .sort((a, b) => a.cost - b.cost);
    if (!best) continue;
    taken.push(best.box);
    if (isBacked) canvas.path(rectangle(best.box), { fill: WHITE });
    canvas.text(text, [best.box.left + across, best.box.top + down], {
      size: SMALL_TEXT,
      anchor: 'middle',
      fill,
    });
  }
  return taken.length - labels.length;
}

/** Says so, in the bottom right corner of the box, if some things have no name. */
export function drawNamedCount(
  canvas: Canvas,
  { right, bottom }: Box,
  named: number,
  all: number,
): void {
  if (named === all) return;
  canvas.text(`${named} of ${all} named`, [right, bottom - 3.5], {
    size: SMALL_TEXT,
    anchor: 'end',
    fill: GREY,
  });
}

/** Names in a row or column: every `step`th finds room. */
export const nameStep = (names: number, room: number): number =>
  Math.max(1, Math.ceil((names * SMALL_TEXT) / room - 1e-9));
