import { valueIn } from '@thalweg/geo';
import {
  EDGE_ID,
  FITTED,
  FITTED_SD,
  idText,
  isFitted,
  reachColumns,
  requireColumn,
  RESISTANCE,
  valueOn,
  type Network,
} from '@thalweg/network';
import { compareNames, groupBy } from '@thalweg/numerics';
import type { Canvas } from './canvas.js';
import { DISTINCT, PALE, RAMP, SHADES, shadingOf } from './colours.js';
import {
  COLOUR_BAR_HEIGHT,
  drawColourBar,
  drawFootnote,
  drawKey,
  type KeyEntry,
} from './legends.js';
import { LINE_HEIGHT } from './text.js';

export interface ReachColours {
  column: string;
  colours: string[];
  /** From 0 to 1 for each reach: how far it should stand out. */
  emphasis: number[];
  legendHeight: number;
  drawLegend(canvas: Canvas): void;
}

/** Without the yellow, which is too pale for a line. */
const LINE_COLOURS = DISTINCT.slice(0, 7);

/** The results that a network holds, the latest step's first. */
export function resultColumns(network: Network): string[] {
  const columns = reachColumns(network.reaches);
  return [RESISTANCE, FITTED, FITTED_SD, EDGE_ID].flatMap((name) =>
    columns.filter(
      (column) =>
        column === name || (isFitted(name) && column.toLowerCase() === name.toLowerCase()),
    ),
  );
}

function describe(column: string, { lengthColumn, record }: Network): string {
  if (column === lengthColumn) return 'Length of the reach (km)';
  if (column === FITTED_SD) return `SD of the edge's genetic distance over loci (${column})`;
  const { loc_agg } = (record.fit ?? {}) as { loc_agg?: unknown };
  if (typeof loc_agg === 'string' && column.startsWith(FITTED)) {
    return `${loc_agg === 'ARITH' ? 'Mean' : loc_agg} of single loci's fits to the edge (${column})`;
  }
  if (isFitted(column)) return `Genetic distance along the edge (${column})`;
  if (column !== RESISTANCE) return column;
  const { by_edge } = (record.resistance ?? {}) as { by_edge?: unknown };
  return `Resistance of the ${by_edge === true ? 'edge' : 'reach'} (relative)`;
}

/** Edges that meet get different colours. */
function byEdge({ reaches }: Network, column: string): ReachColours {
  const edges = groupBy(reaches, ({ attributes }) => attributes[column] ?? null);
  const usedAt = new Map<string, string[]>();
  const colourOf = new Map<unknown, string>();
  for (const [edge, members] of edges) {
    const nodes = members.flatMap(({ line }) =>
      [line[0], line[line.length - 1]].map((end) =>
        end.map((degrees) => degrees.toFixed(7)).join(),
      ),
    );
    const near = new Set(nodes.flatMap((node) => usedAt.get(node) ?? []));
    const turn = colourOf.size % LINE_COLOURS.length;
    const choices = [...LINE_COLOURS.slice(turn), ...LINE_COLOURS.slice(0, turn)];
    const colour = edge === null ? PALE : (choices.find((each) => !near.has(each)) ?? choices[0]);
    colourOf.set(edge, colour);
    for (const node of nodes) usedAt.set(node, [...(usedAt.get(node) ?? []), colour]);
  }
  return {
    column,
    colours: reaches.map(({ attributes }) => colourOf.get(attributes[column] ?? null) as string),
    emphasis: reaches.map(() => 0.3),
    legendHeight: LINE_HEIGHT,
    drawLegend: (canvas) =>
      drawFootnote(
        canvas,
        canvas.style.legend ?? `Each colour is an edge (${column}); colours repeat`,
      ),
  };
}

function byClass(values: readonly unknown[], column: string): ReachColours {
  const names = values.map((value) => ((value ?? '') === '' ? '' : idText(value)));
  const classes = [...groupBy(names.filter(Boolean), (name) => name)]
    .sort(([a, first], [b, second]) => second.length - first.length || compareNames(a, b))
    .slice(0, LINE_COLOURS.length)
    .map(([name]) => name);
  const colours = names.map((name) => LINE_COLOURS[classes.indexOf(name)] ?? PALE);
  const entries = classes.map((text, i): KeyEntry => ({
    text,
    colour: LINE_COLOURS[i],
    shape: 'line',
  }));
  if (colours.includes(PALE)) entries.push({ text: 'other, or none', colour: PALE, shape: 'line' });
  return {
    column,
    colours,
    emphasis: colours.map((colour) => (colour === PALE ? 0 : 0.3)),
    legendHeight: 4 * LINE_HEIGHT,
    drawLegend(canvas) {
      drawKey(canvas, entries);
      drawFootnote(canvas, canvas.style.legend ?? column);
    },
  };
}

function byValue(network: Network, column: string, isLog: boolean): ReachColours {
  const values = network.reaches.map((reach) => valueOn(reach, column, network.idColumn));
  const shading = shadingOf(values, isLog);
  const shades = values.map(shading.shadeOf);
  const hasGaps = shades.includes(-1);
  const { unresolved } = (network.record.fit ?? {}) as { unresolved?: unknown };
  const doubtful = isFitted(column) && Array.isArray(unresolved) ? unresolved.flat().length : 0;
  return {
    column,
    colours: shades.map((shade) => RAMP[shade] ?? PALE),
    emphasis: shades.map((shade) => (shade + 1) / SHADES),
    legendHeight:
      COLOUR_BAR_HEIGHT + (hasGaps ? LINE_HEIGHT + 1 : 0) + (doubtful ? LINE_HEIGHT : 0),
    drawLegend(canvas) {
      if (doubtful)
        drawFootnote(canvas, `The data leave the values of ${doubtful} edges unresolved`);
      if (hasGaps)
        drawKey(canvas, [
          { text: isLog ? 'no value above 0' : 'no value', colour: PALE, shape: 'line' },
        ]);
      drawColourBar(canvas, shading, describe(column, network));
    },
  };
}

/** By default, by the latest result, or else by length. */
export function colourReaches(network: Network, by?: string, isLog = false): ReachColours {
  const wanted = by ?? resultColumns(network).at(0) ?? network.lengthColumn;
  const column = requireColumn(reachColumns(network.reaches), wanted, 'choose one that is present');
  if (column.toUpperCase() === EDGE_ID) return byEdge(network, column);
  const values = network.reaches.map(({ attributes }) => valueIn(attributes, column));
  const isNumber = (value: unknown): boolean =>
    typeof value === 'string'
      ? value === 'NA' || !Number.isNaN(Number(value))
      : typeof (value ?? 0) === 'number';
  return values.every(isNumber) ? byValue(network, column, isLog) : byClass(values, column);
}
