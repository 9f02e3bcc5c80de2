import assert from 'node:assert/strict';
import { test } from 'node:test';
import { adapted, environmentTable } from './support/adaptation.js';
import { columnsOf } from './support/genotypes.js';
import { asciiGrid, readWholeRaster } from './support/rasters.js';
import {
  assertAllClose,
  assertClose,
  assertRelativelyClose,
  cellsOf,
  recordsOf,
} from './support/results.js';
import { workspace } from './support/shell.js';
import { tsv } from './support/toy.js';

// Each sample has a cell of its own, in rasters of 8 × 6 with a last column of no data.
const { individuals, environment, vcf } = adapted({
  samples: 48,
  loci: 200,
  missing: 0.05,
  effect: 3,
  drift: 0.3,
});
const now = environment.map((column) =>
  column.map((value) => Math.round(64 * value) / 64 + 1 / 128),
);
const then = now.map((column, j) =>
  column.map((value, i) => value + ((j + 1) * (1 + (i % 4))) / 8),
);
const gridOf = (column) =>
  asciiGrid(
    Array.from({ length: 6 }, (_, row) => [...column.subarray(8 * row, 8 * row + 8), null]),
  );
const coords = tsv(
  'sample lat long',
  ...individuals.map(({ name }, i) => `${name} ${5.5 - (i >> 3)} ${0.5 + (i % 8)}`),
);
const { run, output, read, write, fails, path } = workspace({
  'x.vcf': vcf,
  'now.tsv': environmentTable(individuals, now),
  'then.tsv': environmentTable(individuals, then),
  'v1.asc': gridOf(now[0]),
  'v2.asc': gridOf(now[1]),
  'f1.asc': gridOf(then[0]),
  'f2.asc': gridOf(then[1]),
  'x.coords': coords,
});
const LFMM = 'gea-lfmm x.vcf --seed 1';
const SIMPLE = `${LFMM} --env now.tsv --impute simple`;
const OFFSET = 'gea-offset x.vcf --impute simple -K 2';
const usual = output(`${SIMPLE} -K 2`);

test('one call finds causal loci, and says how it chose K', () => {
  const { stdout, stderr } = run(`${LFMM} --env now.tsv --candidates-only --factors u.tsv`);
  assert.match(stderr, /by ancestry\n[^]*K = \d by tracy_widom: [^]*v1: genomic inflation factor/);
  assert.match(
    stdout,
    /^locus\tchrom\tpos\tvariable\teffect\tz\tp\tp_calibrated\tp_adjusted\tcandidate\n/,
  );
  const loci = recordsOf(usual).map(({ locus }) => locus);
  const isCausal = ({ locus, variable }) =>
    variable === `v${1 + Math.floor(loci.indexOf(locus) / 5)}`;
  const found = recordsOf(stdout);
  const strongest = found.toSorted((a, b) => a.p_calibrated - b.p_calibrated).slice(0, 10);
  assert.equal(strongest.filter(isCausal).length, 10);
  assert.ok(found.every(({ candidate }) => candidate === 'TRUE'));
  assert.match(read('u.tsv'), /^sample\tU1\tU2/);
});

test('rasters, a shuffled table and a pipe give one result', () => {
  const simple = `${LFMM} --impute simple -K 2`;
  assert.equal(output(`${simple} --env v1.asc v2.asc --coords x.coords --env-out read.tsv`), usual);
  assert.equal(read('read.tsv'), read('now.tsv'));
  assert.equal(
    output(`(head -1 now.tsv; sed 1d now.tsv | tac) | tr '\\t.' ';,' | ${simple} --env -`),
    usual,
  );
});

test('each option changes the result', () => {
  const mcmc = '--method mcmc --iterations 40';
  const results = [
    '--method lasso',
    mcmc,
    `${mcmc} --burnin 5`,
    `${mcmc} --runs 2`,
    '--method mcmc --iterations 30',
    '--joint',
    '--calibrate none',
    '--calibrate median+mad',
    '--p-adjust holm',
    '--sig 0.9',
    '--scale',
    '--variables v2',
  ].map((flags) => output(`${SIMPLE} -K 2 ${flags}`));
  const imputed = ['2', '3'].map((k) => output(`${LFMM} --env now.tsv -K 2 --k-impute ${k}`));
  assert.equal(new Set([usual, ...results, ...imputed]).size, results.length + 3);
  assert.match(results[5], /^locus\tchrom\tpos\tf\tp\tp_calibrated/);
});

