// A continent's rivers, at a tenth and at full size.
import assert from 'node:assert/strict';
import { writeToPath } from '@thalweg/cli/io';
import { createRandom } from '@thalweg/numerics';
import { matrixOf } from '../support/results.js';
import { workspace } from '../support/shell.js';
import { tsv } from '../support/toy.js';
import { command, compare, heading, succeeds } from './measure.js';

const [VERTICES, ATTRIBUTES, SITES] = [10, 40, 200];
const DEGREES_PER_CELL = 0.03;

/** A square of nodes, each draining to the west or the south by a wavy reach of 3 km. */
function continent(side) {
  const random = createRandom(1);
  const downstream = Int32Array.from({ length: side * side }, (_, node) =>
    node < side || (node % side > 0 && random.below(2)) ? node - 1 : node - side,
  );
  const placeOf = (node) =>
    [node % side, Math.floor(node / side)].map((cells) => cells * DEGREES_PER_CELL);
  function* lines() {
    yield `WKT,HYRIV_ID,LENGTH_KM,${Array.from({ length: ATTRIBUTES }, (_, i) => `VAR${i}`)}\n`;
    for (let node = 1; node < downstream.length; node++) {
      const [from, to] = [node, downstream[node]].map(placeOf);
      const vertices = Array.from({ length: VERTICES }, (_, i) => {
        const wave = i % (VERTICES - 1) && (random.uniform() * DEGREES_PER_CELL) / 30;
        return from
          .map((start, axis) =>
            (start + ((to[axis] - start) * i) / (VERTICES - 1) + wave).toFixed(6),
          )
          .join(' ');
      });
      yield `"LINESTRING (${vertices})",${node},3,${Array.from({ length: ATTRIBUTES }, (_, i) => (node * (i + 7)) % 9973)}\n`;
    }
  }
  const sites = Array.from({ length: SITES }, () =>
    [side, 1].reduce((node, step) => node + step * ((side >> 1) + random.below(side >> 2)), 0),
  );
  return { lines, sites, downstream, placeOf };
}

function plainKm(downstream, a, b) {
  let steps = 0;
  for (; a !== b; steps++) [a, b] = a > b ? [downstream[a], b] : [a, downstream[b]];
  return 3 * steps;
}

async function continentWorkspace(side) {
  const { lines, sites, downstream, placeOf } = continent(side);
  const space = workspace({
    'sites.tsv': tsv(
      'sample long lat',
      ...sites.map((node, i) => `s${1000 + i} ${placeOf(node).join(' ')}`),
    ),
    'rivers.csvt': `WKT,Integer,Real${',Integer'.repeat(ATTRIBUTES)}`,
  });
  await writeToPath(space.path('rivers.csv'), lines());
  space.run(
    'ogr2ogr rivers.gpkg rivers.csv -a_srs EPSG:4326 -nlt LINESTRING -oo KEEP_GEOM_COLUMNS=NO && ogr2ogr rivers.shp rivers.gpkg',
  );
  return { space, km: sites.flatMap((a) => sites.map((b) => plainKm(downstream, a, b))) };
}

export async function benchContinent() {
  heading(
    `st-network: ${SITES} sites, and reaches of ${VERTICES} vertices and ${ATTRIBUTES + 2} attributes`,
  );
  assert.ok(succeeds('ogr2ogr --version'), 'this part needs ogr2ogr (Debian: gdal-bin)');
  for (const side of [316, 1000]) {
    const { space, km } = await continentWorkspace(side);
    for (const file of ['rivers.gpkg', 'rivers.shp']) {
      const ours = command(
        space,
        `THALWEG_GDAL=wasm st-network ${file} --coords sites.tsv -o net.geojson`,
      );
      const peer = command(
        space,
        `ogr2ogr -f GeoJSON /vsistdout/ ${file} -select HYRIV_ID,LENGTH_KM > /dev/null`,
      );
      await compare(
        `${(side * side).toLocaleString('en')} reaches, ${file}`,
        ours,
        'ogr2ogr to GeoJSON',
        peer,
        { runs: 1 },
      );
      assert.deepEqual([...matrixOf(space.output('st-streamdist net.geojson')).values], km);
      assert.match(space.output('sed -n 2p net.geojson'), new RegExp(`"VAR${ATTRIBUTES - 1}":\\d`));
    }
  }
}
