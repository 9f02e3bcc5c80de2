import { count } from '@thalweg/cli/errors';
import { max } from 'd3-array';
import { drawAxes, type Axis } from '../axes.js';
import { Canvas } from '../canvas.js';
import { BLUE, finiteRange, GREY, INK, VERMILION } from '../colours.js';
import { drawKey } from '../legends.js';
import { panels, widthOf, type Box, type Figure, type Point, type Style } from '../scene.js';
import { shorten } from '../text.js';

/** One variable's tests, in columns. P-values are given as −log₁₀ p. */
export interface Scan {
  variable: string;
  /** Places in the list of chromosomes. */
  chromosome: number[];
  /** NaN where it is not known. */
  position: number[];
  raw: number[];
  calibrated: number[];
  isCandidate: boolean[];
}

/** With more than this they are contigs or RAD loci, too narrow to tell apart. */
const MOST_CHROMOSOMES = 100;

function* pointsWhere(size: number, pointOf: (i: number) => Point | false): Generator<Point> {
  for (let i = 0; i < size; i++) {
    const point = pointOf(i);
    if (point) yield point;
  }
}

function underHeading(canvas: Canvas, box: Box, text: string): Box {
  canvas.text(shorten(text, widthOf(box) - 30), [box.left + 30, box.top + 4]);
  return { ...box, top: box.top + 8, bottom: box.bottom - 4 };
}

function genomeAxis(
  scans: readonly Scan[],
  chromosomes: readonly string[],
): [Axis, (scan: Scan, i: number) => number] {
  if (
    chromosomes.length > MOST_CHROMOSOMES ||
    scans.some(({ position }) => position.some(Number.isNaN))
  ) {
    const most = max(scans, ({ position }) => position.length) ?? 1;
    return [
      { label: 'Locus, in the order of the file', domain: finiteRange([1, most]), isWhole: true },
      (_, i) => i + 1,
    ];
  }
  const spans = chromosomes.map(() => [Infinity, -Infinity]);
  for (const { chromosome, position } of scans) {
    chromosome.forEach((at, i) => {
      spans[at][0] = Math.min(spans[at][0], position[i]);
      spans[at][1] = Math.max(spans[at][1], position[i]);
    });
  }
  if (chromosomes.length === 1) {
    const [unit, size] = spans[0][1] >= 1e6 ? ['Mb', 1e6] : ['bp', 1];
    const domain = finiteRange(spans[0].map((end) => end / size));
    return [
      { label: `Position on chromosome ${chromosomes[0]} (${unit})`, domain },
      ({ position }, i) => position[i] / size,
    ];
  }
  const gap = Math.max(1, spans.reduce((sum, [low, high]) => sum + high - low, 0) / 400);
  let end = 0;
  const starts = spans.map(([low, high]) => (end += high - low + gap) - high - gap);
  const ticks = chromosomes.map((text, at) => ({
    value: starts[at] + (spans[at][0] + spans[at][1]) / 2,
    text: shorten(text, 40),
  }));
  return [
    { label: 'Chromosome', domain: [0, end - gap], ticks },
    ({ chromosome, position }, i) => starts[chromosome[i]] + position[i],
  ];
}

export function manhattanFigure(
  scans: readonly Scan[],
  chromosomes: readonly string[],
  style: Style = {},
): Figure {
  const canvas = new Canvas(
    'Association along the genome',
    style,
    () => 22 + scans.length * (scans.length > 1 ? 85 : 125),
  );
  drawKey(canvas, [{ text: 'candidate', colour: VERMILION }]);
  const [axis, placeOf] = genomeAxis(scans, chromosomes);
  const isBanded = axis.ticks !== undefined;
  panels(canvas.box, 1, scans.length).forEach((box, panel) => {
    const scan = scans[panel];
    const { variable, chromosome, calibrated, isCandidate } = scan;
    const heading = `${variable}: ${count(isCandidate.filter(Boolean).length, 'candidate')} of ${calibrated.length}`;
    const domain = [0, Math.max(1, finiteRange(calibrated)[1])] as const;
    const { at } = drawAxes(
      canvas,
      underHeading(canvas, box, heading),
      axis,
      { label: '−log₁₀ p', domain },
      30,
    );
    const layerOf = (i: number): number => (isCandidate[i] ? 2 : isBanded ? chromosome[i] % 2 : 0);
    [GREY, '#56b4e9', VERMILION].forEach((colour, layer) => {
      const points = pointsWhere(
        calibrated.length,
        (i) => layerOf(i) === layer && at(placeOf(scan, i), calibrated[i]),
      );
      canvas.dots(points, layer === 2 ? 1.3 : 1, colour);
    });
  });
  return canvas.finish();
}

export function qqFigure(scans: readonly Scan[], style: Style = {}): Figure {
  const columns = Math.min(2, scans.length);
  const rows = Math.ceil(scans.length / columns);
  const canvas = new Canvas(
    'Observed against expected p-values',
    style,
    (width) => 12 + (0.9 * rows * width) / columns,
  );
  drawKey(canvas, [
    { text: 'calibrated', colour: BLUE },
    { text: 'as tested', colour: '#e69f00' },
    { text: 'no association', colour: INK, shape: 'dashes' },
  ]);
  const boxes = panels(canvas.box, columns, rows);
  scans.forEach(({ variable, raw, calibrated }, panel) => {
    const series = [raw, calibrated].map((values) =>
      Float64Array.from(values).filter(Number.isFinite).sort().reverse(),
    );
    const expected = (rank: number, tests: number): number => -Math.log10((rank + 0.5) / tests);
    const farthest = expected(0, Math.max(1, ...series.map(({ length }) => length)));
    const { at } = drawAxes(
      canvas,
      underHeading(canvas, boxes[panel], variable),
      { label: 'Expected −log₁₀ p', domain: [0, farthest] },
      {
        label: 'Observed −log₁₀ p',
        domain: [0, Math.max(farthest, ...series.map((values) => values.at(0) ?? 0))],
      },
      30,
    );
    series.forEach((values, layer) => {
      const points = pointsWhere(values.length, (rank) =>
        at(expected(rank, values.length), values[rank]),
      );
      canvas.dots(points, 1.1, ['#e69f00', BLUE][layer]);
    });
    canvas.line([at(0, 0), at(farthest, farthest)], { isDashed: true, width: 0.6 });
  });
  return canvas.finish();
}
