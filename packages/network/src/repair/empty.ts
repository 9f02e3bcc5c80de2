import { DataError } from '@thalweg/cli/errors';
import { hasNoLength } from '../graph.js';
import type { Network } from '../network.js';
import { repairOf, withRepairs } from './changes.js';

/** A line that stays on one point joins nothing, yet a site could snap to it. */
export function dropEmptyLines(rivers: Network): Network {
  const { reaches } = rivers;
  const empty = new Set([...reaches.keys()].filter((reach) => hasNoLength(reaches[reach].line)));
  if (empty.size === reaches.length) {
    throw new DataError('none of its lines has any length; give a layer of river lines');
  }
  return withRepairs(
    { ...rivers, reaches: reaches.filter((_, reach) => !empty.has(reach)) },
    [...empty].map((i) => repairOf(rivers, 'empty', i, i, reaches[i].line[0], reaches[i].km)),
  );
}
