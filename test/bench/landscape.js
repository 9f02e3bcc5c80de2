import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { Outputs } from '@thalweg/cli/io';
import { cellAt, centreOf, loadGdal, writeWholeRaster } from '@thalweg/geo';
import { createRandom } from '@thalweg/numerics';
import { readWholeRaster } from '../support/rasters.js';
import { assertRelativelyClose, matrixOf, recordsOf } from '../support/results.js';
import { SHARED, workspace } from '../support/shell.js';
import { command, compare, heading, succeeds } from './measure.js';

const SCIPY = `OPENBLAS_NUM_THREADS=1 OMP_NUM_THREADS=1 /usr/bin/python3 ${import.meta.dirname}/peers/cost_distances.py`;

async function writeLandscape(space, grid, cells, points) {
  const outputs = new Outputs();
  await writeWholeRaster(outputs, space.path('land.tif'), grid, 'resistance', cells);
  await outputs.commit();
  space.write('land.raw', new Uint8Array(cells.map(Math.fround).buffer));
  space.write(
    'points.tsv',
    `id\tx\ty\n${points.map((p, i) => `p${i}\t${p.join('\t')}\n`).join('')}`,
  );
  const cellOf = ([column, row]) => row * grid.width + column;
  space.write('cells.txt', points.map((point) => cellOf(cellAt(grid, point))).join('\n'));
}

/** The same land in smaller cells, each a little different so that routes do not tie. */
function refined({ cells, ...grid }, factor) {
  const [width, height] = [grid.width, grid.height].map((size) => Math.floor(size * factor));
  const random = createRandom(1);
  const transform = grid.transform.map((value, i) => (i % 4 === 1 ? value / factor : value));
  const finer = Float64Array.from({ length: width * height }, (_, at) => {
    const [column, row] = [at % width, Math.floor(at / width)].map((i) =>
      Math.floor((i + 0.5) / factor),
    );
    return cells[row * grid.width + column] * (0.9 + 0.2 * random.uniform());
  });
  return [{ ...grid, width, height, transform }, finer];
}

/** Both on one thread, for the habitat raster with each cell cut into `times` as many. */
export async function besideScipy(title, times) {
  const [space, habitat] = [workspace(), `${SHARED}/data/habitat`];
  const real = await readWholeRaster(`${habitat}/resistance.tif`);
  const [grid, cells] = times === 1 ? [real, real.cells] : refined(real, Math.sqrt(times));
  const points = recordsOf(space.output(`cat ${habitat}/points.tsv`)).map(({ x, y }) => [+x, +y]);
  await writeLandscape(space, grid, cells, points);
  const hasScipy = succeeds('/usr/bin/python3 -c "import scipy"');
  const builds = (await loadGdal('')).build === 'native' ? ['wasm', 'native'] : ['wasm'];
  for (const method of ['least-cost', 'commute-time']) {
    const theirs = `${SCIPY} ${method} land.raw ${grid.width} ${grid.transform[1]} cells.txt > peer.txt`;
    for (const build of times === 1 ? builds : ['wasm']) {
      const ours = `THALWEG_GDAL=${build} cost-dist points.tsv --resistance land.tif --method ${method} -t 1 -o ours.tsv`;
      await compare(
        `${method}, ${title}${build === 'native' ? ', native GDAL' : ''}`,
        command(space, ours),
        'SciPy',
        hasScipy && command(space, theirs),
      );
      if (!hasScipy) continue;
      const expected = space.read('peer.txt').trim().split(/\s+/).map(Number);
      const { names, values } = matrixOf(space.read('ours.tsv'));
      const offDiagonal = (_, at) => at % (names.length + 1) !== 0;
      assertRelativelyClose(values.filter(offDiagonal), expected.filter(offDiagonal), 1e-6);
    }
  }
}

export async function benchLandscape() {
  if (!existsSync(SHARED)) return console.log('\nCost distances: needs the data in ../shared');
  heading('Cost distances, 41 points');
  await besideScipy('1.1 million cells', 10);
}

/** Random resistances from 1 to 100 in every cell, and points anywhere. */
export async function writeRandomLandscape(space, side, pointCount) {
  const random = createRandom(1);
  const grid = { width: side, height: side, transform: [0, 30, 0, 0, 0, -30], isLonLat: false };
  const cells = new Float64Array(side ** 2).map(() => 1 + Math.floor(100 * random.uniform()));
  const anywhere = () => Math.floor(side * random.uniform());
  const points = Array.from({ length: pointCount }, () => centreOf(grid, anywhere(), anywhere()));
  await writeLandscape(space, grid, cells, points);
}

/** Every cell has data, which is the most work. */
export async function benchLargeLandscape() {
  const space = workspace();
  heading('Large rasters, 10 points');
  for (const [side, flags] of [
    [5000, '--method least-cost'],
    [1415, '--method commute-time'],
    [1415, '--method commute-time --current flow.tif'],
  ]) {
    await writeRandomLandscape(space, side, 10);
    const ours = command(space, `cost-dist points.tsv --resistance land.tif ${flags} -o ours.tsv`);
    const yardstick = command(space, 'gdal_translate -q -of ENVI -ot Float64 land.tif copy.raw');
    const hasGdal = succeeds('gdal_translate --version');
    await compare(
      `${(side ** 2 / 1e6).toFixed(0)} million cells, ${flags}`,
      ours,
      'gdal_translate',
      hasGdal && yardstick,
    );
    assert.ok(matrixOf(space.read('ours.tsv')).values.every(Number.isFinite));
  }
}
