import { CallPacker, unpackRow, type DosageMatrix } from '@thalweg/genotypes';
import type { Random } from '@thalweg/numerics';
import type { UsablePart } from '../usable.js';
import { ancestryLists, FrequencySolver, PRIOR_TO_PREDICT, type Ancestry } from './frequencies.js';

/** The position of the largest chance, or with `random` a draw. The chances sum to `total`. */
function choose(chances: readonly number[], total: number, random?: Random): number {
  if (!random) return chances.indexOf(Math.max(...chances));
  let chosen = 0;
  let left = total * random.uniform();
  while (chosen < chances.length - 1 && (left -= chances[chosen]) >= 0) chosen++;
  return chosen;
}

/** From each allele's chances of each dosage, dosages that make one genotype together. */
function chooseTogether(byAllele: readonly number[][], ploidy: number, random?: Random): number[] {
  const alleles = [...byAllele.keys()];
  const genotypes = alleles.flatMap((a) =>
    ploidy === 1 ? [[a]] : alleles.slice(a).map((b) => [a, b]),
  );
  const dosages = genotypes.map((held) =>
    alleles.map((allele) => held.filter((each) => each === allele).length),
  );
  const chances = dosages.map((each) =>
    each.reduce((product, dosage, allele) => product * byAllele[allele][dosage], 1),
  );
  const total = chances.reduce((sum, chance) => sum + chance);
  return dosages[choose(chances, total, random)];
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
  const solver = new FrequencySolver(ancestryLists(calls, q.length), ploidy, q, PRIOR_TO_PREDICT);
  const packer = new CallPacker(whole.samples.length);
  const dosages = [0, 1, 2].slice(0, ploidy + 1);
  let next = 0;
  /** The samples that lack a call at the next usable locus, each with its chances. */
  const predict = (): { sample: number; chances: number[] }[] => {
    solver.solve(next++);
    return Array.from(solver.lists.missing().toSorted(), (member) => ({
      sample: part.samples[member],
      chances: dosages.map((dosage) => solver.chance(member, dosage)),
    }));
  };
  for (let locus = 0; locus < whole.loci.length;) {
    const { splitFrom } = whole.loci[locus];
    const isUsable = part.loci[next] === locus;
    const rows: Uint8Array[] = [];
    do rows.push(unpackRow(whole.calls, locus++));
    while (splitFrom && whole.loci[locus]?.splitFrom === splitFrom);
    const predicted = isUsable ? rows.map(predict) : [[]];
    predicted[0].forEach(({ sample, chances }, gap) => {
      const filled = splitFrom
        ? chooseTogether(
            predicted.map((gaps) => gaps[gap].chances),
            ploidy,
            random,
          )
        : [choose(chances, 1, random)];
      rows.forEach((row, allele) => (row[sample] = filled[allele]));
    });
    for (const row of rows) packer.add(row);
  }
  return { ...whole, calls: packer.finish() };
}
