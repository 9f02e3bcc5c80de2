import { groupBy } from '@thalweg/numerics';
import { drawAxes } from '../axes.js';
import { Canvas, rectangle } from '../canvas.js';
import { BLUE, finiteRange, GREY, PALE, VERMILION } from '../colours.js';
import { nameStep } from '../labels.js';
import { drawFootnote, drawKey } from '../legends.js';
import { heightOf, PAGE_HEIGHT, panels, type Figure, type Style } from '../scene.js';

export function importanceFigure(
  variables: readonly { name: string; rvi: number }[],
  style: Style = {},
): Figure {
  const ranked = variables.toSorted(
    (a, b) => +Number.isNaN(a.rvi) - +Number.isNaN(b.rvi) || b.rvi - a.rvi,
  );
  const canvas = new Canvas('Importance of each covariate', style, () =>
    Math.min(PAGE_HEIGHT, 36 + 11 * Math.max(2, ranked.length)),
  );
  const step = nameStep(ranked.length + 0.2, heightOf(canvas.box) - 33);
  if (step > 1) drawFootnote(canvas, `One bar in ${step} is named`);
  const { at } = drawAxes(
    canvas,
    canvas.box,
    {
      label: 'Relative importance (summed Akaike weight)',
      domain: finiteRange([0, 1, ...ranked.map(({ rvi }) => rvi)]),
      isTight: true,
    },
    {
      label: '',
      domain: [ranked.length - 0.4, -0.6],
      isTight: true,
      ticks: ranked
        .map(({ name, rvi }, value) => ({ value, text: Number.isNaN(rvi) ? `${name} (NA)` : name }))
        .filter((_, i) => i % step === 0),
    },
  );
  const bars = ranked.map(({ rvi }, row) => {
    const [[left, top], [right, bottom]] = [at(0, row - 0.35), at(rvi || 0, row + 0.35)];
    return rectangle({ left, top, right, bottom });
  });
  canvas.path(bars.join(''), { fill: BLUE });
  return canvas.finish();
}

export interface Generation {
  replicate: string;
  generation: number;
  best: number;
  mean: number;
  worst: number;
}

const FITNESS_LINES = [
  ['worst', PALE],
  ['mean', VERMILION],
  ['best', BLUE],
] as const;

export function fitnessFigure(log: readonly Generation[], style: Style = {}): Figure {
  const canvas = new Canvas('Fitness during the search', style, (width) => 0.7 * width);
  drawKey(
    canvas,
    FITNESS_LINES.map(([text, colour]) => ({ text, colour, shape: 'line' as const })).reverse(),
  );
  const { at } = drawAxes(
    canvas,
    canvas.box,
    {
      label: 'Generation',
      domain: finiteRange(log.map(({ generation }) => generation)),
      isWhole: true,
    },
    {
      label: 'Fitness (higher is better)',
      domain: finiteRange(log.flatMap(({ best, worst }) => [best, worst])),
    },
  );
  for (const [measure, stroke] of FITNESS_LINES) {
    for (const rows of groupBy(log, ({ replicate }) => replicate).values()) {
      const points = rows
        .filter((row) => Number.isFinite(row[measure]))
        .map((row) => at(row.generation, row[measure]));
      if (points.length === 1) canvas.dots(points, 1.5, stroke);
      else canvas.line(points, { stroke, width: 0.9 });
    }
  }
  return canvas.finish();
}

export interface ModelScores {
  aic: number;
  loglik: number;
  r2m: number;
  deltaAicNull: number;
  keep: boolean;
}

const METRICS = [
  ['aic', 'AIC'],
  ['loglik', 'Log-likelihood'],
  ['r2m', 'Marginal R²'],
  ['deltaAicNull', 'ΔAIC to null'],
] as const;

/** Each metric against each other. */
export function modelsFigure(models: readonly ModelScores[], style: Style = {}): Figure {
  const canvas = new Canvas(
    "The models' metrics against each other",
    style,
    (width) => 1.15 * width,
  );
  drawKey(canvas, [
    { text: 'kept', colour: VERMILION },
    { text: 'other models', colour: GREY },
  ]);
  const axes = METRICS.map(([metric, label]) => ({
    metric,
    label,
    domain: finiteRange(models.map((model) => model[metric])),
  }));
  const boxes = panels(canvas.box, 2, 3);
  axes
    .flatMap((x, i) => axes.slice(i + 1).map((y) => [x, y]))
    .forEach(([x, y], panel) => {
      const { at } = drawAxes(
        canvas,
        { ...boxes[panel], bottom: boxes[panel].bottom - 2 },
        x,
        y,
        36,
      );
      for (const keep of [false, true]) {
        const points = models
          .filter((model) => model.keep === keep)
          .map((model) => at(model[x.metric], model[y.metric]));
        canvas.dots(points, keep ? 1.6 : 1.1, keep ? VERMILION : GREY);
      }
    });
  return canvas.finish();
}

export interface Response {
  covariate: string;
  /** In the covariate's own units, if they are known. */
  range?: readonly [number, number];
  /** At even steps over the range, from the best model that has the covariate down. */
  curves: ArrayLike<number>[];
}

export function responseFigure(responses: readonly Response[], style: Style = {}): Figure {
  const columns = Math.min(responses.length, Math.max(2, Math.round((style.width ?? 0) / 125)));
  const rows = Math.ceil(responses.length / columns);
  const canvas = new Canvas(
    'How resistance follows each covariate',
    style,
    () => 22 + rows * (columns > 1 ? 90 : 140),
  );
  if (responses.some(({ range }) => !range))
    drawFootnote(canvas, 'Covariates are rescaled to run from 0 to 10');
  drawKey(canvas, [
    { text: 'best model with the covariate', colour: BLUE, shape: 'line' },
    ...(responses.some(({ curves }) => curves.length > 1)
      ? [{ text: 'other kept models', colour: PALE, shape: 'line' as const }]
      : []),
  ]);
  const boxes = panels(canvas.box, columns, rows);
  const domain = finiteRange([
    0,
    1,
    ...responses.flatMap(({ curves }) => curves.flatMap((curve) => Array.from(curve))),
  ]);
  responses.forEach(({ covariate, range: [low, high] = [0, 10], curves }, panel) => {
    const box = { ...boxes[panel], bottom: boxes[panel].bottom - 3 };
    const { at } = drawAxes(
      canvas,
      box,
      { label: covariate, domain: [low, high] },
      { label: 'Added resistance', domain },
    );
    for (const [rank, curve] of [...curves.entries()].reverse()) {
      const points = Array.from(curve, (value, i) =>
        at(low + ((high - low) * i) / (curve.length - 1), value),
      );
      canvas.line(points, rank === 0 ? { stroke: BLUE, width: 1.3 } : { stroke: PALE });
    }
  });
  return canvas.finish();
}
