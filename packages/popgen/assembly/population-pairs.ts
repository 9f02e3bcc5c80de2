// The estimators of estimators.ts for diploid SNPs, where they are much simpler, two loci at a time.

const FST: u32 = 0;
const JOST_POOLED: u32 = 2;
const CHORD: u32 = 3;

/** A population's five numbers at two loci. The first is how many of it are called. */
const SUMMARY_BYTES: usize = 80;
/** In place of that number, so that any pair with the population has too few. */
const NONE_CALLED: f64 = -1e9;

/** Adding it rounds a term between −2 and 2 to a multiple of 2⁻⁵⁰, and leaves that in the low bits. */
const ROUNDER: f64 = 6;
const FINE_BITS: i64 = 26;
const FINE_UNIT: f64 = 1.0 / <f64>((<i64>1) << 50);
const COARSE_UNIT: f64 = 1.0 / <f64>(1 << 24);

function writeSummary(at: usize, metric: u32, called: v128, mixed: v128, copies: v128): void {
  const one = f64x2.splat(1);
  const total = f64x2.add(called, called);
  const p = f64x2.div(copies, total);
  const q = f64x2.div(f64x2.sub(total, copies), total);
  v128.store(at, v128.bitselect(called, f64x2.splat(NONE_CALLED), f64x2.ge(called, one)));
  if (metric == CHORD) {
    v128.store(at, f64x2.sqrt(p), 16);
    v128.store(at, f64x2.sqrt(q), 32);
    return;
  }
  v128.store(at, p, 16);
  v128.store(at, f64x2.div(f64x2.splat(0.25), called), 32);
  // For FST, the sum of squares among individuals; for D, half the heterozygosity.
  const spread =
    metric == FST ? f64x2.sub(f64x2.mul(f64x2.add(copies, copies), q), mixed) : f64x2.mul(p, q);
  v128.store(at, spread, 48);
  v128.store(at, mixed, 64);
}

function upperHalf(lanes: v128): v128 {
  return f64x2.convert_low_i32x4_s(v128.shuffle<i32>(lanes, lanes, 2, 3, 2, 3));
}

/** Summarises one population. Word w of locus l is `words[w * stride + l]`; `loci` is a multiple of 4. */
export function summarise(
  metric: u32,
  words: usize,
  stride: u32,
  loci: u32,
  members: usize,
  size: u32,
  summaries: usize,
): void {
  const one = i32x4.splat(1);
  for (let locus: u32 = 0; locus < loci; locus += 4, summaries += 2 * SUMMARY_BYTES) {
    let lows = i32x4.splat(0);
    let highs = lows;
    let missing = lows;
    for (let i: u32 = 0; i < size; i++) {
      const sample = load<u32>(members + 4 * i);
      const word = v128.load(words + 4 * ((sample >> 4) * stride + locus));
      const calls = i32x4.shr_u(word, 2 * (sample & 15));
      const low = v128.and(calls, one);
      const high = v128.and(i32x4.shr_u(calls, 1), one);
      lows = i32x4.add(lows, low);
      highs = i32x4.add(highs, high);
      missing = i32x4.add(missing, v128.and(low, high));
    }
    const called = i32x4.sub(i32x4.splat(size), missing);
    const mixed = i32x4.sub(lows, missing);
    const copies = i32x4.add(mixed, i32x4.shl(i32x4.sub(highs, missing), 1));
    writeSummary(
      summaries,
      metric,
      f64x2.convert_low_i32x4_s(called),
      f64x2.convert_low_i32x4_s(mixed),
      f64x2.convert_low_i32x4_s(copies),
    );
    writeSummary(
      summaries + SUMMARY_BYTES,
      metric,
      upperHalf(called),
      upperHalf(mixed),
      upperHalf(copies),
    );
  }
}

