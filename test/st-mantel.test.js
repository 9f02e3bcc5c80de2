import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertClose, recordsOf } from './support/results.js';
import { workspace } from './support/shell.js';
import { tsv } from './support/toy.js';

function matrix(distance, places = [0, 0, 1, 3, 7, 12, 20]) {
  const rows = places.flatMap((a, i) =>
    places.slice(0, i).map((b, j) => `s${i} s${j} ${distance(a, b)}`),
  );
  return tsv('From To Distance', ...rows);
}

const { run, output, write, fails } = workspace({
  'km.tsv': matrix((a, b) => a - b),
  'log.tsv': matrix((a, b) => Math.log(Math.max(1, a - b))),
  'dam.tsv': matrix((a, b) => +(a > 5 && b < 5)),
  'sum.tsv': matrix((a, b) => a - b + 4 * (a > 5 && b < 5)),
});
const mantel = (words) => recordsOf(output(`st-mantel ${words} --seed 1`));

test('gives a row for each method, and with --and-log two more', () => {
  assert.deepEqual(Object.keys(mantel('log.tsv km.tsv')[0]), [
    'test',
    'method',
    'perms',
    'r',
    'p',
    'z',
  ]);
  const rows = mantel('log.tsv km.tsv --and_log');
  assert.deepEqual(
    rows.map((row) => `${row.test} ${row.method} ${row.perms}`),
    ['genXgeo', 'genXlog(geo)'].flatMap((name) => [
      `${name} pearson 1000`,
      `${name} spearman 1000`,
    ]),
  );
  assert.ok(rows[0].r < 0.95);
  assertClose(+rows[2].r, 1);
  assert.deepEqual(mantel('log.tsv km.tsv --method Spearman'), [rows[1]]);
});

test('--tail, --perm and --partial', () => {
  const p = (flags) => +mantel(`sum.tsv km.tsv --method pearson ${flags}`)[0].p;
  assert.ok(p('') < 0.01);
  assert.equal(p('--tail lower'), 1);
  assert.equal(p('--perm 4'), 1 / 5);
  write(
    'minus.tsv',
    matrix((a, b) => b - a),
  );
  assert.ok(mantel('minus.tsv km.tsv --tail two')[0].p < 0.01);
  assert.equal(mantel('minus.tsv km.tsv')[0].p, '1');

  assert.ok(mantel('sum.tsv dam.tsv')[0].r < 0.9);
  const [partial] = mantel('sum.tsv dam.tsv --partial km.tsv');
  assert.equal(partial.test, 'genXgeo.partial');
  assertClose(+partial.r, 1);
});

test('one seed gives one result, and a drawn seed is printed', () => {
  const drawn = run('st-mantel dam.tsv km.tsv');
  const seed = Number(/--seed (\d+)/.exec(drawn.stderr)[1]);
  assert.equal(output(`st-mantel dam.tsv km.tsv --seed ${seed}`), drawn.stdout);
  assert.notEqual(output(`st-mantel dam.tsv km.tsv --seed ${seed + 1}`), drawn.stdout);
});

test('joins by name, and says what it leaves out', () => {
  write(
    'fewer.tsv',
    matrix((a, b) => a - b, [0, 0, 1, 3, 7]),
  );
  const { stdout, stderr } = run('st-mantel km.tsv fewer.tsv -q');
  assertClose(+recordsOf(stdout)[0].r, 1);
  assert.match(stderr, /km.tsv: left out 2 names not in every matrix: s5, s6/);
});

test('a test that cannot be made gives the reason', () => {
  write(
    'flat.tsv',
    matrix(() => 0.1),
  );
  fails('st-mantel km.tsv flat.tsv', 1, /flat.tsv: its distances are constant/);
  write(
    'two.tsv',
    matrix((a, b) => a - b, [0, 1]),
  );
  fails('st-mantel km.tsv two.tsv', 1, /three or more/);
  fails('tr s x < km.tsv | sed 1s/x/s/ | st-mantel km.tsv -', 1, /in km.tsv: s1, .*in stdin: x1/);
  write(
    'negative.tsv',
    matrix((a, b) => a - b - 1),
  );
  fails('st-mantel km.tsv negative.tsv --and-log', 1, /negative.tsv: s0 to s1 is -1/);
  fails('st-mantel km.tsv km.tsv --perm 1.5', 2, /whole number/);
});
