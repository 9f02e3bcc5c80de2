// The plain VCF parser is the twin of the kernel that packs SNPs.
import assert from 'node:assert/strict';
import { asPacked, batchesOf, isSnp } from '@thalweg/genotypes';

function described(site) {
  const { chrom, pos, id, alleleNames, failedFilter } = site;
  const packed = asPacked(site);
  const calls = isSnp(packed)
    ? packed.words.subarray(packed.start, packed.start + Math.ceil(packed.width / 16))
    : packed.alleles;
  return JSON.stringify([chrom, pos, id, alleleNames, failedFilter, calls.join()]);
}

/** All that a reader can observe. `open` takes a log and gives genotypes. */
export async function readingOf(open, packs) {
  const seen = { loci: [], messages: [], error: undefined };
  const log = {
    note: (text) => seen.messages.push(`note: ${text}`),
    warn: (text) => seen.messages.push(`warning: ${text}`),
  };
  let packed = 0;
  try {
    for await (const batch of batchesOf((await open(log)).variants, packs)) {
      for (const site of batch) seen.loci.push(described(site));
      packed += batch.filter(isSnp).length;
    }
  } catch (error) {
    if (!/^(Data|Usage)Error$/.test(error.name)) throw error;
    seen.error = `${error.file}: ${error.message}`;
  }
  return { seen, packed };
}

/** Gives what both saw, and how many loci the kernel packed. */
export async function assertParsersAgree(open) {
  const [plain, fast] = [await readingOf(open, false), await readingOf(open, true)];
  assert.equal(plain.packed, 0);
  assert.deepEqual(fast.seen, plain.seen);
  return { ...fast.seen, packed: fast.packed };
}
