// The river and landscape tools at their usual size and at ten times that, once each on one thread.
import { createRandom } from '@thalweg/numerics';
import { riverFiles, spec } from '../support/covariates.js';
import { workspace } from '../support/shell.js';
import { collection, tsv } from '../support/toy.js';
import { writeRandomLandscape } from './landscape.js';
import { command } from './measure.js';

const REACHES_PER_SITE = 10;
const BASINS = 4;
const DEGREES_APART = 10;
const SHARE_NA = 0.002;
const SEARCH = '-v temp,rain,slope --seed 1 -t 1';

/** Copies of a river and its sites, side by side. */
function sideBySide(files) {
  const copies = Array.from({ length: BASINS }, (_, basin) => basin);
  const moved = ([long, lat], basin) => [+long + DEGREES_APART * basin, +lat];
  const [header, ...sites] = files['sites.tsv'].trimEnd().split('\n');
  const reaches = copies.flatMap((basin) =>
    files['rivers.geojson'].features.map(({ type, properties, geometry }) => ({
      type,
      properties: { ...properties, HYRIV_ID: properties.HYRIV_ID + 1e6 * basin },
      geometry: { ...geometry, coordinates: geometry.coordinates.map((at) => moved(at, basin)) },
    })),
  );
  const rows = copies.flatMap((basin) =>
    sites
      .map((row) => row.split('\t'))
      .map(([name, ...place]) => `${name}_${basin} ${moved(place, basin).join(' ')}`),
  );
  return { 'rivers.geojson': collection(reaches), 'sites.tsv': tsv(header, ...rows) };
}

function withGaps(matrix) {
  const rows = matrix
    .trimEnd()
    .split('\n')
    .map((row) => row.split('\t'));
  const random = createRandom(1);
  for (let i = 1; i < rows.length; i++) {
    for (let j = 1; j < i; j++) if (random.uniform() < SHARE_NA) rows[i][j] = rows[j][i] = 'NA';
  }
  return rows.map((row) => `${row.join('\t')}\n`).join('');
}

function surveyed(files, flags = '') {
  const space = workspace({ ...files, 'true.tsv': spec('temp 1 5 3', 'rain 0.6 0 0') });
  space.run(
    `st-network rivers.geojson --coords sites.tsv ${flags} | tee net.geojson | resist-sim -i true.tsv --noise 0.02 --seed 1 > gen.tsv`,
  );
  return space;
}

async function jobsAt(times) {
  const sites = 200 * times;
  const river = surveyed(riverFiles(REACHES_PER_SITE * sites, sites));
  river.write('gaps.tsv', withGaps(river.read('gen.tsv')));
  river.run('st-fit net.geojson -g gen.tsv > fit.geojson');
  river.run(`resist-ga net.geojson -g gen.tsv ${SEARCH} > hall.tsv`);
  const basin = riverFiles((REACHES_PER_SITE * sites) / BASINS, sites / BASINS);
  const basins = surveyed(sideBySide(basin), '--split-basins');
  await writeRandomLandscape(river, Math.round(Math.sqrt(1e5 * times)), 10);

  const cases = [
    ['', river, 'gen.tsv'],
    [', 0.2% of pairs NA', river, 'gaps.tsv'],
    [', four basins', basins, 'gen.tsv'],
  ];
  const withMatrix = (tool, flags) =>
    cases.map(([label, space, matrix]) => [
      tool + label,
      command(space, `${tool} net.geojson -g ${matrix} ${flags} > /dev/null`),
    ]);
  const quietly = (job, call) => [job, command(river, `${call} > /dev/null`)];
  return [
    quietly('st-network', 'st-network rivers.geojson --coords sites.tsv'),
    quietly('network-dims', 'network-dims net.geojson'),
    ['st-streamdist', command(river, 'st-streamdist net.geojson > km.tsv')],
    ['st-mantel', command(river, 'st-mantel gen.tsv km.tsv --perm 999 --seed 1')],
    ...withMatrix('st-fit', ''),
    quietly('stree-dendro', 'stree-dendro fit.geojson'),
    quietly('st-plot network', 'st-plot network fit.geojson'),
    quietly('st-run', 'st-run -s rivers.geojson -i sites.tsv -G gen.tsv --seed 1 -t 1 -o all'),
    quietly('resist-sim', 'resist-sim net.geojson -i true.tsv'),
    ...withMatrix('resist-ga', SEARCH),
    quietly('resist-ensemble', 'resist-ensemble net.geojson -L hall.tsv -g gen.tsv'),
    ...['least-cost', 'commute-time'].map((method) => [
      `cost-dist, ${method}`,
      command(river, `cost-dist points.tsv --resistance land.tif --method ${method} -t 1`),
    ]),
  ];
}

export async function benchMethodGrowth() {
  console.log('\nFrom 200 to 2,000 sites (100 times the pairs), and 100,000 to 1,000,000 cells\n');
  console.log('| Job | Seconds | At ten times | Growth | Peak MiB | At ten times |');
  console.log('|---|--:|--:|--:|--:|--:|');
  const [usual, large] = [await jobsAt(1), await jobsAt(10)];
  for (const [i, [job, run]] of usual.entries()) {
    const [a, b] = [await run(), await large[i][1]()];
    const times = [a.time, b.time, b.time / a.time].map((value) => +value.toPrecision(2));
    console.log(`| ${[job, ...times, a.mib.toFixed(0), b.mib.toFixed(0)].join(' | ')} |`);
  }
}
