import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { needsPoppler, odd, ODD_NAME } from './support/figures.js';
import { surveyFiles } from './support/fish.js';
import { assertAllClose, matrixOf, networkOf, recordsOf } from './support/results.js';
import { needsShared, workspace } from './support/shell.js';
import { MAKE_NETWORK, TOY_FILES } from './support/toy.js';

const { run, output, read, write, fails, folder } = workspace(surveyFiles());
const endingsOf = (prefix) =>
  readdirSync(folder)
    .filter((name) => name.startsWith(`${prefix}.`))
    .map((name) => name.slice(prefix.length + 1));
const column = (text, name) => recordsOf(text).map((row) => Number(row[name]));
const ALL = 'st-run -s rivers.geojson -i fish.coords -v snps.vcf';

test(
  "Bhutan: autoStreamTree's files and columns, with the numbers of the piped tools",
  needsShared,
  () => {
    run(`st-run -s $D/rivers.shp -i $D/samples.coords -v $D/snps89.vcf.gz -p $D/samples.popmap -r ALL \\
    --reachid_col HYRIV_ID --length_col LENGTH_KM -o test --seed 1`);
    const theirs = output('ls $D/autostreamtree').trim().split('\n');
    const more = ['shp', 'gpkg', 'gdb', 'txt'].map((extension) => `streamTree.${extension}`);
    const figures = [
      'subGraph',
      'streamsByEdgeID',
      'streamsByFittedD',
      'obsVersusFittedD',
      'isolationByDistance',
    ];
    for (const ending of [
      ...theirs.map((name) => name.slice(5)),
      ...more,
      ...figures.map((name) => `${name}.pdf`),
      'report.html',
    ]) {
      assert.ok(endingsOf('test').includes(ending), ending);
    }
    for (const name of theirs.filter((each) => each.endsWith('.txt'))) {
      assert.equal(`${read(name).split('\n')[0]}\n`, output(`head -n 1 $D/autostreamtree/${name}`));
    }

    run(`st-network $D/rivers.shp --coords $D/samples.coords -p $D/samples.popmap --reach-table reaches.tsv > net.json
    st-gendist $D/snps89.vcf.gz -p $D/samples.popmap > gen.tsv && st-streamdist net.json > km.tsv
    st-mantel gen.tsv km.tsv --seed 1 > mantel.tsv
    st-fit net.json -g gen.tsv --pairs pairs.tsv --edges edges.tsv -o fit.tsv
    st-fit net.json -g gen.tsv --allow-negative --edges free.tsv`);
    const same = {
      popGenDistMat: 'gen',
      streamDistMat: 'km',
      isolationByDistance: 'mantel',
      obsVersusFittedD: 'pairs',
      reachToEdgeTable: 'reaches',
      streamTree: 'fit',
    };
    for (const [name, piped] of Object.entries(same))
      assert.equal(read(`test.${name}.txt`), read(`${piped}.tsv`), name);
    const byEdge = (file) =>
      recordsOf(read(file))
        .sort((a, b) => a.EDGE_ID - b.EDGE_ID)
        .map(({ fittedD }) => +fittedD);
    assert.deepEqual(
      column(read('test.leastSquaresConstrained.txt'), 'LS.original'),
      byEdge('free.tsv'),
    );
    assert.deepEqual(
      column(read('test.leastSquaresConstrained.txt'), 'LS.constrained'),
      byEdge('edges.tsv'),
    );
    assertAllClose(
      matrixOf(output('st-streamdist test.streamTree.gdb --along fittedD')).values,
      matrixOf(output('st-fit net.json -g gen.tsv | st-streamdist --along fittedD')).values,
      1e-12,
    );
  },
);

test('each run asks only for its inputs, and writes only its results', () => {
  const RESULTS = {
    popGenDistMat: 'g',
    streamDistMat: 's',
    isolationByDistance: 'i',
    streamTree: 't',
    loci: 'l',
  };
  const made = (steps, inputs) => {
    run(`st-run ${inputs} -p fish.popmap -r ${steps} -O gpkg -o ${steps}`);
    return Object.keys(RESULTS)
      .filter((name) => endingsOf(steps).includes(`${name}.txt`))
      .map((name) => RESULTS[name])
      .join('');
  };
  assert.equal(made('GENDIST', '-v snps.vcf'), 'g');
  assert.equal(made('STREAMDIST', '-s rivers.geojson -i fish.coords'), 's');
  const inputs = ALL.slice(7);
  assert.deepEqual(
    ['DISTANCES', 'IBD', 'STREAMTREE', 'RUNLOCI'].map((steps) => made(steps, inputs)),
    ['gs', 'gsi', 'gst', 'gstl'],
  );
  assert.deepEqual(
    endingsOf('RUNLOCI').filter((ending) => ending.startsWith('streamTree')),
    ['streamTree.gpkg', 'streamTree.txt'],
  );
  assert.equal(
    read('RUNLOCI.loci.txt'),
    output(`${MAKE_NETWORK} | st-fit --genotypes snps.vcf --per-locus -o /dev/null --loci -`),
  );
  fails('st-run -v snps.vcf', 2, /-r ALL needs rivers/);
  fails('st-run -s rivers.geojson -r STREAMDIST', 2, /needs coordinates/);
  fails('st-run -s rivers.geojson -i fish.coords -r IBD', 2, /needs genotypes/);
  fails(`${ALL} -G GENDIST.popGenDistMat.txt -r RUNLOCI`, 2, /not a ready matrix/);
});