/** The two parts that exact-sums.ts keeps of a sum. */
function writeSum(at: usize, lanes: v128, loci: u32): void {
  const rounders = reinterpret<i64>(ROUNDER) * <i64>loci;
  const units = i64x2.extract_lane(lanes, 0) + i64x2.extract_lane(lanes, 1) - rounders;
  store<f64>(at, <f64>(units >> FINE_BITS) * COARSE_UNIT);
  store<f64>(at, <f64>(units & ((1 << FINE_BITS) - 1)) * FINE_UNIT, 8);
}

/** The numerator and denominator of the population at `first` with each of the `others` after it. */
export function sumRow(metric: u32, first: usize, others: u32, loci: u32, sums: usize): void {
  const end = first + (loci >> 1) * SUMMARY_BYTES;
  // From memory, since V8 would build a constant anew at each use.
  store<f64>(sums, ROUNDER);
  store<f64>(sums, metric == FST ? 2 : 1, 8);
  store<f64>(sums, metric == CHORD ? 2 / Math.PI : 0.5, 16);
  const rounder = v128.load64_splat(sums);
  const tooFew = v128.load64_splat(sums, 8);
  const scale = v128.load64_splat(sums, 16);
  const one = tooFew;
  const two = tooFew;

  for (let b = end; others > 0; others--, sums += 32) {
    let numerators = i64x2.splat(0);
    let denominators = numerators;
    for (let a = first; a < end; a += SUMMARY_BYTES, b += SUMMARY_BYTES) {
      const called = f64x2.add(v128.load(a), v128.load(b));
      const gap = f64x2.sub(v128.load(a, 16), v128.load(b, 16));
      let numerator: v128, denominator: v128;
      if (metric == FST) {
        const freedom = f64x2.sub(called, two);
        const halved = f64x2.div(scale, f64x2.mul(called, freedom));
        const squares = f64x2.add(v128.load(a, 48), v128.load(b, 48));
        const halfMeanSquare = f64x2.mul(f64x2.mul(squares, called), halved);
        const mixed = f64x2.add(v128.load(a, 64), v128.load(b, 64));
        const halfWithin = f64x2.mul(f64x2.mul(mixed, freedom), halved);
        const sampling = f64x2.mul(halfMeanSquare, f64x2.add(v128.load(a, 32), v128.load(b, 32)));
        numerator = f64x2.sub(f64x2.mul(gap, gap), f64x2.add(sampling, sampling));
        denominator = f64x2.add(numerator, f64x2.add(halfMeanSquare, halfWithin));
      } else if (metric == CHORD) {
        const otherGap = f64x2.sub(v128.load(a, 32), v128.load(b, 32));
        const squared = f64x2.add(f64x2.mul(gap, gap), f64x2.mul(otherGap, otherGap));
        numerator = f64x2.mul(scale, f64x2.sqrt(squared));
        denominator = one;
      } else {
        // One over the harmonic mean of the two numbers of copies.
        const share = f64x2.add(v128.load(a, 32), v128.load(b, 32));
        const hs = f64x2.div(f64x2.add(v128.load(a, 48), v128.load(b, 48)), f64x2.sub(one, share));
        const weight = metric == JOST_POOLED ? f64x2.div(v128.load(a), called) : scale;
        const p = f64x2.add(v128.load(b, 16), f64x2.mul(weight, gap));
        const pq = f64x2.mul(p, f64x2.sub(one, p));
        const ht = f64x2.add(f64x2.add(pq, pq), f64x2.mul(f64x2.mul(hs, share), scale));
        const excess = f64x2.sub(ht, hs);
        numerator = f64x2.add(excess, excess);
        denominator = f64x2.sub(one, hs);
      }
      const counts = f64x2.gt(called, tooFew);
      numerators = i64x2.add(numerators, f64x2.add(v128.and(numerator, counts), rounder));
      denominators = i64x2.add(denominators, f64x2.add(v128.and(denominator, counts), rounder));
    }
    writeSum(sums, numerators, loci);
    writeSum(sums + 16, denominators, loci);
  }
}
