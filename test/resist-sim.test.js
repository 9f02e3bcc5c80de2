import assert from 'node:assert/strict';
import { test } from 'node:test';
import { spec } from './support/covariates.js';
import { pairsOf } from './support/plain-resistance.js';
import { resistanceWorkspace } from './support/resistance.js';
import { assertAllClose, assertClose, matrixOf } from './support/results.js';
import { MAKE_NETWORK, TOY_FILES } from './support/toy.js';
import { workspace } from './support/shell.js';

const { run, output, rows, table, read, fails } = resistanceWorkspace();
const SIM = 'resist-sim -n net.geojson -i true.tsv';

test('the toy river, by hand', () => {
  // On the routes, OTHER_KM is 10, 20, 9, 1 and 7 for reaches 1, 2, 3, 5 and 6.
  const toy = workspace({
    ...TOY_FILES,
    'm.tsv': spec('OTHER_KM 2 0 0'),
    'max.txt': 'OTHER_KM MAX',
  });
  toy.run(`${MAKE_NETWORK} > net.geojson`);
  const assertPairs = (flags, expected) => {
    const actual = pairsOf(matrixOf(toy.output(`resist-sim net.geojson -i m.tsv ${flags}`))).map(
      ({ y }) => y,
    );
    assertAllClose(
      actual,
      expected.map((value) => value / Math.max(...expected)),
      1e-12,
    );
  };
  const pairs = (a, b, c, d) => [a + b, a + b + c, a + d, c, b + d, b + c + d];
  assertPairs('', pairs(9, 19, 8 + 0, 6));
  assertPairs('--per-km', pairs(9 * 10, 19 * 20, 8 * 5, 6 * 7));
  assertPairs('--by-edge', pairs(5, 15, 0, 2));
  assertPairs('--by-edge --edge_agg SUM', pairs(3, 13, 3, 0));
  assertPairs('--by-edge -V max.txt --per-km', pairs(3 * 10, 13 * 20, 2 * 6, 0));
  assertPairs('--per-km -l OTHER_KM -c CODE', pairs(9 * 10, 19 * 20, 8 * 9, 6 * 7));
  toy.fails('resist-sim net.geojson -i m.tsv --id_col NONE', 1, /no column "NONE"/);
});

test('noise has the SD asked for, and follows the seed', () => {
  const exact = matrixOf(output(SIM));
  assert.equal(Math.max(...exact.values), 1);
  run(`${SIM} --noise 0.1 -r 8 --seed 3 -o noisy`);
  const texts = [1, 2, 3, 4, 5, 6, 7, 8].map((i) => read(`noisy_${i}.ResistanceMatrix.tsv`));
  const errors = texts.flatMap((text) => pairsOf(matrixOf(text), exact).map(({ x, y }) => y - x));
  assertClose(
    Math.sqrt(errors.reduce((sum, error) => sum + error ** 2, 0) / errors.length),
    0.1,
    0.01,
  );
  assert.equal(new Set(texts).size, 8);
  assert.equal(output(`${SIM} --noise 0.1 --seed 3`), texts[0]);
  assert.equal(rows(`${SIM} --long`).length, 153);
});

test('files from random nodes go straight into resist-ga, and fit perfectly', () => {
  run('resist-sim rivers.geojson --in true.tsv -s 12 --reps 2 --seed 1 --out sim');
  assert.notEqual(read('sim_1.coords'), read('sim_2.coords'));
  assert.equal(new Set(table('sim_2.coords').map(({ lat, long }) => lat + long)).size, 12);
  const [best] = rows(
    'resist-ga -s rivers.geojson -c sim_2.coords -g sim_2.ResistanceMatrix.tsv -v temp,slope,rain --seed 1',
  );
  assert.deepEqual([best.temp_trans, best.slope, best.rain_trans], ['5', '0', '0']);
  assertAllClose([+best.temp_shape, +best.rain_weight, +best.r2m], [3, -0.6, 1], 1e-3);
  assert.ok(Number.isFinite(+best.aic));

  run('resist-sim rivers.geojson -i true.tsv --samples 12 --seed 1 --sites drawn.tsv');
  assert.equal(read('drawn.tsv'), read('sim_1.coords'));
});

test('calls that cannot work', () => {
  fails(`${SIM} -r 2`, 2, /need -o/);
  fails(`${SIM} -s 9999`, 1, /net.geojson: it has \d+ joined nodes/);
  fails('resist-sim rivers.geojson -i true.tsv', 1, /no sites; draw some with -s/);
  assert.match(run(`${SIM} -r 2 -o same`).stderr, /replicates are all the same/);
});
