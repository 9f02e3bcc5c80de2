import {
  crsFlag,
  describedAs,
  listFlag,
  mergeFlag,
  numberFlag,
  switchFlag,
  textFlag,
  type Arguments,
} from '@thalweg/cli';
import {
  bootstrapFlag,
  columnFlags,
  fitFlags,
  measureFlags,
  networkFlag,
  reportFlags,
} from '@thalweg/resistance-files';

export const flags = {
  in: textFlag({ alias: 'i', describe: 'Pool every *.HallOfFame.tsv in this folder' }),
  list: listFlag({
    alias: 'L',
    describe: 'Pool the runs with these prefixes or files, with commas between',
  }),
  merge: describedAs(
    mergeFlag,
    'Gather the parts that resist-ga --shard wrote, all of them, into the result of one run; needs their -g',
  ),
  bootstrap: describedAs(
    bootstrapFlag,
    'With --merge, refit the kept models to this many random draws of sites',
  ),
  genmat: textFlag({ alias: 'g', describe: 'Refit every model to these genetic distances first' }),
  'only-keep': switchFlag({ describe: "Take only each run's kept models" }),
  'only-best': switchFlag({ describe: "Take only each run's best model" }),
  'max-keep': numberFlag(
    { least: 1, whole: true },
    { alias: 'm', describe: 'The most models in the pool' },
  ),
  'all-shapes': switchFlag({ describe: "ResistNet's runs were made with --allShapes" }),
  network: networkFlag,
  shp: textFlag({ alias: 's', describe: 'A river file, in place of NETWORK' }),
  coords: textFlag({
    alias: 'C',
    describe: "Table of sample, lat, long, in place of the runs' sites",
  }),
  'split-samples': switchFlag({ describe: 'Equal names in different runs are different sites' }),
  crs: crsFlag,
  ...columnFlags(true),
  ...measureFlags,
  ...fitFlags,
  ...reportFlags,
  threads: numberFlag(
    { least: 1, whole: true },
    { alias: ['t', 'procs'], describe: 'The most threads for --bootstrap' },
  ),
};

export type EnsembleArguments = Arguments<typeof flags>;
