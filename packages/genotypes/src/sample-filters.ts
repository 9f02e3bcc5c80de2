import {
  count,
  DataError,
  listSome,
  noNamesInCommon,
  spellingHint,
  type Log,
} from '@thalweg/cli/errors';
import { LocusTally } from './locus-tally.js';
import { storedVariants, storeVariants } from './variant-store.js';
import { MISSING, type Genotypes, type Variant } from './variant.js';

async function* selectCalls(
  variants: AsyncIterable<Variant> | Iterable<Variant>,
  positions: readonly number[],
): AsyncGenerator<Variant> {
  for await (const variant of variants) {
    const alleles = new Int32Array(2 * positions.length);
    const phaseSets = new Int32Array(positions.length);
    for (let i = 0; i < positions.length; i++) {
      alleles[2 * i] = variant.alleles[2 * positions[i]];
      alleles[2 * i + 1] = variant.alleles[2 * positions[i] + 1];
      phaseSets[i] = variant.phaseSets[positions[i]];
    }
    yield { ...variant, alleles, phaseSets };
  }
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

/** Adds each sample's call, if it has one, to its count. False if none has. */
function tallyCalls({ alleles }: Variant, calls: Int32Array): boolean {
  let any = 0;
  for (let sample = 0; sample < calls.length; sample++) {
    const isCalled = +(alleles[2 * sample] !== MISSING);
    calls[sample] += isCalled;
    any |= isCalled;
  }
  return any === 1;
}

/** Every locus has to be read before the first can go on, so all are held. */
export async function dropSparseSamples(
  { samples, variants }: Genotypes,
  mostMissing: number,
  log: Log,
): Promise<Genotypes> {
  const calls = new Int32Array(samples.length);
  async function* tallied(): AsyncGenerator<Variant> {
    for await (const variant of variants) {
      tallyCalls(variant, calls);
      yield variant;
    }
  }
  const store = await storeVariants(tallied(), samples.length);
  const total = store.loci.length;
  const isKept = (sample: number): boolean => (total - calls[sample]) / total <= mostMissing;
  const positions = [...samples.keys()].filter(isKept);
  const flag = `--max-missing-sample ${mostMissing}`;
  if (positions.length === 0) throw new DataError(`${flag} removes every sample; raise it`);
  const removed = samples.filter((_, sample) => !isKept(sample));
  log.note(
    `${flag} removed ${removed.length} of ${count(samples.length, 'sample')}` +
      (removed.length > 0 ? `: ${listSome(removed, 20)}` : ''),
  );
  return {
    samples: positions.map((i) => samples[i]),
    variants: selectCalls(storedVariants(store), positions),
  };
}

/** Passes everything on, and in the end names the samples and loci with no call at all. */
export function namingEmpties({ samples, variants }: Genotypes, log: Log): Genotypes {
  async function* watched(): AsyncGenerator<Variant> {
    const calls = new Int32Array(samples.length);
    const emptyLoci = new LocusTally();
    for await (const variant of variants) {
      if (!tallyCalls(variant, calls)) emptyLoci.add(variant);
      yield variant;
    }
    const empty = samples.filter((_, sample) => calls[sample] === 0);
    if (empty.length > 0)
      log.warn(`found ${count(empty.length, 'sample')} with no calls: ${listSome(empty, 20)}`);
    if (emptyLoci.total > 0) log.warn(`found ${emptyLoci.describe('with no calls')}`);
  }
  return { samples, variants: watched() };
}
