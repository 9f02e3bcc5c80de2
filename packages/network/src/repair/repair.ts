import type { Log } from '@thalweg/cli/errors';
import type { Network } from '../network.js';
import { SAME_POINT_KM } from '../split.js';
import { reportRepairs } from './changes.js';
import { dropCopies } from './copies.js';
import { dropEmptyLines } from './empty.js';
import { splitAtJunctions } from './junctions.js';
import { joinNearEnds } from './near-ends.js';
import { Touch } from './touch.js';

/** Joins the lines that a map shows as joined, and drops those that are drawn twice. */
export function repairRivers(source: Network, log: Log, toleranceMetres = 0): Network {
  const touch = new Touch(source.origin === 'projected');
  // A graph says for itself what joins, and its straight edges may touch by chance.
  const isDrawn = source.origin !== 'graph';
  const lines = dropEmptyLines(source);
  const split = isDrawn ? splitAtJunctions(lines, touch) : { rivers: lines, hasNearMisses: false };
  let { rivers } = split;
  if (split.hasNearMisses) rivers = joinNearEnds(rivers, 2 * SAME_POINT_KM);
  if (isDrawn) rivers = dropCopies(rivers, touch);
  if (toleranceMetres > 0) rivers = joinNearEnds(rivers, toleranceMetres / 1000);
  reportRepairs(rivers, ['empty', 'junction', 'copy', 'near-end'], log);
  return rivers;
}
