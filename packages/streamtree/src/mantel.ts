import type { Log } from '@thalweg/cli/errors';
import { createAggregator, createRandom, type PairMatrix } from '@thalweg/numerics';
import type { Table } from '@thalweg/tables';
import { blockShuffler, connectedBlocks } from './mantel-blocks.js';
import { joinByName, logarithm, type LabelledMatrix } from './mantel-inputs.js';
import {
  CORRELATIONS,
  mantelStatistic,
  type Correlation,
  type Statistic,
} from './mantel-statistic.js';
import { BATCH } from './permuted-dot.js';

export const TAILS = ['upper', 'lower', 'two'] as const;
export type Tail = (typeof TAILS)[number];

export const MANTEL_HEADER = ['test', 'method', 'perms', 'r', 'p', 'z'];

export interface MantelOptions {
  permutations: number;
  seed: number;
  methods?: readonly Correlation[];
  tail?: Tail;
  /** Repeats each test with the logarithm of the second matrix. */
  andLog?: boolean;
}

/** A permutation that gives the observed r again, but for rounding, is as extreme. */
const SAME_R = 1e-11;

const EXTREMITY: Record<Tail, (r: number) => number> = {
  upper: (r) => r,
  lower: (r) => -r,
  two: Math.abs,
};

function permutationTest(
  statistic: Statistic,
  blocks: readonly Int32Array[],
  { permutations, seed, tail = 'upper' }: MantelOptions,
  onProgress: (fractionDone: number) => void,
): { perms: number; r: number; p: number; z: number } {
  const size = blocks.reduce((sum, block) => sum + block.length, 0);
  const order = Int32Array.from({ length: size }, (_, i) => i);
  const [r] = statistic([order]);
  const shuffle = blockShuffler(blocks, createRandom(seed));
  const [mean, spread] = (['ARITH', 'SD'] as const).map((name) => createAggregator(name, 1));
  const batch = Array.from({ length: BATCH }, () => order.slice());
  let [perms, asExtreme] = [0, 0];
  for (let done = 0; done < permutations && !Number.isNaN(r); done += BATCH) {
    onProgress(done / permutations);
    const orders = batch.slice(0, permutations - done);
    for (const each of orders) shuffle(each);
    for (const permuted of statistic(orders)) {
      if (Number.isNaN(permuted)) continue;
      perms++;
      if (EXTREMITY[tail](permuted) >= EXTREMITY[tail](r) - SAME_R) asExtreme++;
      mean.add(0, permuted);
      spread.add(0, permuted);
    }
  }
  return {
    perms,
    r: Math.max(-1, Math.min(1, r)),
    p: perms > 0 ? (1 + asExtreme) / (1 + perms) : NaN,
    z: spread.result(0) > SAME_R ? (r - mean.result(0)) / spread.result(0) : NaN,
  };
}

/**
 * Mantel's (1967) test of the first matrix, which is permuted, against the second; with a third,
 * the partial test. Every row uses the same permutations.
 */
export function mantelTable(
  inputs: readonly LabelledMatrix[],
  options: MantelOptions,
  log: Log,
): Table {
  const [a, b, ...control] = joinByName(inputs, log);
  const blocks = connectedBlocks([a, b, ...control]);
  const groups = blocks.filter((block) => block.length > 1).length;
  if (groups > 1) {
    log.warn(
      `NA pairs divide the sites into ${groups} groups, so they are permuted within each; ` +
        'r also reflects how the groups differ, but p and z do not',
    );
  }
  const suffix = control.length > 0 ? '.partial' : '';
  const tests: [string, PairMatrix][] = [[`genXgeo${suffix}`, b]];
  if (options.andLog) tests.push([`genXlog(geo)${suffix}`, logarithm(b, inputs[1].label)]);

  const rows = tests.flatMap(([test, second]) =>
    (options.methods ?? CORRELATIONS).map((method) => {
      const { perms, r, p, z } = permutationTest(
        mantelStatistic([a, second, ...control], method),
        blocks,
        options,
        (fractionDone) => log.progress?.(`${test} ${method}`, fractionDone),
      );
      if (Number.isNaN(r)) {
        log.warn(
          `${test} ${method} is NA: fewer than three complete pairs vary` +
            (suffix && `, or ${inputs[2].label} explains another matrix entirely`),
        );
      }
      return [test, method, perms, r, p, z];
    }),
  );
  return { header: MANTEL_HEADER, rows };
}
