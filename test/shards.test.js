// Work that is split with --shard and gathered with --merge gives what one run does.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, test } from 'node:test';
import { surveyFiles } from './support/fish.js';
import { asciiGrid } from './support/rasters.js';
import { resistanceWorkspace } from './support/resistance.js';
import { assertAllClose } from './support/results.js';
import { assertSameFiles } from './support/same-files.js';
import { workspace } from './support/shell.js';
import { MAKE_NETWORK, tsv } from './support/toy.js';

const scatter = (call, count, name) =>
  `for i in $(seq ${count}); do ${call} --shard $i/${count} -o ${name}$i.part || exit; done`;

describe('st-fit', () => {
  const { run, fails, path } = workspace(surveyFiles({ dropout: 0.15 }));
  const FIT = 'st-fit net.json --genotypes snps.vcf --per-locus -d FST -w FM67 --loc-agg SD';
  const into = (folder) =>
    `--bootstrap 5 --seed 1 -o ${folder}/fit.json --loci ${folder}/loci.tsv --pairs ${folder}/pairs.tsv`;
  run(`mkdir one many again && ${MAKE_NETWORK} > net.json && ${scatter(FIT, 3, 'fit')}`);

  test('the gathered fits are those of one run, with or without its options', () => {
    run(`${FIT} ${into('one')}`);
    run(`st-fit net.json --merge fit3.part <(gzip < fit1.part) fit2.part ${into('many')}`);
    run(`${FIT} --merge fit?.part ${into('again')}`);
    assertSameFiles(path('many'), path('one'));
    assertSameFiles(path('again'), path('one'));
  });

  test('piped distances are shared out too, among more shards than loci', () => {
    const PIPED = 'st-fit net.json -g two.tsv --allow-negative';
    run('head -n 5 snps.vcf | st-gendist --network net.json --per-locus > two.tsv');
    run(`${scatter(PIPED, 3, 'few')} && ${PIPED} -o a.tsv`);
    run('st-fit net.json --merge few?.part -o b.tsv && cmp a.tsv b.tsv');
  });

  test('parts of other data or options, and calls that would lose a result, are refused', () => {
    run(`${FIT} --maf 0.3 --shard 2/3 -o other.part`);
    const MERGE = 'st-fit net.json --merge';
    fails(`${MERGE} fit[13].part other.part`, 1, /other.part: .* in genetic distances/);
    fails(`${MERGE} fit[13].part`, 1, /shard 2\/3 is missing/);
    fails(`${MERGE} fit?.part -w CSE67`, 1, /this call in --weight/);
    fails(`${FIT} --maf 0.3 --merge fit?.part`, 1, /this call in genetic distances/);
    fails('st-fit "$FIXTURES/networks/v1/fit.geojson" --merge fit?.part', 1, /in network/);
    fails(`${FIT} --shard 1/3 --loci x.tsv`, 2, /--loci .* give it with --merge/);
    fails(`${FIT} --shard 1/3 -o x.geojson`, 2, /use .part/);
    fails('st-fit net.json --genotypes snps.vcf --shard 1/2', 2, /--shard needs --per-locus/);
  });
});

