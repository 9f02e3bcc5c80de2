import type { Log } from '@thalweg/cli/errors';
import type { Origin } from '@thalweg/geo';
import type { Network } from '../network.js';
import { SAME_POINT_KM } from '../split.js';
import { reportRepairs } from './changes.js';
import { dropCopies } from './copies.js';
import { splitAtJunctions } from './junctions.js';
import { joinNearEnds } from './near-ends.js';
import { Touch } from './touch.js';

export interface RepairOptions {
  toleranceMetres?: number;
  origin?: Origin;
}

/** Joins the lines that a map shows as joined, and drops those that are drawn twice. */
export function repairRivers(
  source: Network,
  { toleranceMetres = 0, origin }: RepairOptions,
  log: Log,
): Network {
  const touch = new Touch(origin === 'projected');
  // A graph says for itself what joins, and its straight edges may touch by chance.
  const isDrawn = origin !== 'graph';
  const split = isDrawn ? splitAtJunctions(source, touch) : { rivers: source, hasNearMisses: false };
  let { rivers } = split;
  if (split.hasNearMisses) rivers = joinNearEnds(rivers, 2 * SAME_POINT_KM);
  if (isDrawn) rivers = dropCopies(rivers, touch);
  if (toleranceMetres > 0) rivers = joinNearEnds(rivers, toleranceMetres / 1000);
  reportRepairs(rivers, ['junction', 'copy', 'near-end'], log);
  return rivers;
}
