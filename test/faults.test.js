// What the tools leave behind when the machine lets them down, and the limits of rasters.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { Outputs } from '@thalweg/cli/io';
import { loadGdal, writeRaster, writeVector } from '@thalweg/geo';
import { BUILDS } from './support/gdal.js';
import { asciiGrid, readWholeRaster } from './support/rasters.js';
import { recordingLog } from './support/results.js';
import { needs, ROOT, workspace } from './support/shell.js';
import { collection, line, MAKE_NETWORK, TOY_FILES, tsv } from './support/toy.js';

const toolOf = (work) => `
import { runTool } from '${ROOT}/packages/cli/dist/index.js';
import { withScratch } from '${ROOT}/packages/cli/dist/io/index.js';
import { WorkerPool } from '${ROOT}/packages/numerics/dist/index.js';
await runTool({ name: 'tool', summary: '', usage: '', operands: 1, flags: {}, examples: [],
  async run({ operands: [fault] }, { outputs }) {
    await outputs.write('kept.tsv', ['after']);
    await withScratch(async () => { ${work} });
  },
});`;

const { run, output, fails, read, write, path, folder } = workspace(
  {
    ...TOY_FILES,
    'kept.tsv': 'before',
    'two.tsv': tsv('id x y', 'a 0.5 0.5', 'b 1.5 0.5'),
    'busy.mjs': toolOf('process.kill(process.pid, fault); for (;;);'),
    'greedy.mjs': toolOf('new Float64Array(2 ** 50);'),
    'pool.mjs': toolOf(`
      const worker = new URL('./worker.mjs', import.meta.url);
      const pool = new WorkerPool({ threads: 2, worker, data: null, runHere() {}, aloneMs: 0 });
      await pool.map(['', fault, '', '']).finally(() => pool.close());`),
    'worker.mjs': `export default async function handle(fault) {
      if (fault === 'exit') process.exit(3);
      if (fault === 'throw') await new Promise(() => setTimeout(() => { throw new Error('stray'); }));
      for (const held = []; fault === 'memory'; ) held.push(new Array(1e5).fill(0.5));
    }`,
  },
  { TMPDIR: 'tmp' },
);
mkdirSync(path('tmp'));

function leavesAllAsItWas(work) {
  const listing = () => readdirSync(folder, { recursive: true });
  const before = listing();
  work();
  assert.deepEqual([listing(), read('kept.tsv')], [before, 'before']);
}

test('a signal ends a tool in the middle of a computation, and its scratch folders go', () => {
  for (const [signal, status] of Object.entries({ SIGINT: 130, SIGTERM: 143, SIGKILL: 137 })) {
    leavesAllAsItWas(() =>
      // The limit on CPU time ends a tool that does not heed the signal.
      assert.equal(output(`ulimit -St 20; node busy.mjs ${signal}; echo $?`), `${status}\n`),
    );
  }
});

test('a dead worker or a failed allocation is a plain error', () => {
  leavesAllAsItWas(() => {
    fails('node pool.mjs exit', 1, /a worker thread died \(exit code 3\)/);
    fails('node pool.mjs throw', 1, /a worker thread died \(stray\)/);
    fails('node --max-old-space-size=40 pool.mjs memory', 1, /a worker thread ran out of memory/);
    fails('node greedy.mjs', 1, /not enough memory/);
  });
});

// Root may write anywhere, until it gives that right up.
const asUser = process.getuid() === 0 ? 'setpriv --bounding-set=-dac_override' : '';
const canBeRefused = spawnSync('sh', ['-c', `${asUser} true`]).status === 0;

test('an unwritable folder is an error', needs(canBeRefused, 'setpriv'), () => {
  mkdirSync(path('locked'), 0o555);
  leavesAllAsItWas(() => {
    const call = `${asUser} ${MAKE_NETWORK} --sites kept.tsv`;
    fails(`${call} -o locked/n.geojson`, 1, /locked\/n.geojson: cannot write: permission denied/);
    fails(`TMPDIR=locked ${call} -o n.gpkg`, 1, /TMPDIR\): cannot write: permission denied/);
  });
});

const LONG_RIVER = collection(
  Array.from({ length: 300 }, (_, i) =>
    line({ HYRIV_ID: i + 1, NAME: i ? '' : 'x'.repeat(250) }, [i / 100, 0], [(i + 1) / 100, 0]),
  ),
);

for (const [build, needsBuild] of BUILDS) {
  test(`a write that GDAL cuts short is an error, ${build}`, needsBuild, async () => {
    write('long.geojson', LONG_RIVER);
    write('wide.asc', asciiGrid(Array(100).fill(Array(100).fill(1))));
    await (await loadGdal()).ogr2ogr(path('long.geojson'), path(`${build}.gpkg`), ['-f', 'GPKG']);
    const limited = (kilobytes) => `ulimit -f ${kilobytes}; THALWEG_GDAL=${build}`;
    leavesAllAsItWas(() => {
      // The staged GeoJSON fits, but not the .dbf file, with its wide column.
      fails(`${limited(70)} st-network long.geojson -o n.shp`, 1, /n.shp: .*cannot write/);
      fails(`${limited(40)} st-network ${build}.gpkg -o kept.tsv`, 1, /TMPDIR\): .*size limit/);
      fails(`${limited(40)} cost-dist two.tsv --resistance wide.asc -o kept.tsv`, 1, /TMPDIR/);
    });
  });
}