describe('resist-ga', () => {
  const { run, write, fails, path, folder } = resistanceWorkspace();
  write('vars.txt', 'temp\tMAX\nrain\nslope\n');
  const GA =
    'resist-ga net.geojson -g gen.tsv -V vars.txt --by-edge --per-km --penalty none --fit loglik ' +
    '--max-hof-size 5 --size 12 -G 3 --polish 0 --replicates 3';
  const MERGE = 'resist-ensemble net.geojson -g gen.tsv --merge';
  const REPORT = '--bootstrap 4 --awsum 1 --report-all --no-plot';
  run(`mkdir one two four && ${scatter(`${GA} --seed 7`, 2, 'half')}`);

  test('the gathered searches are those of one run, also with more shards than replicates', () => {
    run(`${GA} --seed 7 ${REPORT} -o one/run && ${scatter(`${GA} --seed 7`, 4, 'quarter')}`);
    run(`${MERGE} half2.part half1.part ${REPORT} -o two/run`);
    run(`${MERGE} quarter?.part ${REPORT} -o four/run`);
    assertSameFiles(path('two'), path('one'));
    assertSameFiles(path('four'), path('one'));
    assert.doesNotMatch(readdirSync(folder).join(), /checkpoint/);
  });

  test('a missing, doubled or foreign search is refused', () => {
    run(`${GA} --seed 8 --shard 2/2 -o other.part`);
    run('resist-sim net.geojson -i true.tsv > other.tsv');
    fails(`${MERGE} half1.part`, 1, /shard 2\/2 is missing/);
    fails(`${MERGE} half?.part half2.part`, 1, /shard 2\/2 is given twice/);
    fails(`${MERGE} half1.part other.part`, 1, /other.part: .* in --seed/);
    fails(`${MERGE} half?.part --penalty parameters`, 1, /this call in --penalty/);
    fails('resist-ensemble net.geojson -g other.tsv --merge half?.part', 1, /other distances/);
    fails(`${GA} --shard 1/2`, 2, /--shard needs --seed/);
    fails(`${GA} --shard 1/2 --seed 7 --awsum 1`, 2, /--awsum .* resist-ensemble --merge/);
  });
});

describe('cost-dist', () => {
  const rows = [
    [1, 2, 7, null, 1],
    [3, 9, 1, null, 2],
    [1, 4, 2, null, 5],
  ];
  const { run, fails, path } = workspace({
    'land.asc': asciiGrid(rows),
    'other.asc': asciiGrid(rows.toReversed()),
    'patches.tsv': tsv('id x y', 'a 0.5 0.5', 'b 2.5 2.5', 'c 4.5 0.5', 'd 0.5 2.5', 'e 4.5 2.5'),
  });
  const COST = 'cost-dist patches.tsv --resistance land.asc';

  test('the gathered costs and routes are those of one run, and parts of another are refused', () => {
    const call = (folder) => `${COST} --cost destination --paths ${folder}/routes.geojson`;
    run(`mkdir one many && ${call('one')} -o one/cost.tsv && ${scatter(call('many'), 2, 'half')}`);
    assert.deepEqual(readdirSync(path('many')), []);
    run(`${call('many')} --merge half?.part -o many/cost.tsv`);
    assertSameFiles(path('many'), path('one'));
    const other = call('many').replace('land.asc', 'other.asc');
    fails(`${other} --threshold 3 --merge half?.part`, 1, /this call in resistances, --threshold/);
    fails(`${COST} --shard 1/2 --method commute-time`, 2, /--shard needs --method least-cost/);
  });

  test('there may be more shards than searches', () => {
    const LIMITED = `${COST} --threshold 7 --long`;
    run(`${scatter(LIMITED, 4, 'few')} && ${LIMITED} -o a.tsv`);
    run(`${LIMITED} --merge few?.part -o b.tsv && cmp a.tsv b.tsv`);
  });
});

test('parts in format 1 still merge', () => {
  const { output } = workspace();
  const numbersFrom = (command) =>
    output(`cd "$FIXTURES/parts/v1" && ${command}`)
      .split(/\s/)
      .filter((cell) => /^-?\d/.test(cell))
      .map(Number);
  for (const [merge, result] of [
    ['st-fit ../../networks/v1/fit.geojson --merge fit?.part --loci - -o /dev/null', 'loci.tsv'],
    [
      'resist-ensemble ../../resistance/v1/run.subgraph.net -g ../../resistance/v1/distances.tsv --merge search?.part',
      'hall.tsv',
    ],
    ['cost-dist patches.tsv --resistance land.asc --ngh 4 --merge cost?.part', 'cost.tsv'],
  ]) {
    assertAllClose(numbersFrom(merge), numbersFrom(`cat ${result}`), 1e-9);
  }
});
