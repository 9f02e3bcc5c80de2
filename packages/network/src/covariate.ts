import { count, DataError, listSome, quote, type Log } from '@thalweg/cli/errors';
import { valueIn } from '@thalweg/geo';
import { distance } from 'fastest-levenshtein';
import TinyQueue from 'tinyqueue';
import { valueOn } from './along.js';
import { buildGraph } from './graph.js';
import { idText, partOf, reachOrder, type Network, type Reach } from './network.js';
import { findColumn, numberIn, reachColumns } from './reach-columns.js';

const NAMES_SUGGESTED = 5;

function suggest(name: string, columns: readonly string[], reaches: readonly Reach[]): string {
  const wanted = name.toLowerCase();
  const remoteness = (column: string): number =>
    distance(wanted, column.toLowerCase()) - (column.toLowerCase().includes(wanted) ? 100 : 0);
  const numeric = columns
    .filter((column) =>
      reaches.every(({ attributes }) => numberIn(valueIn(attributes, column)) !== undefined),
    )
    .sort((a, b) => remoteness(a) - remoteness(b));
  return `the nearest names of numeric columns: ${numeric.slice(0, NAMES_SUGGESTED).join(', ')}`;
}

/** The column that a covariate's name stands for. It must hold only numbers and gaps. */
export function findCovariate({ reaches, idColumn }: Network, name: string): string {
  const columns = reachColumns(reaches);
  const column = findColumn(columns, [name]);
  if (column === undefined) {
    throw new DataError(
      `no covariate ${quote(name)} on the reaches; choose a column that is there\n` +
        suggest(name, columns, reaches),
    );
  }
  const odd = reaches.find(({ attributes }) => numberIn(valueIn(attributes, column)) === undefined);
  if (!odd) return column;
  throw new DataError(
    `reach ${idText(odd.attributes[idColumn])}: ${column} is ${quote(odd.attributes[column])}, ` +
      `not a number; code it as numbers or choose another covariate\n` +
      suggest(name, columns, reaches),
  );
}

/** Gives each gap the value of the reach whose middle is nearest along the river. */
function fillGaps(network: Network, values: Float64Array): void {
  const { reaches } = network;
  const graph = buildGraph(network);
  const byId = reachOrder(network.idColumn);
  // Whole numbers, so that equal distances tie in any order of summing.
  const micrometres = (reach: number): number => Math.round(reaches[reach].km * 1e9);
  const queue = new TinyQueue<{ node: string; donor: number; away: number }>(
    [],
    (a, b) => a.away - b.away || byId(reaches[a.donor], reaches[b.donor]),
  );
  values.forEach((value, donor) => {
    if (Number.isNaN(value)) return;
    for (const node of graph.extremities(donor)) {
      queue.push({ node, donor, away: micrometres(donor) / 2 });
    }
  });
  for (let next; (next = queue.pop());) {
    for (const reach of graph.edges(next.node).map(Number)) {
      if (!Number.isNaN(values[reach])) continue;
      values[reach] = values[next.donor];
      const node = graph.opposite(next.node, reach);
      queue.push({ node, donor: next.donor, away: next.away + micrometres(reach) });
    }
  }
}

/** A column's value on every reach, with its gaps filled. */
export function readCovariate(network: Network, column: string, log: Log): Float64Array {
  const { reaches, idColumn, lengthColumn } = network;
  // Only the length column is divided among the pieces of a split reach.
  const values = Float64Array.from(reaches, (reach) =>
    column === lengthColumn ? reach.km / (partOf(reach) || 1) : valueOn(reach, column, idColumn),
  );
  const gaps = reaches.filter((_, reach) => Number.isNaN(values[reach]));
  if (gaps.length === 0) return values;
  const extent = `${column} has no data on ${gaps.length} of ${count(reaches.length, 'reach', 'reaches')}`;
  if (gaps.length > reaches.length / 2) {
    throw new DataError(
      `${extent} that join the sites; fill it in (0, if that is what a blank means) or leave it out`,
    );
  }
  log.warn(
    `${extent} (${listSome(
      gaps.map(({ attributes }) => idText(attributes[idColumn])),
      3,
    )}); ` + 'each takes the value of the nearest reach along the river that has some',
  );
  fillGaps(network, values);
  const unfilled = reaches.find((_, reach) => Number.isNaN(values[reach]));
  if (unfilled) {
    throw new DataError(
      `${column} has no data in the basin of reach ${idText(unfilled.attributes[idColumn])}; fill it in or leave it out`,
    );
  }
  return values;
}
