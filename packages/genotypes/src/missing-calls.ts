import { count, DataError, listSome, type Log } from '@thalweg/cli/errors';
import { mapLoci } from './batches.js';
import { LocusTally } from './locus-tally.js';
import { CALLS_PER_WORD, LOW_BITS, markCalls } from './packed.js';
import { selectCalls } from './sample-filters.js';
import { isSnp, type Snp } from './snp.js';
import { storeVariants, streamStored } from './variant-store.js';
import { MISSING, type Genotypes, type Variant } from './variant.js';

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

/** Takes one from the count of each sample with no call, since those are the fewer. */
function takeOffGaps({ words, start, width }: Snp, calls: Int32Array): void {
  for (let first = 0; first < width; first += CALLS_PER_WORD) {
    const word = words[start++];
    for (let gaps = word & (word >>> 1) & LOW_BITS; gaps !== 0; gaps &= gaps - 1)
      calls[first + ((31 - Math.clz32(gaps & -gaps)) >> 1)]--;
  }
}

/** Every locus has to be read before the first can go on, so all are held. */
export async function dropSparseSamples(
  { samples, variants }: Genotypes,
  mostMissing: number,
  log: Log,
): Promise<Genotypes> {
  const calls = new Int32Array(samples.length);
  let snps = 0;
  const tallied = mapLoci(variants, (site, batch) => {
    if (isSnp(site)) takeOffGaps(site, calls);
    else tallyCalls(site, calls);
    snps += +isSnp(site);
    batch.push(site);
  });
  const store = await storeVariants(tallied, samples.length);
  const total = store.loci.length;
  const isKept = (sample: number): boolean => (total - snps - calls[sample]) / total <= mostMissing;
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
    variants: selectCalls(streamStored(store), positions),
  };
}

/** Passes everything on, and in the end names the samples and loci with no call at all. */
export function namingEmpties(
  { samples, variants }: Genotypes,
  log: Log,
  isPart = false,
): Genotypes {
  const calls = new Int32Array(samples.length);
  const marks = new Uint32Array(Math.ceil(samples.length / CALLS_PER_WORD));
  const emptyLoci = new LocusTally();
  function watch(site: Variant | Snp, batch: (Variant | Snp)[]): void {
    if (!(isSnp(site) ? markCalls(site, marks) : tallyCalls(site, calls))) emptyLoci.add(site);
    batch.push(site);
  }
  function report(): void {
    const empty = samples.filter(
      (_, i) => calls[i] === 0 && ((marks[i >> 4] >>> (i << 1)) & 1) === 0,
    );
    if (empty.length > 0)
      log.warn(
        `found ${count(empty.length, 'sample')} with no calls${isPart ? ' in this shard' : ''}: ${listSome(empty, 20)}`,
      );
    if (emptyLoci.total > 0) log.warn(`found ${emptyLoci.describe('with no calls')}`);
  }
  return { samples, variants: mapLoci(variants, watch, report) };
}