test('the flags of the distances are those of st-gendist', () => {
  const seen = new Set();
  for (const flags of [
    '-d JOST',
    '-d JOST --global_het',
    '-d PDIST',
    '-d PDIST --het',
    '-d PDIST -P MAX',
    '-d FST',
    '-d FST -L MEDIAN',
    '-d PDIST -C all',
    '--maf 0.3',
  ]) {
    run(`st-run --vcf - --pop fish.popmap --run GENDIST --out g ${flags} < snps.vcf`);
    assert.equal(
      read('g.popGenDistMat.txt'),
      output(`st-gendist snps.vcf -p fish.popmap ${flags}`),
    );
    seen.add(read('g.popGenDistMat.txt'));
  }
  assert.ok(seen.size >= 8);
  run('st-run -v snps.vcf -r GENDIST');
  assert.equal(read('out.indGenDistMat.txt'), output('st-gendist snps.vcf'));
});

test('pools come from nodes or clusters', () => {
  const sizes = ['-g', '-c --epsilon 30', '-c --epsilon 1 --min_samples 7'].map((pooling) => {
    run(`${ALL} ${pooling} -r DISTANCES -o pool`);
    const expected = output(
      `st-network rivers.geojson --coords fish.coords ${pooling} | st-gendist snps.vcf --network -`,
    );
    assert.equal(read('pool.popGenDistMat.txt'), expected);
    return matrixOf(expected).names.length;
  });
  assert.equal(new Set(sizes).size, 3);
});

test('a ready matrix, and the flags of the test and the fit', () => {
  run(
    'st-gendist snps.vcf -p fish.popmap | awk -v OFS="\t" -F"\t" \'NR==2{$3=-1} NR==3{$2=-1} 1\' > ready.tsv',
  );
  run(
    'st-run -s rivers.geojson -i fish.coords -p fish.popmap -G ready.tsv --coercemat -w FM67 --perm 50 --and_log --seed 2 -O SHP -o r',
  );
  assert.equal(read('r.popGenDistMat.txt'), output('st-gendist -G ready.tsv --coercemat'));
  assert.equal(
    read('r.isolationByDistance.txt'),
    output('st-mantel r.popGenDistMat.txt r.streamDistMat.txt --perm 50 --and-log --seed 2'),
  );
  assert.equal(
    read('r.edges.txt'),
    output('st-fit r.network -g r.popGenDistMat.txt -w FM67 -o /dev/null --edges -'),
  );
  const resampling = '--bootstrap 20 --confidence 0.8 --seed 3';
  run(`st-run -n r.network -v snps.vcf -r STREAMTREE -O GPKG ${resampling} -o b`);
  assert.equal(
    read('b.edges.txt'),
    output(`st-fit r.network --genotypes snps.vcf ${resampling} -o /dev/null --edges -`),
  );
});

test('-n leaves networks alone unless --overwrite, and a full one is never cut down', () => {
  run(`${ALL} -p fish.popmap -r STREAMDIST -o n`);
  const [full, reduced] = [read('n.full.network'), read('n.network')];
  assert.equal(networkOf(full).reaches.length, 120);
  run('st-run -n n.full.network -i fish.coords -g -r STREAMDIST -o n');
  assert.deepEqual([read('n.full.network'), read('n.network')], [full, reduced]);
  run('st-run -n n.network -i fish.coords -g -r STREAMDIST -o n --overwrite');
  assert.equal(read('n.full.network'), full);
  assert.match(read('n.network'), /"site":"site1-1.n6"/);
  run('cp n.network m.network && st-run -n m.network -v snps.vcf -r DISTANCES -o n --overwrite');
  assert.equal(read('n.full.network'), full);
  run('st-run -n m.network -G n.popGenDistMat.txt -r IBD -o n');
  assert.match(
    run('st-run -n m.network -r STREAMDIST -o n').stderr,
    /left from an earlier run.*popGenDistMat/,
  );
  fails('st-run -n n.full.network -r STREAMDIST -o n', 1, /no sites; give them with -i/);
});

test('a failed run writes nothing', () => {
  write('cut.vcf', read('snps.vcf').slice(0, -30));
  fails('st-run -s rivers.geojson -i fish.coords -v cut.vcf -o failed', 1, /cut.vcf/);
  assert.deepEqual(endingsOf('failed'), []);
});

test(
  'a name with markup stays text in the PDFs, and other columns can be named',
  needsPoppler,
  () => {
    const toy = workspace({
      ...TOY_FILES,
      'fish.popmap': odd(TOY_FILES['fish.popmap']),
      'gen.tsv': odd(TOY_FILES['gen.tsv']),
    });
    toy.run(
      'st-run -s rivers.geojson -i fish.coords -p fish.popmap -G gen.tsv -O GPKG --reachid_col CODE --length_col OTHER_KM',
    );
    for (const name of ['subGraph', 'streamsByFittedD'])
      assert.ok(toy.output(`pdftotext out.${name}.pdf -`).includes(ODD_NAME));
    assert.doesNotMatch(toy.read('out.report.html'), /<b>/);
    assert.match(toy.read('out.reachToEdgeTable.txt'), /^CODE\tEDGE_ID\n/);
    assert.equal(matrixOf(toy.read('out.streamDistMat.txt')).get('B', 'C'), 9);
  },
);
