// workflows/Snakefile
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertSameFiles } from './support/same-files.js';
import { workspace } from './support/shell.js';
import {
  needsSnakemake,
  singleRuns,
  STUDY_CONFIG,
  studyFiles,
  WORKFLOWS,
} from './support/workflows.js';

const { run, output, read, write, path } = workspace(studyFiles(), { WORKFLOWS });
const SNAKEMAKE = 'snakemake --snakefile "$WORKFLOWS/Snakefile" --cores 4 --scheduler greedy';

function withConfig(config, flags = '') {
  write('config.json', config);
  return `${SNAKEMAKE} --configfile config.json ${flags} 2>&1`;
}
const pending = (command) => [...new Set(output(command).match(/(?<=^rule )\w+/gm))].sort();

test(
  'the five gathered jobs are the single runs, whatever the files are called',
  needsSnakemake,
  () => {
    const odd = { output: "Ana's results", genotypes: 'my $NPs; é.vcf' };
    run(`cp snps.vcf '${odd.genotypes}' && ${singleRuns(STUDY_CONFIG)}`);
    const config = { ...STUDY_CONFIG, ...odd };
    run(withConfig(config));
    assertSameFiles(path(odd.output), path('one'), { isSubset: true });

    // Only what follows from a change is run again.
    const cost = { ...config.cost, options: '--ngh 4' };
    write('vars.txt', 'temp\nslope\n');
    assert.deepEqual(pending(withConfig({ ...config, cost }, '--dry-run')), [
      ...['cost_merge', 'cost_shard', 'resistance_merge', 'resistance_shard'],
    ]);
  },
);

test('the example config plans every job', needsSnakemake, () => {
  run(
    'mkdir example && cd example && touch snps.vcf.gz fish.{popmap,coords} {rivers,patches}.gpkg land.tif',
  );
  const example = `cd example && ${SNAKEMAKE} --configfile "$WORKFLOWS/config.example.yaml" -n`;
  assert.equal(pending(example).length, 11);
});

test(
  'one shard is a plain run, and follows the side files of its genotypes',
  needsSnakemake,
  () => {
    const options = '-d EUCLIDEAN';
    const alone = { genotypes: 'snps.geno', popmap: 'fish.popmap', distances: { options } };
    run(`geno-convert snps.vcf -o snps.geno && ${withConfig(alone)}`);
    assert.equal(
      read('results/genetic.tsv'),
      output(`st-gendist snps.geno -p fish.popmap ${options}`),
    );
    run('echo >> snps.geno.samples');
    assert.deepEqual(pending(withConfig(alone, '--dry-run')), ['distances']);
  },
);

test('a config that would be misread is refused by its key', needsSnakemake, () => {
  for (const [config, message] of [
    [{ cost: { shard: 2 } }, /cost.shard is not known/],
    [{ genotypes: 'snps.vcf', per_locus: {} }, /network is missing, and per_locus needs it/],
    [{ output: 'a{b}', cost: STUDY_CONFIG.cost }, /output has a brace/],
  ]) {
    assert.match(output(`! ${withConfig(config)}`), message);
  }
});
