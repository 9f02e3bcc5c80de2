import { valueIn } from '@thalweg/geo';
import {
  idText,
  isFitted,
  LOCUS_FIT,
  reachColumns,
  UNRESOLVED,
  type Network,
} from '@thalweg/network';
import { groupBy } from '@thalweg/numerics';
import { Canvas, pathThrough, pointText } from '../canvas.js';
import { regionOf, viewOf } from '../map-view.js';
import { colourReaches, resultColumns } from '../reach-colours.js';
import { toSvg } from '../svg.js';
import { briefNumber, escapeMarkup } from '../text.js';
import type { MapData } from './viewer.js';

/** Coordinates keep two decimals, so a large frame leaves detail to zoom into. */
const FRAME = { left: 400, top: 400, right: 15_600, bottom: 9600 };
const MOST_COLUMNS = 14;

export function cellText(value: unknown): string {
  if (value === null || value === undefined) return 'NA';
  return typeof value === 'number' && !Number.isInteger(value)
    ? briefNumber(value, 4)
    : idText(value);
}

/** Ids, lengths and results always; the river file's own attributes if they are few. */
function hoverColumns(network: Network, coloured: readonly string[]): string[] {
  const all = reachColumns(network.reaches).filter((column) => !column.startsWith(LOCUS_FIT));
  const results = all.filter((column) => isFitted(column) || column === UNRESOLVED);
  const first = [network.idColumn, network.lengthColumn, ...coloured, ...results];
  return [...new Set([...first, ...(all.length <= MOST_COLUMNS ? all : [])])];
}

/** A map to pan and zoom. It can be coloured by `by`, and by each result in the network. */
export function mapMarkup(network: Network, by?: string): string {
  const { reaches } = network;
  const first = colourReaches(network, by);
  const others = resultColumns(network).filter((column) => column !== first.column);
  const colourings = [first, ...others.map((column) => colourReaches(network, column))];
  const { project, pointsPerKm } = viewOf(regionOf(reaches.flatMap(({ line }) => line)), FRAME);
  const order = [...reaches.keys()].sort((a, b) => first.emphasis[a] - first.emphasis[b]);
  const nodes = [...groupBy(network.sites, ({ position }) => position.join()).values()];
  const columns = hoverColumns(
    network,
    colourings.map(({ column }) => column),
  );
  const palette = [...new Set(colourings.flatMap(({ colours }) => colours))];
  const thinning = reaches.length > 5000 ? 0.5 : 1;
  const data: MapData = {
    columns,
    reaches: order.map((i) =>
      columns.map((column) => cellText(valueIn(reaches[i].attributes, column))),
    ),
    sites: nodes.map((together) =>
      together.flatMap(({ name, samples, snapKm }): [string, string][] => [
        ['site', name],
        ['samples', String(samples.length)],
        ['moved (km)', cellText(snapKm)],
      ]),
    ),
    palette,
    colourings: colourings.map(({ colours, emphasis }) => ({
      colours: order.map((i) => palette.indexOf(colours[i])),
      widths: order.map((i) => +(thinning * (2 + 4 * emphasis[i])).toFixed(1)),
    })),
    unitsPerKm: pointsPerKm,
  };
  const legends = colourings.map((colouring) => {
    const canvas = new Canvas(
      `Colours of ${colouring.column}`,
      {},
      () => colouring.legendHeight + 3,
    );
    colouring.drawLegend(canvas);
    return `<div class="legend">${toSvg(canvas.finish())}</div>`;
  });
  const lines = order.map(
    (reach, i) =>
      `<path data-reach="${i}" stroke="${first.colours[reach]}" d="${pathThrough(reaches[reach].line.map(project), 1)}"/>`,
  );
  const dots = nodes.map(
    ([{ position }], i) => `<path data-site="${i}" d="M${pointText(project(position))}h.01"/>`,
  );
  return `<div class="map">
<p class="controls"><label>Colour by <select>${colourings.map(({ column }) => `<option>${escapeMarkup(column)}</option>`).join('')}</select></label>
<button class="in" aria-label="Zoom in">+</button><button class="out" aria-label="Zoom out">−</button><button class="whole">Whole map</button>
<span>Drag to pan, scroll to zoom, and point at a reach or a site.</span></p>
<div class="frame"><svg class="rivers" viewBox="0 0 16000 10000" tabindex="0" role="img" aria-label="Map of the rivers and sites">
${[...dots, ...lines].join('\n')}
</svg><div class="scale"></div><dl class="tip" hidden></dl></div>
${legends.join('')}
<script type="application/json">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
</div>`;
}
