import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import {
  check,
  featuresOf,
  plainDistances,
  randoms,
  rivers,
  toNetwork,
} from '../../../test/support/arbitraries.js';
import { assertAllClose, assertClose, recordingLog } from '../../../test/support/results.js';
import {
  findCovariate,
  findRoutes,
  joinedNodes,
  mergeEdges,
  readCovariate,
  riverDistances,
} from '../dist/index.js';

const GAPS = [null, undefined, '', 'NA', -999, -9998, -9999, '-9999', -3.4028235e38];

function withColumn(river, name, values) {
  const features = featuresOf(river);
  values.forEach((value, reach) => (features[reach].properties[name] = value));
  return toNetwork(features);
}

test('a gap takes the value of the reach whose middle is nearest', () => {
  check(
    fc.property(rivers(6), randoms, (river, random) => {
      const { reaches, nodeCount } = river;
      // A reach's value is its position, which shows where a filled one came from.
      const given = reaches.map((_, i) =>
        random.uniform() < 0.35 ? GAPS[random.below(GAPS.length)] : i,
      );
      const donors = given.filter((value, i) => value === i);
      fc.pre(donors.length >= reaches.length / 2);
      const log = recordingLog();
      const filled = readCovariate(withColumn(river, 'v', given), 'v', log);

      const km = plainDistances({ ...river, sites: [...Array(nodeCount).keys()] });
      const between = (a, b) =>
        b.km / 2 +
        Math.min(
          ...[a.from, a.to].flatMap((i) => [b.from, b.to].map((j) => km[i * nodeCount + j])),
        );
      reaches.forEach((reach, i) => {
        if (given[i] === i) return assert.equal(filled[i], i);
        assert.ok(donors.includes(filled[i]));
        const least = Math.min(...donors.map((donor) => between(reach, reaches[donor])));
        assertClose(between(reach, reaches[filled[i]]), least, 1e-9);
      });
      assert.equal(log.warnings.length, +(donors.length < reaches.length));
    }),
  );
});

const ROW = { reaches: [0, 1, 2].map((i) => ({ from: i, to: i + 1, km: 1 })), sites: [0, 3] };

test('of two that are equally near, the lower id gives its value, in any order of the file', () => {
  const network = withColumn(ROW, 'v', [7, null, 5]);
  for (const reaches of [network.reaches, network.reaches.toReversed()]) {
    assert.equal(readCovariate({ ...network, reaches }, 'v', recordingLog())[1], 7);
  }
});

test('a covariate with no data on most reaches is refused', () => {
  assert.throws(
    () => readCovariate(withColumn(ROW, 'v', [1, -999, null]), 'v', recordingLog()),
    /v has no data on 2 of 3/,
  );
});

test('a wrong name, or a column of text, gets the near numeric names', () => {
  const network = withColumn(ROW, 'tmp_dc_cyr', [1, '2', null]);
  for (const { attributes } of network.reaches) attributes.tmp_dc_txt = 'warm';
  assert.equal(findCovariate(network, 'TMP_DC_CYR'), 'tmp_dc_cyr');
  for (const name of ['temp_dc_cyr', 'tmp', 'tmp_dc_txt']) {
    assert.throws(() => findCovariate(network, name), /numeric columns: tmp_dc_cyr, \w+, \w+$/);
  }
  assert.throws(
    () => findCovariate(network, 'tmp_dc_txt'),
    /reach 0: tmp_dc_txt is "warm", not a number/,
  );
});

test('merging edges keeps the sites, the edges and the river km', () => {
  check(
    fc.property(rivers(6), (river) => {
      const network = toNetwork(featuresOf(river));
      const routes = findRoutes(network);
      const merged = mergeEdges(network, routes, () => ({}));
      const points = ({ reaches }) => new Set(reaches.flatMap(({ line }) => line.map(String)));
      assert.equal(merged.reaches.length, routes.edges.length);
      assert.deepEqual(
        points(merged),
        points({
          reaches: routes.edges.flatMap((edge) => edge.reaches.map((i) => network.reaches[i])),
        }),
      );
      assertAllClose(
        riverDistances(merged, undefined, recordingLog()).values,
        plainDistances(river),
        1e-9,
      );
    }),
  );
});

test('random sites come from the largest joined part', () => {
  const reaches = [
    [8, 9],
    [0, 1],
    [2, 1],
  ].map(([from, to]) => ({ from, to, km: 1 }));
  const log = recordingLog();
  assert.deepEqual(
    joinedNodes(toNetwork(featuresOf({ reaches, sites: [] })), log).map(([, lat]) => lat),
    [45, 45, 45],
  );
  assert.match(log.notes[0], /3 of 5 nodes/);
});
