import type { Position } from '@thalweg/geo';
import { nodeKey } from '../graph.js';
import type { Line, Network } from '../network.js';
import { greatCircleKm, interpolate } from '../sphere.js';
import { cutReaches, isInside, SAME_POINT_KM, type ReachCut } from '../split.js';
import { repairOf, withRepairs, type Repair } from './changes.js';
import { forEachContact, RUN_SEGMENTS, type Contact } from './contacts.js';
import { coveredLines } from './covered.js';
import type { Touch } from './touch.js';

/** Lines that stay together this far, and for 50 times the slack, overlap; others only cross. */
const OVERLAP_KM = 1e-3;
const OVERLAP_SLACKS = 50;

/** The point `km` along a line from a vertex, towards its end (1) or its start (−1). */
function walk(line: Line, vertex: number, step: 1 | -1, km: number): Position {
  let [at, left] = [vertex, km];
  for (; line[at + step]; at += step) {
    const length = greatCircleKm(line[at], line[at + step]);
    if (length > left) return interpolate(line[at], line[at + step], left / length);
    left -= length;
  }
  return line[at];
}

/** Whether a line runs along the other on just one side of this vertex. */
function partsHere(line: Line, otherLine: Line, { vertex, on }: Contact, touch: Touch): boolean {
  const km = Math.max(OVERLAP_KM, OVERLAP_SLACKS * touch.slackKm(otherLine, on.segment, on.share));
  const first = Math.max(0, on.segment - RUN_SEGMENTS);
  const last = Math.min(otherLine.length - 1, on.segment + RUN_SEGMENTS);
  const boundKm = touch.mostSlackKm(otherLine, first, last);
  const [before, after] = ([-1, 1] as const).map(
    (step) =>
      touch.find(otherLine, walk(line, vertex, step, km), boundKm, first, last) !== undefined,
  );
  return before !== after;
}

/**
 * Splits each line where another ends on its side, and where two that overlap part ways.
 * `hasNearMisses` if ends are left that differ only by rounding.
 */
export function splitAtJunctions(
  rivers: Network,
  touch: Touch,
): { rivers: Network; hasNearMisses: boolean } {
  const { reaches } = rivers;
  const cuts: ReachCut[] = [];
  const repairs: Repair[] = [];
  let hasNearMisses = false;
  const contacts: Contact[] = [];
  forEachContact(reaches, touch, (contact) => contacts.push(contact));
  const covered = coveredLines(rivers, contacts, touch);
  for (const [reach, other] of covered) {
    repairs.push(repairOf(rivers, 'copy', reach, other, reaches[reach].line[0], reaches[reach].km));
  }
  contacts.forEach((contact) => {
    const { reach, vertex, other, on } = contact;
    if (covered.has(reach) || covered.has(other)) return;
    const [{ line }, { line: otherLine }] = [reaches[reach], reaches[other]];
    const position = line[vertex];
    const isEnd = vertex === 0 || vertex === line.length - 1;
    if (!isInside(otherLine, on)) {
      hasNearMisses ||= isEnd && nodeKey(position) !== nodeKey(on.position);
      return;
    }
    if (!isEnd && !partsHere(line, otherLine, contact, touch)) return;
    cuts.push({ ...on, reach: other, position });
    if (!isEnd) cuts.push({ reach, segment: vertex, share: 0, position });
    repairs.push(
      repairOf(rivers, 'junction', reach, other, position, on.km < SAME_POINT_KM ? 0 : on.km),
    );
  });
  const split = cutReaches(rivers, cuts);
  hasNearMisses ||= cuts.some(({ position }, i) => nodeKey(position) !== nodeKey(split.nodes[i]));
  const dropped = new Set([...covered.keys()].map((reach) => reaches[reach]));
  const kept = split.rivers.reaches.filter((reach) => !dropped.has(reach));
  return { rivers: withRepairs({ ...rivers, reaches: kept }, repairs), hasNearMisses };
}
