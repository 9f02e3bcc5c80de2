// workflows/Makefile
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { assertSameFiles } from './support/same-files.js';
import { workspace } from './support/shell.js';
import { MAKE_NETWORK } from './support/toy.js';
import { studyFiles, WORKFLOWS } from './support/workflows.js';

const SEARCH = '--size 10 -G 2 --polish 0 --no-plot';
const { run, output, read, write, path } = workspace(
  {
    ...studyFiles(),
    'thalweg.mk': `RIVERS = rivers.geojson
COORDS = fish.coords
POPMAP = fish.popmap
GENOTYPES = snps.vcf
COVARIATES = temp,rain
FIT_OPTIONS = --bootstrap 5
RESISTANCE_OPTIONS = ${SEARCH}
`,
  },
  // These tests are themselves run by make.
  { MAKEFLAGS: '', MAKELEVEL: '', WORKFLOWS },
);
const MAKE = 'make -j 8 -f "$WORKFLOWS/Makefile"';
const toolsIn = (log) => (log.match(/^(st|resist|stree|network)-\w+/gm) ?? []).sort();
const failureOf = (command) => output(`! ${command} 2>&1`);

test('after a failed step, make -j runs what is left, once, and gives the single runs', () => {
  const first = failureOf(`${MAKE} --keep-going FIT_OPTIONS='--bootstrap 1'`);
  assert.match(first, /st-fit: error: --bootstrap/);
  assert.ok(existsSync(path('results/mantel.tsv')));
  assert.ok(!existsSync(path('results/fit.geojson')) && !existsSync(path('results/report.html')));
  assert.deepEqual(toolsIn(output(MAKE)), ['st-fit', 'st-plot', 'st-plot', 'stree-dendro']);
  run(`${MAKE} --question`);

  run(`mkdir one && ${MAKE_NETWORK} -o one/network.geojson && cd one &&
    st-gendist ../snps.vcf --network network.geojson -o genetic.tsv &&
    st-streamdist network.geojson | tee km.tsv | st-mantel genetic.tsv - --and-log --seed 1 -o mantel.tsv &&
    st-fit network.geojson --genotypes ../snps.vcf --bootstrap 5 --seed 1 --edges edges.tsv |
      tee fit.geojson | stree-dendro -o tree.nwk &&
    resist-ga network.geojson -g genetic.tsv -v temp,rain --seed 1 ${SEARCH} > resistance.HallOfFame.tsv`);
  assertSameFiles(path('results'), path('one'), { isSubset: true });
  const report = read('results/report.html');
  for (const shown of ['mantel.tsv', 'temp']) assert.ok(report.includes(shown), shown);
});

test('a changed option or file, or a lost result, reruns just the steps that follow from it', () => {
  const pending = (settings = '') => toolsIn(output(`${MAKE} --dry-run ${settings}`));
  const afterFit = ['st-fit', 'st-plot', 'st-plot', 'stree-dendro'];
  assert.deepEqual(pending(`MANTEL_OPTIONS="--tail 'two'"`), ['st-mantel', 'st-plot']);
  assert.deepEqual(pending('COVARIATES=temp'), ['resist-ga', 'st-plot']);
  assert.deepEqual(pending('COVARIATES='), ['st-plot']);
  assert.deepEqual(
    pending('-W snps.vcf'),
    [...afterFit, 'resist-ga', 'st-gendist', 'st-mantel'].sort(),
  );
  run(`rm results/edges.tsv && ${MAKE} && ${MAKE} --question`);
  assertSameFiles(path('results'), path('one'), { isSubset: true });
});

test('a side file counts, and so does a file that is joined to its flag', () => {
  const other = `${MAKE} OUT=other GENOTYPES=snps.geno GENOTYPE_OPTIONS=--samples=kept other/genetic.tsv`;
  run(`geno-convert snps.vcf -o snps.geno && cp snps.geno.samples kept && ${other}`);
  assert.deepEqual(toolsIn(output(`${other} --dry-run`)), []);
  for (const changed of ['snps.geno.samples', 'kept'])
    assert.deepEqual(toolsIn(output(`${other} --dry-run -W ${changed}`)), ['st-gendist']);
});

test('a name that make cannot take, or a missing file, is refused before any work', () => {
  write('my fish.coords', read('fish.coords'));
  assert.match(failureOf(`${MAKE} COORDS='my fish.coords'`), /COORDS is "my fish.coords".* space/);
  assert.match(failureOf(`${MAKE} OUT='a;b'`), /OUT is "a;b"/);
  assert.match(failureOf(`${MAKE} RIVERS=`), /RIVERS is not set/);
  assert.match(failureOf(`${MAKE} POPMAP=absent`), /POPMAP is absent, and there is no such file/);
});
