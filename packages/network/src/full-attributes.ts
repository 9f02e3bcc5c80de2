import { SOURCE_ROW, type Attributes } from '@thalweg/geo';
import { isEarlierResult } from './earlier-results.js';
import { GAP_BRIDGE, REACH_PART, type Network } from './network.js';
import { ID_COLUMNS, LENGTH_COLUMNS } from './reach-columns.js';
import type { RiverColumns } from './rivers.js';

/** All that it takes to build a network. */
export const columnsToBuild = ({ reachId, length }: RiverColumns): string[] => [
  ...(reachId ? [reachId] : ID_COLUMNS),
  ...(length ? [length] : LENGTH_COLUMNS),
  REACH_PART,
  GAP_BRIDGE,
];

/** The rows of the river file that the reaches came from, in rising order. */
export function sourceRows({ reaches }: Network): number[] {
  const rows = reaches.flatMap(({ attributes }) => attributes[SOURCE_ROW] ?? []);
  return [...new Set(rows)].sort((a, b) => a - b);
}

/** Gives a network that was built from an outline the rest of its attributes. */
export function withFullAttributes(
  network: Network,
  rows: ReadonlyMap<number, Attributes>,
): Network {
  const reaches = network.reaches.map(({ line, km, attributes: { [SOURCE_ROW]: row, ...own } }) => {
    const source = Object.entries(rows.get(row ?? -1) ?? {}).filter(
      ([column]) => !isEarlierResult(column),
    );
    const isNumbered = !source.some(([column]) => column === network.idColumn);
    const first = isNumbered ? { [network.idColumn]: null } : {};
    return { line, km, attributes: { ...first, ...Object.fromEntries(source), ...own } };
  });
  return { ...network, reaches };
}
