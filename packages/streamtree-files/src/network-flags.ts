import {
  allowOneOf,
  allowOnlyIf,
  choiceFlag,
  crsFlag,
  numberFlag,
  switchFlag,
  textFlag,
  type Arguments,
} from '@thalweg/cli';
import { SNAP_TARGETS } from '@thalweg/network';

export const EPSILON_KM = 20;
export const MIN_SAMPLES = 1;
const MOST_TOLERANCE_METRES = 10_000;

export const networkFlags = {
  popmap: textFlag({ alias: ['p', 'pop'], describe: 'Table of sample, population' }),
  geopop: switchFlag({ alias: 'g', describe: 'Pool the samples that snap to one node' }),
  clusterpop: switchFlag({ alias: 'c', describe: 'Pool samples that lie close together (DBSCAN)' }),
  epsilon: numberFlag(
    { least: 0 },
    { describe: 'Radius for --clusterpop, in km', defaultDescription: String(EPSILON_KM) },
  ),
  'min-samples': numberFlag(
    { least: 1, whole: true },
    {
      describe: 'Samples within the radius that start a cluster',
      defaultDescription: String(MIN_SAMPLES),
    },
  ),
  snap: choiceFlag(SNAP_TARGETS, {
    describe: 'Move a site to the nearest end of a reach, or point on one',
    defaultDescription: 'node',
  }),
  'max-snap': numberFlag(
    { least: 0 },
    { describe: 'Refuse to move a site further than this, in km' },
  ),
  tolerance: numberFlag(
    { least: 0, most: MOST_TOLERANCE_METRES },
    {
      describe: 'Join ends that miss a line, or each other, by this many metres',
      defaultDescription: '0',
    },
  ),
  bridge: numberFlag(
    { least: 0 },
    { describe: 'Span gaps of up to this many km that keep sites apart' },
  ),
  'split-basins': switchFlag({ describe: 'Go on with NA between sites that no river joins' }),
  crs: crsFlag,
  'reach-id': textFlag({ alias: 'reachid-col', describe: 'Column that identifies a reach' }),
  length: textFlag({ alias: 'length-col', describe: 'Column of reach lengths, in km' }),
  layer: textFlag({ describe: 'Layer to read, where several hold lines' }),
};

/** Those that say how sites are placed and joined, and so need coordinates. */
export const SITE_FLAG_NAMES = ['snap', 'max-snap', 'bridge', 'split-basins'] as const;

export type NetworkArguments = Arguments<typeof networkFlags>;

export function checkPooling(args: NetworkArguments): void {
  allowOneOf(args, ['popmap', 'geopop', 'clusterpop']);
  allowOnlyIf(args.clusterpop, args, ['epsilon', 'min-samples'], '--clusterpop');
}
