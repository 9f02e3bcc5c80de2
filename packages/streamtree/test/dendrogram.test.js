import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { reduceToRoutes } from '@thalweg/network';
import { dendrogram } from '@thalweg/streamtree';
import {
  check,
  featuresOf,
  plainDistances,
  rivers,
  toNetwork,
} from '../../../test/support/arbitraries.js';
import { readTree, tipDistances } from '../../../test/support/newick.js';
import { assertAllClose, recordingLog } from '../../../test/support/results.js';
import { formatNewick } from '../dist/newick.js';

function treeOf(river, log = recordingLog()) {
  const network = reduceToRoutes(toNetwork(featuresOf(river)), log);
  return readTree(dendrogram(network, { attribute: 'LENGTH_KM' }, log));
}

test("another program's reader finds the river distances between the tips", () => {
  check(
    fc.property(rivers(0), (river) => {
      assertAllClose(tipDistances(treeOf(river)), plainDistances(river));
    }),
  );
});

test('with loops, every site is still a tip, and none comes closer', () => {
  check(
    fc.property(rivers(8), (river) => {
      const inTree = tipDistances(treeOf(river));
      assert.equal(inTree.length, river.sites.length ** 2);
      plainDistances(river).forEach((km, pair) => assert.ok(inTree[pair] > km - 1e-12));
    }),
  );
});

test('a loop loses its longest edge, with a warning', () => {
  const reaches = [2, 4, 3].map((km, from) => ({ from, to: (from + 1) % 3, km }));
  const log = recordingLog();
  assert.equal(treeOf({ reaches, sites: [0, 1, 2] }, log).between('s01', 's02'), 5);
  assert.match(log.warnings[0], /1 loop.*EDGE_ID 1\)/);
});

test('names stay text', () => {
  const names = ["<b>&'(x):,", 'a b', 'a_b', 'x;y[z]', 'Río', '007'].sort();
  const children = names.map((name) => ({ name, length: 1e-7, children: [] }));
  const tree = readTree(formatNewick({ length: NaN, children }));
  assert.deepEqual(tree.names, names);
  assert.equal(tree.between('a b', 'a_b'), 2e-7);
});

test('a tree 100,000 deep is written', () => {
  let clade = { name: 'x', length: 1, children: [] };
  for (let depth = 0; depth < 100_000; depth++) clade = { length: 1, children: [clade] };
  assert.equal(formatNewick(clade), `${'('.repeat(100_000)}x:1${'):1'.repeat(100_000)};\n`);
});
