// Differences between samples at diploid SNPs, from bit planes of 64 loci to a word.

/** A sample at 64 loci: where it is called, has an alternate allele, and has two. */
const PLANES_BYTES: usize = 24;

/** Turns a square of 32 × 32 bits over, by swapping ever smaller corners. */
function transpose(square: usize): void {
  let mask: u32 = 0xffff;
  for (let side: u32 = 16; side > 0; side >>= 1, mask ^= mask << side) {
    for (let row: u32 = 0; row < 32; row = (row + side + 1) & ~side) {
      const upper = square + 4 * row;
      const lower = upper + 4 * side;
      const swapped = ((load<u32>(upper) >> side) ^ load<u32>(lower)) & mask;
      store<u32>(upper, load<u32>(upper) ^ (swapped << side));
      store<u32>(lower, load<u32>(lower) ^ swapped);
    }
  }
}

/** Word w of locus l is `words[w * stride + l]`, and is spoilt. `loci` is a multiple of 64. */
export function makePlanes(
  words: usize,
  stride: u32,
  loci: u32,
  samples: u32,
  planes: usize,
): void {
  for (let sample: u32 = 0; sample < samples; sample++) {
    const column = words + 4 * (sample >> 4) * stride;
    if ((sample & 15) == 0) {
      for (let locus: u32 = 0; locus < loci; locus += 32) transpose(column + 4 * locus);
    }
    for (let locus: u32 = 0; locus < loci; locus += 64, planes += PLANES_BYTES) {
      const at = column + 4 * locus + 8 * (sample & 15);
      const low = (<u64>load<u32>(at)) | ((<u64>load<u32>(at, 128)) << 32);
      const high = (<u64>load<u32>(at, 4)) | ((<u64>load<u32>(at, 132)) << 32);
      store<u64>(planes, ~(low & high));
      store<u64>(planes, low | high, 8);
      store<u64>(planes, high, 16);
    }
  }
}

/**
 * For the sample at `first` with each of the `others` after it: how far they differ, and at how many
 * loci both are called. Genotypes with no allele in common differ by 1, and the others by 1 or ½.
 */
export function sumRow(byHalves: bool, first: usize, others: u32, loci: u32, sums: usize): void {
  const end = first + (loci >> 6) * PLANES_BYTES;
  for (let b = end; others > 0; others--, sums += 16) {
    let apart: u64 = 0;
    let shared: u64 = 0;
    for (let a = first; a < end; a += PLANES_BYTES, b += PLANES_BYTES) {
      const called = load<u64>(a) & load<u64>(b);
      const inOne = (load<u64>(a, 8) ^ load<u64>(b, 8)) & called;
      const inTwo = (load<u64>(a, 16) ^ load<u64>(b, 16)) & called;
      shared += popcnt(called);
      if (byHalves) apart += popcnt(inOne) + popcnt(inTwo);
      else apart += popcnt(inOne | inTwo);
    }
    store<f64>(sums, <f64>(<i32>apart) * (byHalves ? 0.5 : 1));
    store<f64>(sums, <f64>(<i32>shared), 8);
  }
}
