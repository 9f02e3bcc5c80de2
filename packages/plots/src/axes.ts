import { scaleLinear, scaleLog } from 'd3-scale';
import type { Canvas } from './canvas.js';
import { heightOf, widthOf, type Box, type Point } from './scene.js';
import { briefNumber, LINE_HEIGHT, shorten, SMALL_TEXT, textWidth } from './text.js';

export interface Tick {
  value: number;
  text: string;
}

export interface Axis {
  label: string;
  domain: readonly [number, number];
  isLog?: boolean;
  isWhole?: boolean;
  /** The data reach the ends of the axis, with no margin. */
  isTight?: boolean;
  /** In place of round numbers. */
  ticks?: Tick[];
}

export interface Plot {
  box: Box;
  at: (x: number, y: number) => Point;
}

const TICK = 2.5;
const MARGIN_SHARE = 0.04;

export function ticksOf(
  { domain, isLog, isWhole, ticks }: Omit<Axis, 'label'>,
  most: number,
): Tick[] {
  if (ticks) return ticks;
  const scale = scaleLinear().domain(domain);
  if (isLog && domain[1] >= 10 * domain[0]) {
    const all = scaleLog().domain(domain).ticks(10);
    const led = (by: RegExp): number[] => all.filter((value) => by.test(value.toExponential(0)));
    const values = led(/^[125]/).length <= most + 1 ? led(/^[125]/) : led(/^1/);
    return values.map((value) => ({ value, text: briefNumber(value) }));
  }
  const largest = Math.max(...domain.map(Math.abs));
  // One number alone would not give the scale.
  const wanted = [most, most + 1, most + 2].find((each) => scale.ticks(each).length > 1) ?? 5;
  const format = scale.tickFormat(wanted, largest < 1e-3 || largest >= 1e7 ? '~e' : '~f');
  return scale
    .ticks(wanted)
    .filter((value) => !isWhole || Number.isInteger(value))
    .map((value) => ({ value, text: value === 0 ? '0' : format(value) }));
}

export function scaleOf(
  { domain, isLog, isTight }: Omit<Axis, 'label'>,
  from: number,
  to: number,
): (value: number) => number {
  const margin = isTight ? 0 : MARGIN_SHARE * (to - from);
  return (isLog ? scaleLog() : scaleLinear()).domain(domain).range([from + margin, to - margin]);
}

/** Ticks under a level line. Those whose text would touch the last one's are left out. */
export function drawTicksBelow(
  canvas: Canvas,
  ticks: readonly Tick[],
  place: (value: number) => number,
  y: number,
): void {
  let end = -Infinity;
  for (const { value, text } of ticks) {
    const [x, half] = [place(value), textWidth(text, SMALL_TEXT) / 2];
    const middle = Math.max(half, Math.min(x, canvas.width - half));
    if (middle - half < end + 2) continue;
    end = middle + half;
    canvas.line([
      [x, y],
      [x, y + TICK],
    ]);
    canvas.text(text, [middle, y + TICK + 4.5], { anchor: 'middle', size: SMALL_TEXT });
  }
}

/** Takes the room for both axes from the box. `indent` lines several panels up. */
export function drawAxes(canvas: Canvas, outer: Box, x: Axis, y: Axis, indent = 0): Plot {
  const [xLabel, yLabel] = [
    x.label && (canvas.style.xLabel ?? x.label),
    y.label && (canvas.style.yLabel ?? y.label),
  ];
  const yTicks = ticksOf(y, Math.max(2, Math.floor(heightOf(outer) / 32))).map(
    ({ value, text }) => ({
      value,
      text: shorten(text, 0.4 * widthOf(outer), SMALL_TEXT),
    }),
  );
  const widest = yTicks.reduce((most, { text }) => Math.max(most, textWidth(text, SMALL_TEXT)), 0);
  const box = {
    left: outer.left + Math.max(indent, widest + TICK + 2 + (yLabel ? LINE_HEIGHT + 2 : 0)),
    right: outer.right - 3,
    top: outer.top + 2,
    bottom: outer.bottom - (x.ticks?.length === 0 ? 3 : 12) - (xLabel ? LINE_HEIGHT : 0),
  };
  const [across, up] = [scaleOf(x, box.left, box.right), scaleOf(y, box.bottom, box.top)];
  if (y.ticks?.length !== 0)
    canvas.line([
      [box.left, box.top],
      [box.left, box.bottom],
    ]);
  canvas.line([
    [box.left, box.bottom],
    [box.right, box.bottom],
  ]);
  drawTicksBelow(
    canvas,
    ticksOf(x, Math.max(2, Math.floor(widthOf(box) / 38))),
    across,
    box.bottom,
  );
  let last = Infinity;
  for (const { value, text } of yTicks) {
    if (Math.abs(up(value) - last) < SMALL_TEXT) continue;
    last = up(value);
    canvas.line([
      [box.left - TICK, last],
      [box.left, last],
    ]);
    canvas.text(text, [box.left - TICK - 1.5, last], { anchor: 'end', size: SMALL_TEXT });
  }
  const middle = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
  if (xLabel)
    canvas.text(shorten(xLabel, widthOf(box) + 6), [middle[0], outer.bottom - 4], {
      anchor: 'middle',
    });
  if (yLabel) {
    const fitting = shorten(yLabel, heightOf(box) + 8);
    canvas.text(fitting, [outer.left + 4, middle[1]], { anchor: 'middle', isUpright: true });
  }
  return { box, at: (a, b) => [across(a), up(b)] };
}
