// The sums of every pair over packed SNPs, a block of loci at a time.
import { CALLS_PER_WORD, type Snp } from '@thalweg/genotypes';
import { startKernel } from '@thalweg/numerics';
import type { ExactSums } from './exact-sums.js';
import populationCode from './population-pairs.wasm.js';
import sampleCode from './sample-pairs.wasm.js';

export interface SnpSums {
  add(snp: Snp): void;
  /** The sums hold only after this. */
  flush(): void;
}

/** In the order of their numbers in the kernel. */
const SNP_ESTIMATORS = ['FST', 'JOST', 'JOST_POOLED', 'CHORD'] as const;
export type SnpEstimator = (typeof SNP_ESTIMATORS)[number];

// So many loci that a usual study's block stays in the second cache.
const POPULATION_BLOCK = 256;
const SAMPLE_BLOCK = 4096;
/** Keeps the columns of a block from competing for one set of the cache. */
const PADDING = 16;
const ALL_MISSING = 0xffffffff;

const wordsFor = (samples: number): number => Math.ceil(samples / CALLS_PER_WORD);

/** Gathers SNPs with each word's loci together. `sum` gets a multiple of `step`, filled with gaps. */
function inBlocks(
  words: Uint32Array,
  block: number,
  step: number,
  sum: (loci: number) => void,
): SnpSums {
  const stride = block + PADDING;
  let loci = 0;
  function flush(): void {
    const padded = step * Math.ceil(loci / step);
    for (let at = 0; at < words.length; at += stride)
      words.fill(ALL_MISSING, at + loci, at + padded);
    if (loci > 0) sum(padded);
    loci = 0;
  }
  return {
    add({ words: row, start }) {
      for (let at = loci; at < words.length; at += stride) words[at] = row[start++];
      if (++loci === block) flush();
    },
    flush,
  };
}

/** Adds each unit's row of pairs, which `sumRow` leaves in `row` with `width` numbers to a pair. */
function addRows(
  sums: Float64Array,
  row: Float64Array,
  units: number,
  width: number,
  sumRow: (unit: number, others: number) => void,
): void {
  for (let unit = 0, at = 0; unit < units - 1; unit++) {
    const others = units - 1 - unit;
    sumRow(unit, others);
    for (let i = 0; i < width * others; i++) sums[at++] += row[i];
  }
}

export function populationSnpSums(
  sampleCount: number,
  members: readonly number[][],
  estimator: SnpEstimator,
  sums: ExactSums,
): SnpSums {
  const [n, stride, summaryBytes] = [members.length, POPULATION_BLOCK + PADDING, 40];
  const metric = SNP_ESTIMATORS.indexOf(estimator);
  const { kernel, arrays } = startKernel(populationCode, {
    words: [Uint32Array, wordsFor(sampleCount) * stride],
    listed: [Uint32Array, sampleCount],
    summaries: [Uint8Array, n * POPULATION_BLOCK * summaryBytes],
    row: [Float64Array, 4 * n],
  });
  const { words, listed, summaries, row } = arrays;
  listed.set(members.flat());
  return inBlocks(words, POPULATION_BLOCK, 4, (loci) => {
    const summaryOf = (i: number): number => summaries.byteOffset + i * loci * summaryBytes;
    let first = listed.byteOffset;
    members.forEach(({ length }, i) => {
      kernel.summarise(metric, words.byteOffset, stride, loci, first, length, summaryOf(i));
      first += length * listed.BYTES_PER_ELEMENT;
    });
    addRows(sums, row, n, 4, (i, others) =>
      kernel.sumRow(metric, summaryOf(i), others, loci, row.byteOffset),
    );
  });
}

/** The sums are of halves, and so exact as they are. */
export function sampleSnpSums(n: number, byHalves: boolean, sums: Float64Array): SnpSums {
  const [stride, planeBytes] = [SAMPLE_BLOCK + PADDING, 3 / 8];
  const { kernel, arrays } = startKernel(sampleCode, {
    words: [Uint32Array, wordsFor(n) * stride],
    planes: [Uint8Array, n * SAMPLE_BLOCK * planeBytes],
    row: [Float64Array, 2 * n],
  });
  const { words, planes, row } = arrays;
  return inBlocks(words, SAMPLE_BLOCK, 64, (loci) => {
    kernel.makePlanes(words.byteOffset, stride, loci, n, planes.byteOffset);
    addRows(sums, row, n, 2, (i, others) =>
      kernel.sumRow(
        +byHalves,
        planes.byteOffset + i * loci * planeBytes,
        others,
        loci,
        row.byteOffset,
      ),
    );
  });
}
