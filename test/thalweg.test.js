// The `thalweg` command.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { BUILDS } from './support/gdal.js';
import { recordsOf } from './support/results.js';
import { needs, ROOT, workspace } from './support/shell.js';

const TOOLS = Object.keys(JSON.parse(readFileSync(`${ROOT}/package.json`, 'utf8')).bin);
const { run, output, read, write, fails, path } = workspace();
const needsProgram = (name) =>
  needs(spawnSync(name, ['--version']).status === 0, name, process.env.THALWEG_TEST_PEERS);

run('thalweg example .');

test('alone, it lists every tool', () => {
  const list = output('thalweg');
  for (const tool of TOOLS.filter((name) => name !== 'thalweg')) {
    assert.match(list, new RegExp(`^  ${tool} +[A-Z]`, 'm'));
  }
});

test('a bad call says what to write', () => {
  fails('thalweg st-fit', 2, /call it by itself/);
  fails('thalweg constructor', 2, /choose example, doctor/);
  fails('thalweg example', 2, /thalweg example DIR/);
  fails('thalweg example a -o b', 2, /leave out --output/);
  fails('thalweg doctor --force', 2, /needs the command example/);
  fails('thalweg completion csh', 2, /choose bash, zsh, fish/);
  fails('thalweg example fish.vcf/a', 1, /cannot write/);
});

test('the example replaces files only by force, and follows its seed', () => {
  run('mkdir own && echo mine > own/fish.coords');
  fails('thalweg example own', 2, /own\/fish.coords exists.*--force/);
  assert.deepEqual(readdirSync(path('own')), ['fish.coords']);
  run('thalweg example own --force --seed 4');
  assert.match(read('own/fish.coords'), /^sample\tlat\tlong\n/);
  assert.notEqual(read('own/fish.coords'), read('fish.coords'));
});

test('in the example, slope divides the sculpins', () => {
  run(`st-network rivers.geojson --coords sculpin.coords --popmap sculpin.popmap > net.geojson &&
    st-gendist sculpin.vcf --popmap sculpin.popmap > gen.tsv`);
  const [best] = recordsOf(
    output('resist-ga net.geojson -g gen.tsv -v SLOPE,TEMP_C,FOREST --seed 1'),
  );
  assert.deepEqual([best.SLOPE, best.TEMP_C, best.FOREST].map(Number), [1, 0, 0]);
});

test('in the example, the road divides the woods', () => {
  const rows = recordsOf(
    output('cost-dist patches.geojson --id name --resistance resistance.tif --long'),
  );
  const isWest = (name) => ['alder', 'birch', 'cedar'].includes(name);
  const costs = (across) =>
    rows
      .filter(({ From, To }) => (isWest(From) !== isWest(To)) === across)
      .map(({ Distance }) => +Distance);
  assert.equal(rows.length, 15);
  assert.ok(Math.min(...costs(true)) > Math.max(...costs(false)));
});

test('in the example, the adaptive loci track the climate, in tables as in rasters', () => {
  const scan = (env) => recordsOf(output(`gea-lfmm trees.vcf --env ${env} -K 3 --impute simple`));
  const key = ({ chrom, pos, variable }) => `${chrom} ${pos} ${variable}`;
  const strongest = (rows) =>
    rows
      .sort((a, b) => a.p - b.p)
      .slice(0, 40)
      .map(key)
      .sort();
  const truth = recordsOf(read('trees-adaptive.tsv')).map(key).sort();
  assert.deepEqual(strongest(scan('climate-now.tsv')), truth);
  assert.deepEqual(strongest(scan('now/*.tif --coords trees.coords')), truth);
  const [now, future] = ['now', 'future'].map((time) => recordsOf(read(`climate-${time}.tsv`)));
  assert.ok(now.every(({ temperature }, i) => future[i].temperature - temperature > 0.8));
});

for (const [build, options] of BUILDS) {
  test(`doctor names the ${build} build`, options, () => {
    const name = { native: 'native', wasm: 'WebAssembly' }[build];
    assert.match(
      output(`THALWEG_GDAL=${build} thalweg doctor`),
      new RegExp(`^GDAL +${name} `, 'm'),
    );
  });
}

test('the default thread count is that of a Slurm job', () => {
  assert.match(output('SLURM_CPUS_PER_TASK=1 thalweg doctor'), /^Threads +1 by default/m);
});

const COMPLETIONS = [
  ['st-network --coo', '--coords'],
  ['st-gendist x.vcf -d LINF', 'LINFST'],
  ['st-plot anc', 'ancestry'],
];

test('bash completes flags, choices and commands', () => {
  const offers = ([line]) => {
    const words = line.split(' ');
    return `COMP_CWORD=${words.length - 1}; _thalweg ${words[0]} ${words.at(-1)} ${words.at(-2)}; echo "\${COMPREPLY[*]}"`;
  };
  const printed = output(
    `source <(thalweg completion bash); ${COMPLETIONS.map(offers).join('; ')}`,
  );
  assert.deepEqual(
    printed.trim().split('\n'),
    COMPLETIONS.map(([, word]) => word),
  );
});

test('fish completes them too', needsProgram('fish'), () => {
  const calls = COMPLETIONS.map(([line]) => `complete -C "${line}"`).join('; ');
  const printed = output(
    `thalweg completion fish > t.fish && HOME=$PWD fish -N -c 'source t.fish; ${calls}'`,
  );
  assert.deepEqual(
    printed.match(/^\S+/gm),
    COMPLETIONS.map(([, word]) => word),
  );
});

test('zsh completes them too', needsProgram('zsh'), () => {
  const typed = COMPLETIONS.map(([line]) => `zpty -w z $'${line}\\t\\Caecho >> typed '`);
  write(
    'type.zsh',
    `zmodload zsh/zpty
    zpty z zsh -fi
    zpty -w z 'bindkey -e; autoload -U compinit; compinit -u -D; source ./t.zsh'
    ${typed.join('\n')}
    zpty -w z exit
    zpty -r z > /dev/null`,
  );
  run('thalweg completion zsh > t.zsh && TERM=dumb zsh -f type.zsh; true');
  assert.deepEqual(
    read('typed').match(/\S+$/gm),
    COMPLETIONS.map(([, word]) => word),
  );
});

test('each tool has a man page that shows its flags and examples', needsProgram('groff'), () => {
  run('thalweg man pages');
  assert.deepEqual(readdirSync(path('pages')).sort(), TOOLS.map((tool) => `${tool}.1`).sort());
  const { stdout, stderr } = run('groff -man -ww -Tutf8 -P-cbou -rLL=300n pages/*.1');
  assert.equal(stderr, '');
  assert.match(stdout, /--along VALUE\s+Sum this reach attribute/);
  assert.ok(stdout.includes('st-streamdist net.geojson --along DAMS --long'));
});
