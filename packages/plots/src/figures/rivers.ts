import { EDGE_ID, findRoutes, idText, type Network, type Reach } from '@thalweg/network';
import { groupBy } from '@thalweg/numerics';
import { Canvas, pathThrough } from '../canvas.js';
import { BLUE, GREY, INK, PALE, WHITE } from '../colours.js';
import { drawLabels, drawNamedCount, MOST_LABELS, type Label } from '../labels.js';
import { drawKey } from '../legends.js';
import { drawMapFrame, mapHeight, regionOf, type MapView } from '../map-view.js';
import { colourReaches } from '../reach-colours.js';
import type { Figure, Point, Style } from '../scene.js';
import { LINE_HEIGHT } from '../text.js';

/** Lines that start and end within one such square as another are not drawn again. */
const SAME_PLACE = 0.4;

export function pathOfReaches(reaches: readonly Reach[], { project }: MapView): string {
  const paths = new Map<string, string>();
  for (const { line } of reaches) {
    const points = line.map(project);
    const key = [points[0], points[points.length >> 1], points[points.length - 1]]
      .flat()
      .map((value) => Math.round(value / SAME_PLACE));
    paths.set(key.join(), pathThrough(points, SAME_PLACE));
  }
  return [...paths.values()].join('');
}

/** Sites on one node share a label. */
function siteLabels({ sites }: Network, { project }: MapView): Label[] {
  return Array.from(groupBy(sites, ({ position }) => position.join()).values(), (together) => ({
    text: together.map(({ name }) => name).join(', '),
    at: project(together[0].position),
  }));
}

function edgeLabels(
  { reaches }: Network,
  colours: readonly string[],
  { project }: MapView,
): Label[] {
  const edges = groupBy([...reaches.keys()], (i) => reaches[i].attributes[EDGE_ID] ?? null);
  edges.delete(null);
  return Array.from(edges, ([edge, members]) => {
    const points = members.flatMap((i) => reaches[i].line.map(project));
    const [x, y] = [0, 1].map(
      (axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length,
    );
    const away = (point: Point): number => Math.hypot(point[0] - x, point[1] - y);
    const at = points.reduce((nearest, point) => (away(point) < away(nearest) ? point : nearest));
    return { text: idText(edge), at, fill: colours[members[0]] };
  });
}

function nameOnMap(
  canvas: Canvas,
  labels: readonly Label[],
  { reaches }: Network,
  view: MapView,
): void {
  if (labels.length > MOST_LABELS) return;
  const every = Math.ceil(reaches.length / 3000);
  const ink = reaches.flatMap(({ line }, i) => (i % every === 0 ? line.map(view.project) : []));
  drawNamedCount(
    canvas,
    canvas.box,
    drawLabels(canvas, labels, canvas.box, { ink }),
    labels.length,
  );
}

export function networkFigure(
  network: Network,
  { by, isLog, ...style }: Style & { by?: string; isLog?: boolean } = {},
): Figure {
  const { reaches } = network;
  const colouring = colourReaches(network, by, isLog);
  const { colours, emphasis, column } = colouring;
  const region = regionOf(reaches.flatMap(({ line }) => line));
  const canvas = new Canvas(
    `Rivers by ${column}`,
    style,
    (width) => mapHeight(region, width) + colouring.legendHeight,
  );
  colouring.drawLegend(canvas);
  const view = drawMapFrame(canvas, region, canvas.box);
  const sites = siteLabels(network, view);
  const thinning = Math.max(0.35, Math.min(1, Math.sqrt(1500 / reaches.length)));

  // Sites lie under the rivers, since a barrier is often a short reach between two.
  const [places, radius] = [sites.map(({ at }) => at), sites.length > MOST_LABELS ? 1.2 : 2.1];
  canvas.dots(places, radius, INK);
  canvas.dots(places, radius - 0.45, WHITE);
  const rising = [...reaches.keys()].sort((a, b) => emphasis[a] - emphasis[b]);
  for (const [stroke, members] of groupBy(rising, (i) => colours[i])) {
    const d = pathOfReaches(
      members.map((i) => reaches[i]),
      view,
    );
    canvas.path(d, { stroke, width: thinning * (0.8 + 1.6 * emphasis[members[0]]) });
  }
  nameOnMap(canvas, column === EDGE_ID ? edgeLabels(network, colours, view) : sites, network, view);
  return canvas.finish();
}

/** The graph that is fitted, over the reaches that it stands for and any other `rivers`. */
export function subgraphFigure(network: Network, rivers?: Network, style: Style = {}): Figure {
  const { edges } = findRoutes(network);
  const region = regionOf(
    [...network.reaches, ...(rivers?.reaches ?? [])].flatMap(({ line }) => line),
  );
  const canvas = new Canvas(
    'The edges between sites and forks',
    style,
    (width) => mapHeight(region, width) + LINE_HEIGHT,
  );
  drawKey(canvas, [
    { text: 'site', colour: BLUE },
    { text: 'fork', colour: INK },
    { text: 'edge', colour: INK, shape: 'line' },
    { text: 'its river', colour: '#9ecae1', shape: 'line' },
    ...(rivers ? [{ text: 'other rivers', colour: PALE, shape: 'line' as const }] : []),
  ]);
  const view = drawMapFrame(canvas, region, canvas.box);
  canvas.path(pathOfReaches(rivers?.reaches ?? [], view), { stroke: PALE, width: 0.3 });
  canvas.path(pathOfReaches(network.reaches, view), { stroke: '#9ecae1', width: 1 });
  const ends = edges.map(({ reaches }) => {
    // A node inside the edge is the end of two of its reaches.
    const tips = reaches.flatMap((i) =>
      [0, -1].map((end) => view.project(network.reaches[i].line.at(end) as Point)),
    );
    const nodes = groupBy(tips, (tip) => tip.map((value) => value.toFixed(4)).join());
    return [...nodes.values()].filter((same) => same.length === 1).flat();
  });
  const sites = siteLabels(network, view);
  const size = sites.length > MOST_LABELS ? 0.55 : 1;
  canvas.path(ends.map((pair) => pathThrough(pair)).join(''), { stroke: GREY, width: 0.6 * size });
  canvas.dots(ends.flat(), 1.1 * size, INK);
  canvas.dots(
    sites.map(({ at }) => at),
    2 * size,
    BLUE,
  );
  nameOnMap(canvas, sites, network, view);
  return canvas.finish();
}
