import { CallPacker, NO_CALL, unpackRow, type DosageMatrix } from '@thalweg/genotypes';
import type { Random } from '@thalweg/numerics';
import type { UsablePart } from '../usable.js';
import { ClassLists } from './class-lists.js';
import { FrequencySolver, PRIOR_TO_PREDICT, type Ancestry } from './frequencies.js';

function likeliest(solver: FrequencySolver, sample: number): number {
  let best = 0;
  for (let dosage = 1; dosage < solver.frequencies.length; dosage++) {
    if (solver.chance(sample, dosage) > solver.chance(sample, best)) best = dosage;
  }
  return best;
}

function drawn(solver: FrequencySolver, sample: number, random: Random): number {
  let dosage = 0;
  let left = random.uniform();
  while (dosage < solver.frequencies.length - 1 && (left -= solver.chance(sample, dosage)) >= 0)
    dosage++;
  return dosage;
}

/**
 * Fills each missing call with the likeliest genotype, or with `random` a draw. `q` is of the usable
 * part. Samples and loci outside it have no calls to go by, and stay as they are.
 */
export function imputeByAncestry(
  whole: DosageMatrix,
  part: UsablePart,
  q: Ancestry,
  random?: Random,
): DosageMatrix {
  const { calls, ploidy } = part.matrix;
  const solver = new FrequencySolver(new ClassLists(calls), ploidy, q, PRIOR_TO_PREDICT);
  const { members, ends } = solver.lists;
  const packer = new CallPacker(whole.samples.length);
  const row = new Uint8Array(whole.samples.length);
  let next = 0;
  for (const locus of whole.loci.keys()) {
    unpackRow(whole.calls, locus, row);
    if (part.loci[next] === locus) {
      solver.solve(next++);
      for (let at = NO_CALL * calls.width; at < ends[NO_CALL]; at++) {
        row[part.samples[members[at]]] = random
          ? drawn(solver, members[at], random)
          : likeliest(solver, members[at]);
      }
    }
    packer.add(row);
  }
  return { ...whole, calls: packer.finish() };
}
