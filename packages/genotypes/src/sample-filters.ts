import { count, listSome, noNamesInCommon, spellingHint, type Log } from '@thalweg/cli/errors';
import { mapLoci } from './batches.js';
import { CALLS_PER_WORD, NO_CALL } from './packed.js';
import { isSnp, snpOf, type Snp } from './snp.js';
import type { Genotypes, Variant } from './variant.js';

const POOL_WORDS = 1 << 14;

function selectAlleles(variant: Variant, positions: Int32Array): Variant {
  const alleles = new Int32Array(2 * positions.length);
  const phaseSets = new Int32Array(positions.length);
  for (let i = 0; i < positions.length; i++) {
    alleles[2 * i] = variant.alleles[2 * positions[i]];
    alleles[2 * i + 1] = variant.alleles[2 * positions[i] + 1];
    phaseSets[i] = variant.phaseSets[positions[i]];
  }
  return { ...variant, alleles, phaseSets };
}

function selectDosages(
  { words, start }: Snp,
  positions: Int32Array,
  into: Uint32Array,
  at: number,
): void {
  for (let first = 0; first < positions.length; first += CALLS_PER_WORD) {
    let word = 0;
    for (let i = Math.min(positions.length, first + CALLS_PER_WORD) - 1; i >= first; i--) {
      const position = positions[i];
      word = (word << 2) | ((words[start + (position >> 4)] >>> (position << 1)) & NO_CALL);
    }
    into[at++] = word;
  }
}

export function selectCalls(
  variants: AsyncIterable<Variant> | Iterable<Variant>,
  kept: readonly number[],
): AsyncIterable<Variant> {
  const positions = Int32Array.from(kept);
  const wordsPerRow = Math.ceil(kept.length / CALLS_PER_WORD);
  // An array for each row would take longer than filling it.
  let [pool, used] = [new Uint32Array(0), 0];
  return mapLoci(variants, (site, batch) => {
    if (!isSnp(site)) return batch.push(selectAlleles(site, positions));
    if (used + wordsPerRow > pool.length)
      [pool, used] = [new Uint32Array(POOL_WORDS + wordsPerRow), 0];
    selectDosages(site, positions, pool, used);
    batch.push(snpOf(site, pool, used, kept.length));
    used += wordsPerRow;
  });
}

/** The samples that pass, in file order. */
export function selectSamples(
  { samples, variants }: Genotypes,
  isKept: (sample: string) => boolean,
): Genotypes {
  const positions = [...samples.keys()].filter((i) => isKept(samples[i]));
  if (positions.length === samples.length) return { samples, variants };
  return { samples: positions.map((i) => samples[i]), variants: selectCalls(variants, positions) };
}

export function keepListedSamples(
  genotypes: Genotypes,
  listed: readonly string[],
  log: Log,
): Genotypes {
  const [wanted, present] = [new Set(listed), new Set(genotypes.samples)];
  const kept = selectSamples(genotypes, (sample) => wanted.has(sample));
  if (kept.samples.length === 0)
    throw noNamesInCommon(['--samples', listed], ['the genotypes', genotypes.samples]);
  const absent = [...wanted].filter((sample) => !present.has(sample));
  if (absent.length > 0)
    log.warn(
      `${count(absent.length, 'name')} in --samples not in the genotypes: ${listSome(absent)}${spellingHint(listed, present)}`,
    );
  log.note(
    `--samples removed ${present.size - kept.samples.length} of ${count(present.size, 'sample')}`,
  );
  return kept;
}
