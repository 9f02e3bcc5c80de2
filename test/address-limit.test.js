// Some clusters limit a job's addresses, and then no WebAssembly memory can be had.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { riverFiles, spec } from './support/covariates.js';
import { assertAllClose, recordsOf } from './support/results.js';
import { needs, workspace } from './support/shell.js';

test(
  'st-mantel and st-fit give the same under ulimit -v',
  needs(process.platform === 'linux', 'Linux'),
  () => {
    const { run, output } = workspace({ ...riverFiles(1500, 200), 'true.tsv': spec('temp 1 5 3') });
    run(
      'st-network rivers.geojson --coords sites.tsv > net.geojson && st-streamdist net.geojson > km.tsv',
    );
    run('resist-sim net.geojson -i true.tsv --noise 0.1 --seed 1 > gen.tsv');
    const [free, limited] = ['', 'ulimit -v 6000000;'].map((limit) => {
      const tests = recordsOf(output(`${limit} st-mantel gen.tsv km.tsv --perm 40 --seed 1`));
      const { features } = JSON.parse(output(`${limit} st-fit net.geojson -g gen.tsv`));
      const fitted = features.flatMap(({ properties }) => properties.fittedD ?? []);
      assert.ok(new Set(features.map(({ properties }) => properties.EDGE_ID)).size > 260);
      return [...tests.flatMap(({ r, p, z }) => [+r, +p, +z]), ...fitted];
    });
    assertAllClose(limited, free, 1e-7);
  },
);
