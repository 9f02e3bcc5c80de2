import assert from 'node:assert/strict';
import { createRandom } from '@thalweg/numerics';
import { generateRiver, riverFeatures } from '@thalweg/simulate';
import { loadGdal } from '@thalweg/geo';
import { matrixOf, recordsOf } from '../support/results.js';
import { workspace } from '../support/shell.js';
import { collection, tsv } from '../support/toy.js';
import { command, compare, heading, succeeds } from './measure.js';

const MEMORY_TARGET_MIB = 1024;

/** A folder with a generated river, sites on it, its network, and noisy genetic distances. */
export function riverWorkspace(reachCount, siteCount) {
  const river = generateRiver(reachCount, 1);
  const random = createRandom(1);
  const places = river.filter(({ isSideChannel }) => !isSideChannel).map(({ line }) => line[0]);
  random.shuffle(places);
  const space = workspace({
    'rivers.geojson': collection(riverFeatures(river).features),
    'sites.tsv': tsv(
      'sample long lat',
      ...places.slice(0, siteCount).map((place, i) => `s${i} ${place.join(' ')}`),
    ),
  });
  const km = matrixOf(
    space.output('st-network rivers.geojson --coords sites.tsv | tee net.geojson | st-streamdist'),
  );
  const rows = km.names.map((name, i) => {
    const below = km.values.slice(i * siteCount, i * siteCount + i);
    return [name, ...below.map((d) => Math.max(0, d / 20_000 + 0.02 * random.normal())), 0].join(
      ' ',
    );
  });
  space.write('gen.tsv', tsv(['', ...km.names].join(' '), ...rows));
  return space;
}

export async function benchLargeRiver() {
  const space = riverWorkspace(90_000, 500);
  const wasm = await loadGdal('wasm');
  await wasm.ogr2ogr(space.path('rivers.geojson'), space.path('rivers.shp'), [
    '-f',
    'ESRI Shapefile',
  ]);
  const [dims] = recordsOf(space.output('network-dims net.geojson'));
  const hasNative = (await loadGdal('')).build === 'native';

  const parsing = (file) => [
    'JSON.parse of its input',
    command(space, `node -e 'JSON.parse(fs.readFileSync("${file}"))'`),
  ];
  const converting = [
    'ogr2ogr to GeoJSON',
    succeeds('ogr2ogr --version') &&
      command(space, 'ogr2ogr -f GeoJSON /vsistdout/ rivers.shp > /dev/null'),
  ];
  const network = (source) => `st-network ${source} --coords sites.tsv > /dev/null`;
  const jobs = [
    ['st-network, GeoJSON', network('rivers.geojson'), ...parsing('rivers.geojson')],
    ['st-network, Shapefile', `THALWEG_GDAL=wasm ${network('rivers.shp')}`, ...converting],
    hasNative && ['st-network, Shapefile, native GDAL', network('rivers.shp'), ...converting],
    ['st-streamdist', 'st-streamdist net.geojson > /dev/null', ...parsing('net.geojson')],
    ['st-fit', 'st-fit net.geojson -g gen.tsv > /dev/null', ...parsing('net.geojson')],
    [
      'st-fit -w FM67',
      'st-fit net.geojson -g gen.tsv -w FM67 > /dev/null',
      ...parsing('net.geojson'),
    ],
  ].filter(Boolean);

  heading(
    `Generated: 90,000 reaches and 500 sites, joined by ${dims.reaches} reaches in ${dims.edges} edges`,
  );
  let peak = 0;
  for (const [job, text, peerName, peer] of jobs) {
    peak = Math.max(peak, (await compare(job, command(space, text), peerName, peer)).mib);
  }
  console.log(
    `\nEach tool under ${MEMORY_TARGET_MIB} MiB: ${peak < MEMORY_TARGET_MIB ? 'met' : 'MISSED'}`,
  );
  assert.ok(peak > 0, 'no memory was measured');
}
