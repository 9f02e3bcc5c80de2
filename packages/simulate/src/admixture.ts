import { createRandom, type Random } from '@thalweg/numerics';

export interface AdmixtureDesign {
  samples: number;
  loci: number;
  populations: number;
  /** The FST between each population and their common ancestor. */
  drift?: number;
  missing?: number;
  ploidy?: 1 | 2;
  seed: number;
}

export interface Admixed {
  name: string;
  /** Its share of each population. */
  ancestry: number[];
  /** Copies of the alternate allele, and the same with −1 where the call failed. */
  truth: Int8Array;
  dosages: Int8Array;
}

/** Each sample leans to one population, in turn. About half are nearly pure. */
function drawAncestry(sample: number, populations: number, random: Random): number[] {
  const mixing = random.uniform() ** 3;
  const weights = Array.from({ length: populations }, (_, population) =>
    population === sample % populations ? 1 : -mixing * Math.log(1 - random.uniform()),
  );
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}

/** Unlinked loci in individuals that descend from populations which drifted apart. */
export function simulateAdmixture(design: AdmixtureDesign): {
  individuals: Admixed[];
  frequencies: Float64Array[];
} {
  const { samples, loci, populations, drift = 0.15, missing = 0, ploidy = 2 } = design;
  const random = createRandom(design.seed);
  // Drift adds variance FST/4 to arcsin √p.
  const ancestral = Float64Array.from({ length: loci }, () => 0.2 + 0.7 * random.uniform());
  const frequencies = Array.from({ length: populations }, () =>
    ancestral.map((angle) => Math.sin(angle + Math.sqrt(drift / 4) * random.normal()) ** 2),
  );
  const individuals = Array.from({ length: samples }, (_, sample): Admixed => {
    const ancestry = drawAncestry(sample, populations, random);
    const [truth, dosages] = [new Int8Array(loci), new Int8Array(loci)];
    for (let locus = 0; locus < loci; locus++) {
      let p = 0;
      for (let a = 0; a < populations; a++) p += ancestry[a] * frequencies[a][locus];
      const draw = random.uniform();
      truth[locus] = ploidy === 1 ? +(draw < p) : +(draw < p * p) + +(draw < p * (2 - p));
      dosages[locus] = missing > 0 && random.uniform() < missing ? -1 : truth[locus];
    }
    return { name: `ind${sample + 1}`, ancestry, truth, dosages };
  });
  return { individuals, frequencies };
}
