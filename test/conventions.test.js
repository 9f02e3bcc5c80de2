// What every tool promises about its flags, streams and files.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { adapted } from './support/adaptation.js';
import { asciiGrid } from './support/rasters.js';
import { needs, ROOT, workspace } from './support/shell.js';
import { MAKE_NETWORK, TOY_FILES, tsv, vcf } from './support/toy.js';

const { bin, version } = JSON.parse(readFileSync(`${ROOT}/package.json`, 'utf8'));
const study = adapted({ samples: 30, loci: 150 });
const { run, output, read, write, fails, folder } = workspace({
  ...TOY_FILES,
  'study.vcf': study.vcf,
  'now.tsv': study.env,
  'then.tsv': adapted({ samples: 30, loci: 10, seed: 2 }).env,
  'patches.tsv': tsv('id x y', 'a 0.5 0.5', 'b 1.5 0.5'),
  'land.asc': asciiGrid([[1, 2]]),
  'model.tsv': tsv('OTHER_KM 1 0 0'),
  'x.vcf': vcf('a b', 'c 1 0/1 1/1').replace('C,G', 'C'),
});
run(`${MAKE_NETWORK} | st-fit -g gen.tsv > fit.geojson`);

run('resist-ga fit.geojson -g gen.tsv --model model.tsv -o one');

/** For each tool, its main input and the rest of a call that works. */
const CALLS = {
  'cost-dist': ['patches.tsv', '--resistance land.asc'],
  'gea-lfmm': ['study.vcf', '--env now.tsv -K 2'],
  'gea-offset': ['study.vcf', '--env now.tsv --future then.tsv -K 2'],
  'geno-convert': ['x.vcf', '--to vcf'],
  'geno-pca': ['x.vcf', ''],
  'geno-snmf': ['x.vcf', '-K 1'],
  'network-dims': ['fit.geojson', ''],
  'resist-ensemble': ['fit.geojson', '-L one'],
  'resist-ga': ['fit.geojson', '-g gen.tsv --model model.tsv'],
  'resist-sim': ['fit.geojson', '-i model.tsv'],
  'st-fit': ['fit.geojson', '-g gen.tsv'],
  'st-gendist': ['x.vcf', ''],
  'st-mantel': ['gen.tsv', 'gen.tsv'],
  'st-network': ['rivers.geojson', '--coords fish.coords'],
  'st-plot': ['fit.geojson', ''],
  'st-run': ['fit.geojson', '-r STREAMDIST'],
  'st-streamdist': ['fit.geojson', ''],
  'stree-dendro': ['fit.geojson', ''],
};
const needsScript = needs(
  /util-linux/.test(spawnSync('script', ['--version']).stdout),
  "util-linux's script",
);
const withoutHistory = (text) => text.replace(/"history":.*/, '');

// The `thalweg` command reads no data, and has tests of its own.
for (const tool of Object.keys(bin).filter((name) => name !== 'thalweg')) {
  const [input, rest] = CALLS[tool];
  const takesPrefix = /^resist-|^st-run/.test(tool);
  const lead = { 'st-plot': 'network', 'st-run': '-n' }[tool] ?? '';
  // st-run writes nothing to stdout, so one of its files stands in.
  const result = tool === 'st-run' ? ' && cat out.streamDistMat.txt && rm out.*' : '';
  const call = (source, more = '') =>
    `${tool} ${lead} ${source} ${rest} --seed 1 --threads 1 ${more}${result}`;

  test(`${tool}: help, version and a bad flag`, () => {
    assert.match(output(`${tool} --help`), new RegExp(`Usage: ${tool} [^]*Examples:[^]*${tool} `));
    assert.equal(output(`${tool} --version`), `${version}\n`);
    fails(call(input, '--no-such-flag'), 2, /such-flag/, /--help/);
  });

  test(`${tool}: files, pipes and gzip give one result`, () => {
    const quiet = run(call(input, '--quiet'));
    assert.equal(quiet.stderr.replace(/^resist-ga: warning: .*\n/gm, ''), '');
    for (const command of [
      `cat ${input} | ${call('-')}`,
      call(`<(gzip -c ${input})`, takesPrefix ? '' : '-o out.gz && gzip -dc out.gz'),
    ]) {
      assert.equal(withoutHistory(output(command)), withoutHistory(quiet.stdout));
    }
  });

  test(`${tool}: a missing or empty input, or an output over it, is an error`, () => {
    fails(call('absent.txt'), 1, /absent.txt: cannot read: no such file/);
    fails(`true | ${call('-')}`, 1, /stdin: the input is empty/);
    const target =
      { 'resist-sim': 'x_1.coords', 'st-run': 'x.report.html' }[tool] ??
      (takesPrefix ? 'x.subgraph.net' : input);
    const before = read(input);
    write(target, before);
    fails(call(target, `-o ./${takesPrefix ? 'x' : target}`), 2, /also an input|cannot be/);
    assert.equal(read(target), before);
  });

  test(`${tool}: with a terminal as stdin, it prints its usage`, needsScript, () => {
    const shown = output(
      `script -qec '${call(lead === '-n' ? '-' : '')}' /dev/null; echo "exit $?"`,
    );
    assert.match(shown, new RegExp(`pipe one in.*\\s+usage: ${tool} [^]*exit 2\\n$`));
  });
}

