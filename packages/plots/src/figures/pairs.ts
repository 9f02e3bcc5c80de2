import { count } from '@thalweg/cli/errors';
import { centred, dot, groupBy, pairValues, selectNames, type PairMatrix } from '@thalweg/numerics';
import { mean } from 'd3-array';
import { drawAxes, type Plot } from '../axes.js';
import { Canvas } from '../canvas.js';
import { BLUE, finiteRange, INK, VERMILION } from '../colours.js';
import { drawFootnote, drawKey } from '../legends.js';
import type { Figure, Point, Style } from '../scene.js';
import { briefNumber } from '../text.js';

const MOST_PLAIN_DOTS = 3000;
const DENSITY_COLOURS = ['#9ecae1', '#6baed6', '#3182bd', '#08519c', '#08306b'];
const DENSITY_CELL = 2;

function drawCloud(canvas: Canvas, { at }: Plot, pairs: readonly Point[]): void {
  const points = pairs.map(([x, y]) => at(x, y));
  if (points.length <= MOST_PLAIN_DOTS)
    return canvas.dots(points, points.length > 200 ? 0.9 : 1.5, BLUE);
  const cells = [
    ...groupBy(
      points,
      ([x, y]) => Math.round(x / DENSITY_CELL) * 65536 + Math.round(y / DENSITY_CELL),
    ).values(),
  ];
  const most = cells.reduce((largest, { length }) => Math.max(largest, length), 1);
  const levelOf = ({ length }: Point[]): number =>
    Math.floor((DENSITY_COLOURS.length * Math.log(length)) / Math.log(most + 1));
  // Full cells go on the grid, so that no gaps show between them.
  const onGrid = (at: number): number => DENSITY_CELL * Math.round(at / DENSITY_CELL);
  const placeOf = ([[x, y], ...more]: Point[]): Point =>
    more.length > 0 ? [onGrid(x), onGrid(y)] : [x, y];
  DENSITY_COLOURS.forEach((colour, level) =>
    canvas.dots(cells.filter((cell) => levelOf(cell) === level).map(placeOf), 1.45, colour),
  );
}

function drawCount(canvas: Canvas, pairs: number, statistic: string): void {
  const shading = pairs > MOST_PLAIN_DOTS ? '; darker where they are denser' : '';
  drawFootnote(canvas, `${statistic} over ${count(pairs, 'pair')}${shading}`);
}

const isKnown = ([x, y]: Point): boolean => Number.isFinite(x + y);

export function fitFigure(
  observed: ArrayLike<number>,
  predicted: ArrayLike<number>,
  style: Style = {},
): Figure {
  const pairs = Array.from(observed, (d, i): Point => [predicted[i], d]).filter(isKnown);
  const spread = centred(Float64Array.from(pairs, ([, d]) => d));
  const errors = Float64Array.from(pairs, ([fitted, d]) => d - fitted);
  const r2 = dot(spread, spread) > 0 ? 1 - dot(errors, errors) / dot(spread, spread) : NaN;
  const canvas = new Canvas('Observed against fitted genetic distance', style, (width) => width);
  drawCount(canvas, pairs.length, `R² = ${briefNumber(r2)}`);
  drawKey(canvas, [{ text: 'observed = fitted', colour: INK, shape: 'dashes' }]);
  const domain = finiteRange(pairs.flat());
  const plot = drawAxes(
    canvas,
    canvas.box,
    { label: 'Fitted genetic distance', domain },
    { label: 'Observed genetic distance', domain },
  );
  drawCloud(canvas, plot, pairs);
  canvas.line(
    domain.map((d) => plot.at(d, d)),
    { isDashed: true, width: 0.6 },
  );
  return canvas.finish();
}

export interface NamedMatrix {
  label: string;
  matrix: PairMatrix;
}

export function sharedNames(a: PairMatrix, b: PairMatrix): string[] {
  const present = new Set(b.names);
  return a.names.filter((name) => present.has(name));
}

/** The pairs of two matrices, joined by name. A log scale leaves out those whose x is 0 or less. */
export function scatterFigure(
  y: NamedMatrix,
  x: NamedMatrix,
  { isLog = false, ...style }: Style & { isLog?: boolean } = {},
): Figure {
  const names = sharedNames(y.matrix, x.matrix);
  const [xs, ys] = [x, y].map(({ matrix }) => pairValues(selectNames(matrix, names)));
  const pairs = Array.from(xs, (value, i): Point => [value, ys[i]]).filter(
    (pair) => isKnown(pair) && (!isLog || pair[0] > 0),
  );
  const along = (value: number): number => (isLog ? Math.log(value) : value);
  const columns = [
    Float64Array.from(pairs, ([value]) => along(value)),
    Float64Array.from(pairs, ([, value]) => value),
  ];
  const [meanX, meanY] = columns.map((column) => mean(column) ?? NaN);
  const [dx, dy] = columns.map((column) => centred(column));
  const slope = dot(dx, dy) / dot(dx, dx);

  const canvas = new Canvas(`${y.label} against ${x.label}`, style, (width) => 0.85 * width);
  drawCount(
    canvas,
    pairs.length,
    `Pearson's r = ${briefNumber(slope * Math.sqrt(dot(dx, dx) / dot(dy, dy)))}`,
  );
  const domain = finiteRange(
    pairs.map(([value]) => value),
    isLog,
  );
  const trend = domain
    .map((value): Point => [value, meanY + slope * (along(value) - meanX)])
    .filter(isKnown);
  if (trend.length > 0)
    drawKey(canvas, [{ text: 'least squares', colour: VERMILION, shape: 'line' }]);
  const plot = drawAxes(
    canvas,
    canvas.box,
    { label: x.label + (isLog ? ', log scale' : ''), domain, isLog },
    { label: y.label, domain: finiteRange([...pairs, ...trend].map(([, value]) => value)) },
  );
  drawCloud(canvas, plot, pairs);
  canvas.line(
    trend.map((end) => plot.at(...end)),
    { stroke: VERMILION, width: 1.1 },
  );
  return canvas.finish();
}
