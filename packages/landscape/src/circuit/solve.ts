import { UsageError, type Log } from '@thalweg/cli/errors';
import { groupBy } from '@thalweg/numerics';
import type { Parts } from '../parts.js';
import type { Surface } from '../surface.js';
import { Circuit } from './circuit.js';
import { summedCurrent } from './current.js';
import { reduceToTerminals } from './dissect.js';
import { effectiveResistances } from './resistances.js';

export interface CircuitOptions {
  /** Multiply each resistance by its part's volume, which gives commute time. */
  asCommuteTime: boolean;
  withCurrent: boolean;
}

function assertSymmetric({ isSymmetric }: Parts): void {
  if (isSymmetric) return;
  throw new UsageError(
    'a circuit needs each step to cost the same both ways, and this --cost does not; use mean or makurhini',
  );
}

/** A value for each pair of patches, or Infinity if they are not joined. */
export function solveCircuit(
  surface: Surface,
  patchCells: readonly Int32Array[],
  parts: Parts,
  { asCommuteTime, withCurrent }: CircuitOptions,
  log: Log,
): { values: Float64Array; current?: Float64Array } {
  assertSymmetric(parts);
  const circuit = new Circuit(surface, patchCells);
  const { terminals, terminalOf } = circuit;
  const { mesh, removal } = reduceToTerminals(circuit, withCurrent, (done) =>
    log.progress?.('solving', done),
  );
  const partOfTerminal = new Map(terminalOf.map((place, patch) => [place, parts.partOf[patch]]));
  const groups = groupBy([...terminals.keys()], (place) => partOfTerminal.get(place));
  const resistances = effectiveResistances(mesh, terminals.length, groups.values());

  const values = new Float64Array(patchCells.length ** 2).fill(Infinity);
  for (const [i, from] of terminalOf.entries()) {
    for (const [j, to] of terminalOf.entries()) {
      const resistance = from < 0 || to < 0 ? Infinity : resistances[from * terminals.length + to];
      if (resistance === Infinity) continue;
      values[i * patchCells.length + j] = resistance * (asCommuteTime ? parts.volumes[i] : 1);
    }
  }
  return { values, current: removal && summedCurrent(circuit, removal, resistances) };
}
