import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { AGGREGATORS, createAggregator, createRandom } from '@thalweg/numerics';
import { check } from '../../../test/support/arbitraries.js';
import { assertClose } from '../../../test/support/results.js';

const sum = (values) => values.reduce((a, b) => a + b, 0);
const mean = (values) => sum(values) / values.length;
const variance = (values) => mean(values.map((value) => (value - mean(values)) ** 2));
const harmonic = (values) => 1 / mean(values.map((value) => 1 / value));

const PLAIN = {
  ARITH: mean,
  MEDIAN(values) {
    const sorted = values.toSorted((a, b) => a - b);
    return (sorted[(values.length - 1) >> 1] + sorted[values.length >> 1]) / 2;
  },
  HARM: harmonic,
  ADJHARM(values) {
    const positive = values.filter((value) => value > 0);
    return positive.length && (harmonic(positive) * positive.length) / values.length;
  },
  GEOM: (values) => values.reduce((a, b) => a * b) ** (1 / values.length),
  MIN: (values) => Math.min(...values),
  MAX: (values) => Math.max(...values),
  FIRST: (values) => values[0],
  SD: (values) => Math.sqrt(variance(values)),
  VAR: variance,
  SUM: sum,
  CV: (values) => Math.sqrt(variance(values)) / mean(values),
};

function aggregate(name, values) {
  const aggregator = createAggregator(name, 2);
  for (const value of values) {
    aggregator.add(0, 99);
    aggregator.add(1, value);
  }
  return aggregator.result(1);
}

for (const name of AGGREGATORS) {
  test(`${name} equals its definition, and passes over missing values`, () => {
    check(
      fc.property(fc.array(fc.constantFrom(NaN, 0, 0.25, 0.1, 1, 3, 7.7)), (values) => {
        const known = values.filter((value) => !Number.isNaN(value));
        assertClose(aggregate(name, values), known.length ? PLAIN[name](known) : NaN);
      }),
    );
  });
}

test('harmonic and geometric means of negative values are missing', () => {
  assert.deepEqual([aggregate('HARM', [1, -2]), aggregate('GEOM', [-1, -2])], [NaN, NaN]);
});

test('the first shuffle is uniform over consecutive seeds', () => {
  const tally = new Map();
  for (let seed = 0; seed < 6000; seed++) {
    const items = [0, 1, 2];
    createRandom(seed).shuffle(items);
    tally.set(items.join(), (tally.get(items.join()) ?? 0) + 1);
  }
  assert.equal(tally.size, 6);
  // Four standard deviations of a binomial count.
  for (const times of tally.values()) assertClose(times, 1000, 4 * Math.sqrt(1000 * (5 / 6)));
});
