import type { Position } from '@thalweg/geo';
import type { Network } from '@thalweg/network';
import { compareNames, groupBy } from '@thalweg/numerics';
import { maxIndex, mean } from 'd3-array';
import { drawAxes } from '../axes.js';
import { Canvas, pathThrough, pointText, rectangle } from '../canvas.js';
import { colourOfGroup, PALE, WHITE } from '../colours.js';
import { drawNamedCount } from '../labels.js';
import { drawFootnote, drawKey } from '../legends.js';
import { drawMapFrame, mapHeight, regionOf, type Region } from '../map-view.js';
import type { Box, Figure, Point, Style } from '../scene.js';
import { shorten, SMALL_TEXT, textWidth } from '../text.js';
import { pathOfReaches } from './rivers.js';

export interface Ancestry {
  sample: string;
  /** Of each ancestral population. */
  shares: number[];
  population?: string;
  position?: Position;
}

const BARS_HEIGHT = 115;
const MOST_NAMED_SAMPLES = 35;
const PIE_RADIUS = 5;

const meanShares = (samples: readonly Ancestry[]): number[] =>
  samples[0].shares.map((_, k) => mean(samples, ({ shares }) => shares[k]) ?? 0);

/** By the largest ancestry, and then by how large it is. */
function compareShares(a: number[], b: number[]): number {
  const [first, second] = [maxIndex(a), maxIndex(b)];
  return first - second || b[second] - a[first];
}

/** Populations, or with none each sample, in the order of their bars. */
function blocksOf(samples: readonly Ancestry[]): [name: string, members: Ancestry[]][] {
  const sorted = samples.toSorted((a, b) => compareShares(a.shares, b.shares));
  if (samples.every(({ population }) => population === undefined)) {
    return samples.length > MOST_NAMED_SAMPLES
      ? [['', sorted]]
      : sorted.map((each) => [each.sample, [each]]);
  }
  return [...groupBy(sorted, ({ population = '(none)' }) => population)].sort(
    ([a, first], [b, second]) =>
      compareShares(meanShares(first), meanShares(second)) || compareNames(a, b),
  );
}

function drawBars(canvas: Canvas, box: Box, samples: readonly Ancestry[]): void {
  const blocks = blocksOf(samples);
  const room = Math.min(
    42,
    blocks.reduce((most, [name]) => Math.max(most, textWidth(name, SMALL_TEXT)), 0),
  );
  const { at, box: frame } = drawAxes(
    canvas,
    { ...box, bottom: box.bottom - room },
    {
      label: room > 0 ? '' : `Samples (${samples.length})`,
      domain: [0, samples.length],
      ticks: [],
      isTight: true,
    },
    { label: 'Share of ancestry', domain: [0, 1], isTight: true },
  );
  const bars = blocks.flatMap(([, members]) => members.map(({ shares }) => shares));
  // Each layer is drawn from the floor up, the highest first, so that no seam shows.
  for (const k of [...bars[0].keys()].reverse()) {
    const tops = bars.flatMap((shares, i) => {
      const height = Math.min(
        1,
        shares.slice(0, k + 1).reduce((sum, share) => sum + share),
      );
      return [at(i, height), at(i + 1, height)];
    });
    canvas.path(`${pathThrough([at(0, 0), ...tops, at(bars.length, 0)], 0)}Z`, {
      fill: colourOfGroup(k),
    });
  }
  let [start, lastName, named] = [0, -Infinity, 0];
  for (const [name, { length }] of blocks) {
    const [[left], [middle]] = [at(start, 0), at(start + length / 2, 0)];
    if (start > 0 && blocks.length <= 80) {
      canvas.path(rectangle({ ...frame, left: left - 0.2, right: left + 0.2 }), { fill: WHITE });
    }
    start += length;
    if (name === '' || middle - lastName < SMALL_TEXT - 0.5) continue;
    lastName = middle;
    named++;
    canvas.line([
      [middle, frame.bottom],
      [middle, frame.bottom + 1.3],
    ]);
    canvas.text(shorten(name, room, SMALL_TEXT), [middle, frame.bottom + 2], {
      size: SMALL_TEXT,
      anchor: 'end',
      isUpright: true,
    });
  }
  if (room > 0) drawNamedCount(canvas, { ...box, bottom: canvas.height - 3 }, named, blocks.length);
}

function drawPie(canvas: Canvas, [x, y]: Point, shares: readonly number[]): void {
  const rim = (turn: number): string =>
    pointText([
      x + PIE_RADIUS * Math.sin(2 * Math.PI * turn),
      y - PIE_RADIUS * Math.cos(2 * Math.PI * turn),
    ]);
  const arc = `A${PIE_RADIUS} ${PIE_RADIUS} 0 0 1 `;
  canvas.dots([[x, y]], PIE_RADIUS + 0.4, WHITE);
  let from = 0;
  shares.forEach((share, k) => {
    // In thirds, since one arc cannot be a whole circle.
    const rest = [1, 2, 3].map((third) => arc + rim(from + (share * third) / 3)).join('');
    if (share > 0.002)
      canvas.path(`M${pointText([x, y])}L${rim(from)}${rest}Z`, { fill: colourOfGroup(k) });
    from += share;
  });
}

function drawPies(
  canvas: Canvas,
  box: Box,
  region: Region,
  samples: readonly Ancestry[],
  rivers?: Network,
): void {
  const view = drawMapFrame(canvas, region, box, PIE_RADIUS + 1);
  canvas.path(pathOfReaches(rivers?.reaches ?? [], view), { stroke: PALE, width: 0.7 });
  const pies: { at: Point; members: Ancestry[] }[] = [];
  for (const sample of samples) {
    if (!sample.position) continue;
    const at = view.project(sample.position);
    const near = pies.find(
      (pie) => Math.hypot(pie.at[0] - at[0], pie.at[1] - at[1]) < 1.5 * PIE_RADIUS,
    );
    if (near) near.members.push(sample);
    else pies.push({ at, members: [sample] });
  }
  for (const { at, members } of pies) drawPie(canvas, at, meanShares(members));
}

/** Bars, under a map of pies if any sample has a position. */
export function ancestryFigure(
  samples: readonly Ancestry[],
  rivers?: Network,
  style: Style = {},
): Figure {
  const positions = samples.flatMap(({ position }) => (position ? [position] : []));
  const region =
    positions.length > 0 &&
    regionOf([...positions, ...(rivers?.reaches.flatMap(({ line }) => line) ?? [])]);
  const canvas = new Canvas(
    'Ancestry of each sample',
    style,
    (width) => BARS_HEIGHT + 14 + (region ? mapHeight(region, width) + 9 : 0),
  );
  if (region) drawFootnote(canvas, 'A pie is the mean of the samples at or near its place');
  drawKey(
    canvas,
    samples[0].shares.map((_, k) => ({
      text: `Q${k + 1}`,
      colour: colourOfGroup(k),
      shape: 'square',
    })),
  );
  const { box } = canvas;
  const divide = region ? box.bottom - Math.min(BARS_HEIGHT, (box.bottom - box.top) / 2) : box.top;
  if (region) drawPies(canvas, { ...box, bottom: divide - 4 }, region, samples, rivers);
  drawBars(canvas, { ...box, top: divide }, samples);
  return canvas.finish();
}
