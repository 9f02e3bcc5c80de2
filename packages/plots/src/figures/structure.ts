import { compareNames, groupBy } from '@thalweg/numerics';
import { mean } from 'd3-array';
import { drawAxes } from '../axes.js';
import { Canvas } from '../canvas.js';
import { BLUE, colourOfGroup, DISTINCT, finiteRange, GREY, PALE, VERMILION } from '../colours.js';
import { drawLabels, drawNamedCount, MOST_LABELS } from '../labels.js';
import { drawFootnote, drawKey } from '../legends.js';
import type { Figure, Point, Style } from '../scene.js';

export interface Score {
  at: Point;
  population?: string;
}

export function pcaFigure(
  scores: readonly Score[],
  labels: readonly [string, string],
  style: Style = {},
): Figure {
  const groups = groupBy(scores, ({ population }) => population);
  const names = [...groups.keys()].filter((name) => name !== undefined).sort(compareNames);
  const hasKey = names.length <= DISTINCT.length;
  const colourOf = (i: number): string => colourOfGroup(hasKey ? i : i % (DISTINCT.length - 1));
  const rest = names.length > 0 ? PALE : BLUE;
  const canvas = new Canvas('Principal components', style, (width) => 0.95 * width);
  if (!hasKey) drawFootnote(canvas, `${names.length} populations; colours repeat`);
  drawKey(canvas, [
    ...(hasKey ? names.map((text, i) => ({ text, colour: colourOf(i) })) : []),
    ...(names.length > 0 && groups.has(undefined)
      ? [{ text: 'in no population', colour: PALE }]
      : []),
  ]);
  const [x, y] = [0, 1].map((axis) => ({
    label: labels[axis],
    domain: finiteRange(scores.map(({ at }) => at[axis])),
  }));
  const plot = drawAxes(canvas, canvas.box, x, y);
  const pointsOf = (name?: string): Point[] =>
    (groups.get(name) ?? []).map(({ at }) => plot.at(...at));
  const radius = scores.length > 300 ? 1.1 : 1.5;
  canvas.dots(pointsOf(), radius, rest);
  names.forEach((name, i) => canvas.dots(pointsOf(name), radius, colourOf(i)));
  if (!hasKey && names.length <= MOST_LABELS) {
    const centres = names.map((text, i) => {
      const [across = 0, down = 0] = [0, 1].map((axis) =>
        mean(pointsOf(text), (point) => point[axis]),
      );
      return { text, at: [across, down] as const, fill: colourOf(i) };
    });
    const named = drawLabels(canvas, centres, plot.box, {
      ink: scores.map(({ at }) => plot.at(...at)),
    });
    drawNamedCount(canvas, { ...canvas.box, bottom: canvas.height - 3 }, named, names.length);
  }
  return canvas.finish();
}

export interface Eigenvalue {
  axis: number;
  proportion: number;
  p: number;
}

const MOST_AXES = 50;
const SIGNIFICANCE = 0.01;

export function screeFigure(all: readonly Eigenvalue[], style: Style = {}): Figure {
  const shown = all.slice(0, MOST_AXES);
  const canvas = new Canvas(
    'Variance along each principal component',
    style,
    (width) => 0.7 * width,
  );
  if (shown.length < all.length)
    drawFootnote(canvas, `The first ${shown.length} of ${all.length} axes`);
  drawKey(canvas, [
    { text: `leading axes with Tracy-Widom p < ${SIGNIFICANCE}`, colour: VERMILION },
    { text: 'the rest', colour: GREY },
  ]);
  const { at } = drawAxes(
    canvas,
    canvas.box,
    { label: 'Axis', domain: finiteRange(shown.map(({ axis }) => axis)), isWhole: true },
    {
      label: 'Variance explained (%)',
      domain: finiteRange([0, ...shown.map(({ proportion }) => 100 * proportion)]),
    },
  );
  const points = shown.map(({ axis, proportion }) => at(axis, 100 * proportion));
  const leading = [...shown, { p: 1 }].findIndex(({ p }) => !(p < SIGNIFICANCE));
  canvas.line(points, { stroke: PALE });
  canvas.dots(points.slice(leading), 1.2, GREY);
  canvas.dots(points.slice(0, leading), 1.7, VERMILION);
  return canvas.finish();
}

export function entropyFigure(
  runs: readonly { k: number; entropy: number }[],
  style: Style = {},
): Figure {
  const known = runs.filter(({ entropy }) => Number.isFinite(entropy)).sort((a, b) => a.k - b.k);
  const means = Array.from(
    groupBy(known, ({ k }) => k),
    ([k, own]): Point => [k, mean(own, ({ entropy }) => entropy) ?? NaN],
  );
  const lowest = means.toSorted((a, b) => a[1] - b[1]).slice(0, 1);
  const canvas = new Canvas('Cross-entropy at each K', style, (width) => 0.7 * width);
  drawKey(canvas, [
    { text: 'a run', colour: GREY },
    { text: 'mean', colour: BLUE, shape: 'line' },
    ...lowest.map(([k]) => ({ text: `lowest mean: K = ${k}`, colour: VERMILION })),
  ]);
  const { at } = drawAxes(
    canvas,
    canvas.box,
    {
      label: 'Ancestral populations (K)',
      domain: finiteRange(known.map(({ k }) => k)),
      isWhole: true,
    },
    { label: 'Cross-entropy', domain: finiteRange(known.map(({ entropy }) => entropy)) },
  );
  canvas.line(
    means.map((point) => at(...point)),
    { stroke: BLUE, width: 1 },
  );
  canvas.dots(
    known.map(({ k, entropy }) => at(k, entropy)),
    1.2,
    GREY,
  );
  canvas.dots(
    lowest.map((point) => at(...point)),
    2.2,
    VERMILION,
  );
  return canvas.finish();
}
