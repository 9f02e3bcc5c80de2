// Holds the binaries to what independent programs compute on the Bhutan data.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, describe, test } from 'node:test';
import { openInput } from '@thalweg/cli/io';
import { readVector } from '@thalweg/geo';
import { BUILDS } from './support/gdal.js';
import { readTree } from './support/newick.js';
import {
  assertAllClose,
  assertClose,
  matrixOf,
  networkOf,
  recordingLog,
  recordsOf,
} from './support/results.js';
import { needsShared, SHARED, workspace } from './support/shell.js';

const SAMPLES = '--coords "$D"/samples.coords --popmap "$D"/samples.popmap';
const reference = (name) => readFileSync(`${SHARED}/reference/bhutan/${name}.tsv`, 'utf8');

function assertMatrix(text, name, tolerance) {
  const [actual, expected] = [text, reference(name)].map(matrixOf);
  assert.deepEqual(actual.names, expected.names);
  assertAllClose(actual.values, expected.values, tolerance);
}

describe('the Bhutan data', needsShared, () => {
  const { run, output, read } = workspace();
  before(() => {
    run(`st-network "$D"/rivers.shp ${SAMPLES} > net.geojson`);
    run('st-gendist "$D"/snps5166.vcf.gz --popmap "$D"/samples.popmap -d LINFST > gen.tsv');
  });

  for (const [build, options] of BUILDS) {
    for (const rivers of ['rivers.shp', 'rivers.gpkg']) {
      test(`sites and river km from ${rivers}, ${build} GDAL`, options, () => {
        const network = `THALWEG_GDAL=${build} st-network "$D"/${rivers} ${SAMPLES} --sites s.tsv`;
        assertMatrix(output(`${network} | st-streamdist`), 'stream-km', 1e-6);
        const [actual, expected] = [read('s.tsv'), reference('sites')].map(recordsOf);
        assert.deepEqual(
          actual.map((site) => site.sample),
          expected.map((site) => site.sample),
        );
        // 1e-9 degrees is under 1e-6 km.
        for (const [column, tolerance] of Object.entries({
          lat: 1e-9,
          long: 1e-9,
          snap_km: 1e-6,
        })) {
          assertAllClose(
            actual.map((site) => +site[column]),
            expected.map((site) => +site[column]),
            tolerance,
          );
        }
      });
    }
  }

  for (const snps of ['snps89', 'snps5166']) {
    for (const [name, flags, tolerance] of [
      ['fst-raw', 'FST --keep-negative', 1e-9],
      ['linfst', 'LINFST', 1e-9],
      ['jost', 'JOST', 1e-7],
      ['chord', 'CHORD', 1e-7],
    ]) {
      test(`${snps}.${name}`, () => {
        const text = output(
          `st-gendist "$D"/${snps}.vcf.gz --popmap "$D"/samples.popmap -d ${flags}`,
        );
        assertMatrix(text, `${snps}.${name}`, tolerance);
      });
    }
  }

  for (const weighting of ['CSE67', 'BEYER74', 'FM67']) {
    test(`fitted distances and edges under ${weighting}`, () => {
      const { reaches } = networkOf(output(`st-fit net.geojson -g gen.tsv -w ${weighting}`));
      const expected = new Map(
        recordsOf(reference('snps5166.fitted')).map((row) => [+row.HYRIV_ID, row]),
      );
      assert.equal(reaches.length, expected.size);
      for (const { HYRIV_ID, fittedD } of reaches)
        assertClose(fittedD, +expected.get(HYRIV_ID)[weighting], 1e-7);
      const pairings = reaches.map(
        ({ HYRIV_ID, EDGE_ID }) => `${EDGE_ID} ${expected.get(HYRIV_ID).edge}`,
      );
      assert.equal(new Set(pairings).size, 47);
      assert.equal(new Set(reaches.map(({ EDGE_ID }) => EDGE_ID)).size, 47);
    });
  }

  test('Mantel', () => {
    const rows = recordsOf(
      output('st-streamdist net.geojson | st-mantel gen.tsv - --perm 99999 --seed 1'),
    );
    recordsOf(reference('snps5166.mantel')).forEach(({ method, r, p_upper }, i) => {
      assert.equal(rows[i].method, method);
      assertClose(+rows[i].r, +r, 1e-9);
      // Both p-values are Poisson counts over 100,000; allow four deviations of their difference.
      assertClose(+rows[i].p, +p_upper, 4 * Math.sqrt((2 * p_upper) / 1e5));
    });
  });

  test('the tree has the fitted distances between its tips', () => {
    const tree = readTree(output('st-fit net.geojson -g gen.tsv --pairs p.tsv | stree-dendro'));
    assert.deepEqual(tree.names, matrixOf(read('gen.tsv')).names);
    const pairs = recordsOf(read('p.tsv'));
    assert.equal(pairs.length, 666);
    for (const { from, to, predicted_D } of pairs)
      assertClose(tree.between(from, to), +predicted_D);
  });

  test("the tree of autoStreamTree's own fitted Shapefile counts each edge once", async () => {
    const command =
      'stree-dendro --shp "$D"/rivers.shp --points "$D"/autostreamtree/test.pointCoords.txt';
    const tree = readTree(output(command));
    assert.deepEqual(tree.names, matrixOf(read('gen.tsv')).names);
    const { features } = await readVector(
      openInput(`${SHARED}/data/bhutan/rivers.shp`),
      recordingLog(),
    );
    const byEdge = new Map(
      features.map(({ properties }) => [properties.EDGE_ID, properties.fittedD]),
    );
    assertClose(
      tree.totalLength,
      [...byEdge.values()].reduce((sum, value) => sum + value),
    );
  });

  test('regions read through the index equal those cut from the text', () => {
    run('cp "$D"/snps5166.vcf.gz . && cp "$D"/snps5166.vcf.gz.tbi .');
    const indexed = run('st-gendist snps5166.vcf.gz --region RAD_5 --region RAD_6:70-80');
    assert.doesNotMatch(indexed.stderr, /index|older/);
    const cut = "gzip -dc snps5166.vcf.gz | grep -E '^(#|RAD_[56][[:space:]])' | st-gendist";
    assert.equal(indexed.stdout, output(cut));
  });
});
