import { listSome, type Log } from '@thalweg/cli/errors';
import { SOURCE_ROW } from '@thalweg/geo';
import { EDGE_ID, isFitted, RESISTANCE, UNRESOLVED, type Network } from './network.js';
import { reachColumns } from './reach-columns.js';

// What Thalweg, autoStreamTree and ResistNet write on reaches. Some formats change the case of
// names, but in another case the plain words are likelier the user's own.
const isCodedResult = (column: string): boolean =>
  isFitted(column) || column.toUpperCase() === EDGE_ID;
const PLAIN_RESULTS = [UNRESOLVED, RESISTANCE];

export const isEarlierResult = (column: string): boolean =>
  isCodedResult(column) || PLAIN_RESULTS.includes(column);

/** Results belong to the sites that they were made for, and would pass for new ones. */
export function dropEarlierResults(rivers: Network, log: Log): Network {
  const stale = new Set(reachColumns(rivers.reaches).filter(isEarlierResult));
  if (stale.size === 0) return rivers;
  log.note(`dropped the results of an earlier analysis: ${listSome([...stale])}`);

  const chosen = [rivers.idColumn, rivers.lengthColumn];
  const newName = (column: string): string => (stale.has(column) ? `OLD_${column}` : column);
  for (const column of chosen.filter((each) => stale.has(each))) {
    log.note(`the earlier ${column} is kept as ${newName(column)}`);
  }
  const reaches = rivers.reaches.map((reach) => {
    const { [SOURCE_ROW]: row } = reach.attributes;
    if (!Object.keys(reach.attributes).some((column) => stale.has(column))) return reach;
    const kept = Object.entries(reach.attributes)
      .filter(([column]) => !stale.has(column) || chosen.includes(column))
      .map(([column, value]): [string, unknown] => [newName(column), value]);
    return {
      ...reach,
      attributes: { ...Object.fromEntries(kept), ...(row !== undefined && { [SOURCE_ROW]: row }) },
    };
  });
  const [idColumn, lengthColumn] = chosen.map(newName);
  return { ...rivers, reaches, idColumn, lengthColumn };
}
