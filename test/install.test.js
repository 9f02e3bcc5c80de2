// Installs the package in each way that the README offers, into a scratch folder.
import assert from 'node:assert/strict';
import { execFile, execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { promisify } from 'node:util';
import { networkOf, recordsOf } from './support/results.js';
import { needs, ROOT, workspace } from './support/shell.js';

const { bin, exports, man, version } = JSON.parse(readFileSync(`${ROOT}/package.json`, 'utf8'));
const { folder, run, output, path, read, write } = workspace();

const FOR_GIT = ['basename', 'sed', 'uname'];

// All that an install may use: no pnpm, compiler, GDAL or tool of this checkout.
mkdirSync(path('bare'));
for (const program of ['node', 'npm', 'sh', 'git', ...FOR_GIT]) {
  symlinkSync(output(`command -v ${program}`).trim(), path(`bare/${program}`));
}
const barely = (command, tools = 'bare') =>
  `unset THALWEG_GDAL NODE_PATH PROJ_{LIB,DATA} GDAL_DATA; PATH='${path(tools)}:${path('bare')}'; ${command}`;
const bare = (command, tools) => run(barely(command, tools));

const NPM_INSTALL = 'npm install --prefer-offline --no-audit --no-fund';
const FROM_GIT = `'git+file://${path('source')}'`;

/** Each install builds the package, so they run side by side. */
const start = (command) =>
  promisify(execFile)('bash', ['--norc', '-c', barely(command)], { cwd: folder });

/** A repository of the working tree as it is now, without what git ignores. */
function commitSources() {
  const listed = execFileSync('git', ['ls-files', '-coz', '--exclude-standard'], { cwd: ROOT });
  for (const file of String(listed).split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), path(`source/${file}`));
  }
  run(`cd source && git init -q && git add -A &&
    git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -qm sources`);
}

const MAIN_JOB = `st-network rivers.shp --coords fish.coords --popmap fish.popmap > net.geojson &&
  st-fit net.geojson --genotypes fish.vcf > fit.geojson &&
  st-plot network fit.geojson -o map.pdf && st-plot network fit.geojson --dpi 72 -o map.png`;

const fittedAtDam = (file) => networkOf(read(file)).reaches.find(({ DAM }) => DAM).fittedD;

function assertWorks(tools) {
  assert.deepEqual(readdirSync(path(tools)).sort(), Object.keys(bin).sort());
  bare(MAIN_JOB, tools);
  assert.equal(fittedAtDam('fit.geojson'), fittedAtDam('expected.geojson'));
  assert.match(read('map.pdf'), /^%PDF[^]*DejaVuSans/);
  assert.match(read('map.png'), /^.PNG/);
  run('rm fit.geojson map.p*');
}

const installs = {};

before(async () => {
  run(`thalweg example . && st-network rivers.geojson --coords fish.coords --popmap fish.popmap |
    st-fit --genotypes fish.vcf > expected.geojson`);
  commitSources();
  write('package.json', { private: true });
  installs.packed = start(`node '${ROOT}/scripts/pack.js' . &&
    ${NPM_INSTALL} -g --offline --cache "$PWD/no-cache" --prefix "$PWD/packed" ./thalweg-${version}.tgz`);
  installs.cloned = start(`${NPM_INSTALL} -g --prefix "$PWD/cloned" ${FROM_GIT}`);
  installs.project = start(`${NPM_INSTALL} ${FROM_GIT}`);
  await Promise.allSettled(Object.values(installs));
});

test('npm install -g of the packed file needs no registry', async (t) => {
  await installs.packed;
  assertWorks('packed/bin');

  await t.test('GDAL is the WebAssembly build, and finds its PROJ data', () => {
    assert.match(bare('thalweg doctor', 'packed/bin').stdout, /^GDAL +WebAssembly.*\nPROJ /m);
  });

  await t.test(
    'threads start, and give the result of one',
    needs(availableParallelism() > 1, 'two cores'),
    () => {
      write('mark.cjs', "process.on('worker', () => console.error('a thread started'));");
      const job = 'geno-snmf trees.vcf -K 3 --repetitions 30 --seed 1';
      const { stdout, stderr } = bare(`NODE_OPTIONS='-r ./mark.cjs' ${job} -t 2`, 'packed/bin');
      assert.match(stderr, /a thread started/);
      assert.equal(recordsOf(stdout).length, 150);
      assert.equal(stdout, output(`${job} -t 1`));
    },
  );

  await t.test('it has man pages, its licence, and notices for what it carries', () => {
    const home = 'packed/lib/node_modules/thalweg';
    assert.equal(man.length, Object.keys(bin).length);
    for (const page of man) assert.match(read(`${home}/${page}`), /^\.TH /);
    assert.match(read(`${home}/LICENSE`), /^MIT License/);
    assert.match(read(`${home}/CITATION.cff`), new RegExp(`^version: ${version}$`, 'm'));
    for (const name of ['yargs', 'yauzl', 'gdal3.js', 'dejavu-fonts-ttf', 'fontkit']) {
      assert.match(read(`${home}/dist/THIRD-PARTY-NOTICES.txt`), new RegExp(`^${name} \\d`, 'm'));
    }
  });
});

test('npm install -g from git', async () => {
  await installs.cloned;
  assertWorks('cloned/bin');
});

test('npm install from git, into a project', async (t) => {
  await installs.project;
  assertWorks('node_modules/.bin');
  const [, example] = /```js\n([^]*?)```/.exec(readFileSync(`${ROOT}/docs/library.md`, 'utf8'));
  const modules = Object.keys(exports).filter((name) => exports[name].types);
  write('dam.mjs', example);
  write('all.mjs', modules.map((name) => `import 'thalweg${name.slice(1)}';\n`).join(''));

  await t.test("every module loads, and the manual's example agrees with the tools", () => {
    const { stdout } = bare('node all.mjs && node dam.mjs');
    const difference = /dam: (.*)/.exec(stdout)[1] - fittedAtDam('expected.geojson');
    assert.ok(Math.abs(difference) < 1e-12, stdout);
  });

  await t.test("one module's DataError is another's", () => {
    write('bad.mjs', example.replace('fish.vcf', 'fish.coords'));
    assert.match(output('node bad.mjs 2>&1; echo "exit $?"'), /^fish.coords: .*\n(.*\n)?exit 1\n$/);
  });

  await t.test('the declarations are whole, and catch a mistake', () => {
    write('typo.mjs', example.replace('LINFST', 'LINFTS'));
    const flags =
      `--noEmit --strict --allowJs --checkJs --module nodenext --target es2023 --lib es2023
      --types node --typeRoots '${ROOT}/node_modules/@types'`.replace('\n', '');
    const errors = output(
      `'${ROOT}/node_modules/.bin/tsc' ${flags} all.mjs dam.mjs typo.mjs; true`,
    );
    assert.match(errors, /^typo.mjs.*"LINFTS".*\n$/);
  });
});