test('the extension picks the format', () => {
  run('st-streamdist fit.geojson -o km.csv && st-fit fit.geojson -g km.csv -o reaches.tsv');
  assert.match(read('km.csv'), /^,A,B,C,D\nA,0,30,36,17\n/);
  assert.match(read('reaches.tsv'), /^HYRIV_ID\t.*\tEDGE_ID\tfittedD\n1\t10\t/);
  fails('st-streamdist fit.geojson -o km.gpkg', 2, /use .tsv or .csv/);
  fails('st-network rivers.geojson -o net.kml', 2, /cannot be .kml/);
  fails('stree-dendro fit.geojson -o tree.pdf', 2, /use .nwk or .tre/);
  fails('st-network rivers.geojson -o net.shp.gz', 2, /end the name in .shp/);
});

test('a failed run leaves no result, and earlier ones whole', () => {
  write('kept.geojson', 'before');
  const files = readdirSync(folder);
  fails(
    `${MAKE_NETWORK} -o kept.geojson --sites new.tsv --reach-table no/r.tsv`,
    1,
    /no\/r.tsv: cannot write/,
  );
  fails(`${MAKE_NETWORK} --sites new.tsv --reach-table ./new.tsv`, 2, /two results/);
  assert.deepEqual([readdirSync(folder), read('kept.geojson')], [files, 'before']);
});

test('a full disk is an error', needs(existsSync('/dev/full'), '/dev/full'), () => {
  fails(
    `${MAKE_NETWORK} --sites orphan.tsv > /dev/full`,
    1,
    /stdout: cannot write: the disk is full/,
  );
  assert.ok(!readdirSync(folder).includes('orphan.tsv'));
});

test('any one file option may be a stream, but not two', () => {
  assert.match(
    output(`${MAKE_NETWORK} -o n.geojson --sites -`),
    /^sample\tlat\tlong\tsnap_km\nA\t/,
  );
  assert.match(output(`${MAKE_NETWORK} -o /dev/null --reach-table >(cat)`), /^HYRIV_ID\tEDGE_ID\n/);
  assert.match(output('st-network rivers.geojson --coords - < fish.coords'), /"site":"a1"/);
  fails(`${MAKE_NETWORK} --sites -`, 2, /both go to stdout/);
  fails('st-fit - -g - < gen.tsv', 2, /only one input/);
  fails('st-fit - -g /dev/stdin < gen.tsv', 2, /only one input/);
  fails('st-fit fit.geojson -g gen.tsv -g gen.tsv', 2, /given twice/);
  fails('st-streamdist fit.geojson fit.geojson', 2, /one file too many/);
});

test('a switch with a value is refused, not taken as off', () => {
  fails('st-streamdist fit.geojson --long=TRUE', 2, /--long takes no value/);
});

test('no output replaces a part of an input Shapefile', () => {
  run('cp "$FIXTURES"/networks/v1/fit{.{shp,shx,dbf,prj,thalweg.json},_sites.*} .');
  fails('network-dims fit.shp -o fit.dbf', 2, /also an input/);
  fails('st-network fit.shp -o fit_sites.shp', 2, /also an input/);
});

test('an empty pipe is an error for a second input too, and through gzip', () => {
  for (const command of [
    'true | st-network rivers.geojson --coords -',
    'true | st-fit fit.geojson -g -',
    'true | cost-dist patches.tsv --resistance -',
    'true | gzip | st-gendist x.vcf --popmap -',
    'st-gendist x.vcf --samples <(true)',
  ]) {
    fails(command, 1, /the input is empty/);
  }
});

test('a closed pipe ends quietly', () => {
  const names = Array.from({ length: 400 }, (_, i) => `fish${i}`);
  write('many.vcf', vcf(names.join(' '), `c 1 ${names.map(() => '0/1').join(' ')}`));
  const { stdout, stderr } = run('st-gendist many.vcf --long -q | head -n 1');
  assert.deepEqual([stdout, stderr], [tsv('From To Distance'), '']);
});

test('GeoJSON needs no GDAL, and other formats need a build that exists', () => {
  run('THALWEG_GDAL=none st-network rivers.geojson | THALWEG_GDAL=none network-dims');
  fails('THALWEG_GDAL=none st-network rivers.geojson -o net.gpkg', 2, /native or wasm/);
});