test('a Shapefile that a kill left in pieces is back when it is next read', async () => {
  const outputs = new Outputs();
  await writeVector(outputs, path('net.shp'), { ...LONG_RIVER, members: {} }, recordingLog());
  await outputs.commit();
  const sabotage = `SABOTAGE='SIGKILL 9' NODE_OPTIONS=--import=${ROOT}/test/support/sabotage.js`;
  leavesAllAsItWas(() => {
    run(`${sabotage} ${MAKE_NETWORK} -o net.shp; test $? = 137 -a ! -e net.shp`);
    const { stdout, stderr } = run('st-network net.shp');
    assert.match(stderr, /put back the files that a killed run was replacing/);
    assert.equal(stdout.match(/LineString/g).length, 300);
  });
});

/** A GeoTIFF of a few hundred bytes, in one strip or tile that is not stored. */
function sparseTiff(width, height, layout = { 273: 0, 278: height, 279: 0 }) {
  const tags = { 256: width, 257: height, 258: 8, 259: 8, 262: 1, ...layout };
  const bytes = Buffer.alloc(256);
  bytes.write('II*\0\x08', 'latin1');
  bytes.writeUInt16LE(Object.keys(tags).length, 8);
  Object.entries(tags).forEach(([tag, value], i) => {
    bytes.writeUInt32LE(Number(tag) + (4 << 16), 10 + 12 * i);
    bytes.writeUInt32LE(1, 14 + 12 * i);
    bytes.writeUInt32LE(value, 18 + 12 * i);
  });
  return bytes;
}

test('a small file that declares a huge grid is refused, in little memory', async () => {
  write('huge.tif', sparseTiff(2e6, 2e6));
  write('large.tif', sparseTiff(3e4, 3e4));
  write('large.tfw', '1\n0\n0\n-1\n0\n30000\n');
  write('huge.asc', asciiGrid([[1, 2]]).replace(/(ncols|nrows) \d/g, '$1 100000'));
  const call = 'NODE_OPTIONS=--max-old-space-size=64 cost-dist two.tsv --max-memory 1 --resistance';
  fails(`${call} huge.tif`, 1, /huge.tif: it declares 2000000 × 2000000 cells, and the limit/);
  fails(`${call} large.tif`, 1, /large.tif: 30000 × 30000 cells .* the limit is 1 GiB/);
  fails(`${call} huge.asc`, 1, /huge.asc: .* too short to hold them/);

  write('row.tif', sparseTiff(2e7, 1));
  await assert.rejects(readWholeRaster(path('row.tif')), /10 million to a side/);
  write('block.tif', sparseTiff(4e4, 4e4, { 322: 4e4, 323: 4e4, 324: 0, 325: 0 }));
  await assert.rejects(readWholeRaster(path('block.tif')), /in blocks of over a billion/);
  write('cut.bil', 'abc');
  write('cut.hdr', 'ENVI\nsamples = 2\nlines = 2\nbands = 1\ndata type = 1\n');
  await assert.rejects(readWholeRaster(path('cut.bil')), /too short to hold them/);
  const grid = { width: 1e5, height: 1e5, transform: [0, 1, 0, 0, 0, -1] };
  await assert.rejects(
    writeRaster(new Outputs(), path('map.tif'), { grid, bandName: 'a' }, assert.fail),
    /the limit is 4 billion/,
  );
});

test('no output replaces a part of an input raster or FileGDB', () => {
  write('land.asc', asciiGrid([[1, 2]]));
  write('land.prj', '');
  fails('cost-dist two.tsv --resistance land.asc -o land.prj', 2, /also an input/);
  fails('cost-dist two.tsv --resistance land.asc >> two.tsv', 2, /also an input/);
  run(`${MAKE_NETWORK} -o n.gdb`);
  fails('network-dims n.gdb -o n.gdb/a00000001.gdbtable', 2, /part of the input n.gdb/);
});

test('cost-dist gives an answer or a reason for degenerate data', () => {
  const call = (rows, patches, method) => {
    write('odd.asc', asciiGrid(rows));
    write('odd.tsv', tsv('id x y', ...patches));
    return `cost-dist odd.tsv --resistance odd.asc --long --method ${method}`;
  };
  const [a, near, far] = ['a 0.5 0.5', 'b 0.6 0.6', 'b 2.5 0.5'];
  fails(call([[1]], [a], 'least-cost'), 1, /fewer than two patches/);
  fails(call([[null]], [a, near], 'least-cost'), 1, /no patch is on a cell with data/);
  for (const method of ['least-cost --paths odd.geojson', 'commute-time --current odd.tif']) {
    assert.equal(output(call([[5]], [a, near], method)), tsv('From To Distance', 'a b 0'));
    const { stdout, stderr } = run(call([[1, null, 1]], [a, far], method));
    assert.equal(stdout, tsv('From To Distance', 'a b NA'));
    assert.match(stderr, /barriers divide the patches: \{a\}, \{b\}/);
  }
});

test("no output replaces a project's run, and no plot is made of a huge grid", () => {
  write('x.geno', '012\n210\n011\n'.repeat(20));
  run('geno-snmf x.geno -K 1 --project runs && ln -s runs/K1.run1.json link.tsv');
  fails('geno-snmf x.geno -K 1 --project runs -o link.tsv', 2, /also an input/);
  write('vast.tif', sparseTiff(1e5, 1e5));
  write('vast.tfw', '1\n0\n0\n-1\n0\n0\n');
  fails('st-plot raster vast.tif', 1, /the limit is 4 billion/);
});
