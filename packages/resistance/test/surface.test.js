import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { createRandom } from '@thalweg/numerics';
import { check, randoms } from '../../../test/support/arbitraries.js';
import { plainResistances, plainTransform } from '../../../test/support/plain-resistance.js';
import { assertAllClose, assertClose } from '../../../test/support/results.js';
import { Curve } from '../dist/curve.js';
import { Decay } from '../dist/decay.js';
import { Scorer } from '../dist/index.js';
import { Surface } from '../dist/surface.js';
import { NAMES, randomGenetic, randomModel, riverscapes, terrainOf } from './cases.js';

const random = createRandom(1);
const LEVELS = Float64Array.of(
  0,
  10,
  ...Array.from({ length: 500 }, () => 10 * random.uniform()),
).sort();

test('the fast exponential equals Math.exp', () => {
  const [ones, out] = [LEVELS.map(() => 1), LEVELS.slice()];
  for (const shape of [0.3, 1, 1.01, 7, 100, 1e6]) {
    new Decay(LEVELS).apply(shape, ones, out);
    LEVELS.forEach((x, i) => assertClose(out[i] / Math.exp(-x / shape), 1, 1e-13));
  }
});

test('each transform equals its formula, whatever was set before', () => {
  const curve = new Curve(LEVELS);
  check(
    fc.property(
      fc.integer({ min: 0, max: 8 }),
      fc.constantFrom(0.2, 1, 2.5, 9.99, 10, 11, 1e4),
      (code, shape) => {
        curve.set(code, code && shape);
        const scaled = curve.values.map((value) => value * curve.scale);
        const least = Math.min(...scaled);
        assertAllClose(
          scaled.map((value) => value - least),
          plainTransform([...LEVELS], code, shape),
          1e-10,
        );
      },
    ),
  );
});

test('reach and edge resistances equal their formulas, by reach and by km', () => {
  check(
    fc.property(riverscapes(6), randoms, fc.boolean(), (riverscape, random, perKm) => {
      const { network, routes } = riverscape;
      const surface = new Surface(terrainOf(riverscape, { perKm }));
      const columns = NAMES.map((name) =>
        network.reaches.map(({ attributes }) => attributes[name]),
      );
      for (const model of [randomModel(random), randomModel(random)]) {
        assert.ok(surface.set(model));
        const plain = plainResistances(columns, model);
        const part = (reach) => plain[reach] * (perKm ? network.reaches[reach].km : 1);
        assertAllClose(
          surface.unitValues(),
          routes.edges.flatMap(({ reaches }) => reaches.map((reach) => plain[reach])),
          1e-10,
        );
        assertAllClose(
          surface.edgeValues,
          routes.edges.map(({ reaches }) => reaches.reduce((sum, reach) => sum + part(reach), 0)),
          1e-9,
        );
      }
    }),
  );
});

test('a model that gives every reach one value is flat', () => {
  const [riverscape] = fc.sample(riverscapes(0), { seed: 1, numRuns: 1 });
  const terrain = terrainOf(riverscape);
  const twice = { ...terrain, covariates: [terrain.covariates[0], terrain.covariates[0]] };
  const term = (covariate, weight, transform) => ({ covariate, weight, transform, shape: 3 });
  assert.equal(new Surface(twice).set([term(0, 0.3, 5), term(1, 0.3, 7)]), false);
  assert.equal(new Surface(twice).set([term(0, 0, 0)]), false);
});

test('the gradient equals differences of the likelihood, with loops and missing pairs', () => {
  check(
    fc.property(
      riverscapes(10),
      randoms,
      fc.constantFrom(0, 0.15),
      fc.boolean(),
      (riverscape, random, share, perKm) => {
        const { routes } = riverscape;
        const genetic = randomGenetic(
          routes,
          routes.edges.map(({ km }) => km),
          random,
          share,
        );
        fc.pre(
          genetic.values.filter((y) => y && !Number.isNaN(y)).length / 2 >=
            genetic.names.length + 4,
        );
        const scorer = new Scorer({
          terrain: terrainOf(riverscape, { perKm }),
          routes,
          genetic,
          criterion: 'aic',
        });
        const model = randomModel(random);
        fc.pre(scorer.fit(model) !== undefined);
        const { surface, mlpe } = scorer;
        const [byWeight, byShape] = [model, model].map(() => new Float64Array(model.length));
        surface.pullBack(model, mlpe.gradient(surface.edgeValues), byWeight, byShape);

        const step = 1e-6;
        model.forEach((term, i) => {
          const difference = (change) =>
            (scorer.fit(model.with(i, change(step))).loglik -
              scorer.fit(model.with(i, change(-step))).loglik) /
            (2 * step);
          const byWeightPlain = difference((by) => ({ ...term, weight: term.weight + by }));
          const byShapePlain = difference((by) => ({ ...term, shape: term.shape * Math.exp(by) }));
          assertClose(byWeight[i], byWeightPlain, 1e-4 * (1 + Math.abs(byWeightPlain)));
          assertClose(byShape[i], byShapePlain, 1e-4 * (1 + Math.abs(byShapePlain)));
        });
      },
    ),
  );
});