test('each way to choose K, and its options', () => {
  const chosen = (flags) =>
    /K = (\d+) by/.exec(run(`${SIMPLE} --coords x.coords ${flags}`).stderr)[1];
  for (const [method, ...options] of [
    ['tracy_widom', '--critical-point 90'],
    ['quick_elbow', '--low 0.03', '--max-pc 0.01'],
    ['tess --k-values 1:3', '--k-values 5'],
    ['find_clusters', '--max-n-clust 2', '--perc-pca 1'],
  ]) {
    const k = chosen(`--k-selection ${method}`);
    for (const option of options)
      assert.notEqual(chosen(`--k-selection ${method.split(' ')[0]} ${option}`), k, option);
  }
});

test('a sample on no-data is named, dropped or moved', () => {
  write('off.coords', coords.replace('ind8\t5.5\t7.5', 'ind8\t5.5\t8.4'));
  const call = `${LFMM} --impute simple -K 2 --env v1.asc v2.asc --coords off.coords`;
  fails(call, 1, /ind8 \(on no-data in v1.asc\)/, /--missing-env drop.*--missing-env nearest/);
  assert.equal(output(`${call} --missing-env nearest`), usual);
  write('gap.tsv', read('now.tsv').replace(/^ind8\t.*\n/m, ''));
  assert.match(
    run(`${LFMM} --impute simple -K 2 --env gap.tsv --missing-env drop`).stderr,
    /ind8 \(not listed\)[^]*of 47 samples/,
  );
});

test('bad calls', () => {
  fails(`${SIMPLE} -K 47`, 2, /the most is 44/);
  fails(`${SIMPLE} -K 2 --burnin 5`, 2, /needs --method mcmc/);
  fails(`${LFMM} --env v1.asc`, 2, /give --coords/);
  fails('gea-lfmm --env now.tsv x.vcf', 2, /name the genotypes first/);
});

const offsets = output(`${OFFSET} --env now.tsv --future then.tsv --shares shares.tsv`);

test('variables pair by name, and their shares make the whole', () => {
  assert.match(offsets, /^sample\toffset\trona\nind1\t/);
  assertClose(
    columnsOf(read('shares.tsv'))[0].reduce((a, b) => a + b),
    1,
  );
  write('turned.tsv', tsv(...cellsOf(read('then.tsv')).map(([name, a, b]) => `${b} ${name} ${a}`)));
  assert.equal(output(`${OFFSET} --env now.tsv --future turned.tsv`), offsets);
  fails(
    `${OFFSET} --env now.tsv --future <(sed 1s/v2/rain/ then.tsv)`,
    1,
    /missing: v2; unmatched: rain/,
  );
});

test('candidates, several K and other places', () => {
  write('loci.tsv', usual);
  const [all] = columnsOf(offsets);
  const offsetsOf = (flags) =>
    columnsOf(output(`gea-offset x.vcf --impute simple --env now.tsv ${flags}`))[0];
  assert.ok(
    offsetsOf('-K 2 --future then.tsv --candidates loci.tsv').every((offset, i) => offset > all[i]),
  );
  assert.notDeepEqual(offsetsOf('-K 2,3 --future then.tsv'), all);
  write('here.tsv', tsv('site v1 v2', 'lake 0 0', 'pond 1 1'));
  write('there.tsv', tsv('site v1 v2', 'pond 1.25 1.5', 'lake 0.125 0.25'));
  assertRelativelyClose(
    offsetsOf('-K 2 --new-env here.tsv --future there.tsv'),
    all.slice(0, 2),
    1e-9,
  );
});

test("a map holds each sample's offset in its cell, and keeps no-data", async () => {
  const call = `${OFFSET} --env v1.asc v2.asc --future v2=f2.asc v1=f1.asc --coords x.coords`;
  for (const [i, flags] of ['', '--statistic rona'].entries()) {
    run(`${call} ${flags} -o map${i}.tif`);
    const { cells, transform } = await readWholeRaster(path(`map${i}.tif`));
    const expected = columnsOf(offsets)[i].flatMap((value, at) =>
      at % 8 === 7 ? [value, NaN] : [value],
    );
    assertAllClose(cells, expected, 1e-7);
    assert.deepEqual(transform, [0, 1, 0, 6, 0, -1]);
  }
  fails(`${OFFSET} --env now.tsv --future then.tsv -o map.tif`, 2, /a map needs rasters/);
});

test('doubtful pairings are pointed out', () => {
  write('hole.asc', gridOf(now[0]).replace(/\n-?\d\S* /, '\nNA '));
  const { stderr } = run(
    `${OFFSET} --env a=v1.asc --future a=hole.asc --coords x.coords --missing-env nearest`,
  );
  assert.match(stderr, /different cells for ind1,/);
  write(
    'ranks.tsv',
    tsv('rank b', ...now[0].reduce((rows, value, i) => [...rows, `${48 - i} ${value}`], [])),
  );
  assert.match(
    run('geno-convert x.vcf --to lfmm | gea-lfmm --env ranks.tsv -K 2 --impute simple').stderr,
    /warning: .*under "rank" as the samples' names/,
  );
});
