import { count, DataError, listSome, type Log } from '@thalweg/cli/errors';
import { CallPacker, markCalls, NO_CALL, unpackRow, type DosageMatrix } from '@thalweg/genotypes';

export interface UsablePart {
  matrix: DosageMatrix;
  /** The positions of its samples and loci in the whole. */
  samples: number[];
  loci: number[];
}

/** The positions of the samples that have a call. Any other would be made up wholly by imputation. */
export function calledSamples(names: readonly string[], isCalled: Uint8Array, log: Log): number[] {
  const called = [...names.keys()].filter((sample) => isCalled[sample]);
  if (called.length < 2) {
    throw new DataError(
      `${count(called.length, 'sample has', 'samples have')} any call, and it takes two; give more`,
    );
  }
  const empty = names.filter((_, sample) => !isCalled[sample]);
  if (empty.length > 0)
    log.warn(`left out of the analysis, for having no calls: ${listSome(empty, 20)}`);
  return called;
}

/** Marks the samples with a call here. False if there are none. */
export function markCalled(calls: Uint8Array, isCalled: Uint8Array): boolean {
  let any = 0;
  for (let sample = 0; sample < calls.length; sample++) {
    const hasCall = +(calls[sample] !== NO_CALL);
    isCalled[sample] |= hasCall;
    any |= hasCall;
  }
  return any === 1;
}

/** Without the samples and loci that have no call at all. */
export function usablePart(whole: DosageMatrix, log: Log): UsablePart {
  const row = new Uint8Array(whole.samples.length);
  const { words, wordsPerRow, width } = whole.calls;
  const marks = new Uint32Array(wordsPerRow);
  const loci = [...whole.loci.keys()].filter((locus) =>
    markCalls({ words, start: locus * wordsPerRow, width }, marks),
  );
  const isCalled = unpackRow({ ...whole.calls, words: marks }, 0);
  const samples = calledSamples(whole.samples, isCalled, log);
  if (samples.length === row.length && loci.length === whole.loci.length)
    return { matrix: whole, samples, loci };

  const packer = new CallPacker(samples.length);
  const kept = new Uint8Array(samples.length);
  for (const locus of loci) {
    unpackRow(whole.calls, locus, row);
    for (let i = 0; i < kept.length; i++) kept[i] = row[samples[i]];
    packer.add(kept);
  }
  const matrix = {
    samples: samples.map((sample) => whole.samples[sample]),
    loci: loci.map((locus) => whole.loci[locus]),
    ploidy: whole.ploidy,
    calls: packer.finish(),
  };
  return { matrix, samples, loci };
}
