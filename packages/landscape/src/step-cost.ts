import { parseConductance } from './expression.js';

/** A step's cost for each unit of its length. `isForward`: it goes to a cell later in row order. */
export type StepCost = (from: number, to: number, isForward: boolean) => number;

const RULES = new Map<string, StepCost>([
  ['mean', (from, to) => (from + to) / 2],
  ['destination', (_from, to) => to],
  ['makurhini', (from, to, isForward) => (isForward ? to : from)],
  ['min', (from, to) => (from < to ? from : to)],
  ['max', (from, to) => (from > to ? from : to)],
]);

export const isNamedCost = (rule: string): boolean => RULES.has(rule.toLowerCase());

/** `rule` is a name, or an expression for conductance. */
export function stepCost(rule: string): StepCost {
  const named = RULES.get(rule.toLowerCase());
  if (named) return named;
  const conductance = parseConductance(rule);
  // Adding 0 turns −0 into 0.
  return (from, to) => 1 / (conductance(from, to) + 0);
}
