import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { formatVcf, generateRiver, riverFeatures, simulateFish } from '@thalweg/simulate';
import { check, randoms, shuffled } from './support/arbitraries.js';
import { assertAllClose, matrixOf, networkOf, recordsOf } from './support/results.js';
import { ROOT, workspace } from './support/shell.js';
import { collection, tsv } from './support/toy.js';

test('the demo finds its dam', () => {
  const { output, read } = workspace();
  assert.match(output(`sh '${ROOT}/scripts/demo.sh' .`), /browser: \.\/report.html\n$/);
  assert.match(read('report.html'), /^<!doctype html>/);
  const { reaches } = networkOf(read('fit.geojson'));
  const dam = reaches.find(({ DAM }) => DAM);
  assert.equal(+recordsOf(read('edges.tsv'))[0].EDGE_ID, dam.EDGE_ID);
  assert.ok(
    reaches.every(({ EDGE_ID, fittedD }) => EDGE_ID === dam.EDGE_ID || fittedD < dam.fittedD / 2),
  );
});

test('the order of rows, samples and reaches changes nothing', () => {
  const river = generateRiver(150, 5);
  const fish = simulateFish(river, { sites: 7, fishPerSite: 4, loci: 60, seed: 5 });
  const { output, write } = workspace();

  function analyse(mix, pooling) {
    const [header, columns, ...records] = formatVcf(mix(fish));
    write('snps.vcf', [header, columns, ...mix(records)].join(''));
    write('rivers.json', collection(mix(riverFeatures(river).features)));
    write(
      'coords',
      tsv('sample long lat', ...mix(fish).map((f) => `${f.name} ${f.position.join(' ')}`)),
    );
    write('popmap', tsv(...mix(fish).map(({ name, site }) => `${name} ${site}`)));
    const network = output(`st-network rivers.json --coords coords ${pooling} | tee net.json`);
    const genetic = matrixOf(output('st-gendist snps.vcf --network net.json'));

    const names = mix(genetic.names);
    const rows = mix(names).map((a) => [a, ...names.map((b) => genetic.get(a, b))].join(' '));
    write('gen.tsv', tsv(['', ...names].join(' '), ...rows));
    const fitted = networkOf(output('st-fit net.json -g gen.tsv')).reaches.map((r) => r.fittedD);
    const mantel = recordsOf(output('st-streamdist net.json | st-mantel gen.tsv - --seed 1'));
    const numbers = [
      ...genetic.values,
      ...fitted,
      ...mantel.flatMap(({ r, p, z }) => [+r, +p, +z]),
    ];
    return { network, numbers };
  }

  for (const pooling of ['--popmap popmap --snap line', '--geopop']) {
    const expected = analyse((items) => items, pooling);
    check(
      fc.property(randoms, (random) => {
        const actual = analyse((items) => shuffled(items, random), pooling);
        assert.equal(actual.network, expected.network);
        // Loci summed in another order round differently.
        assertAllClose(actual.numbers, expected.numbers, 1e-12);
      }),
      3,
    );
  }
});
