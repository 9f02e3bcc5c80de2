import {
  choiceFlag,
  crsFlag,
  listFlag,
  numberFlag,
  required,
  shardFlag,
  describedAs,
  switchFlag,
  textFlag,
  withDefault,
  type Arguments,
  type Flag,
} from '@thalweg/cli';
import { CRITERIA, LARGEST_SHAPE } from '@thalweg/resistance';
import {
  bootstrapFlag,
  columnFlags,
  fitFlags,
  measureFlags,
  networkFlag,
  reportFlags,
} from '@thalweg/resistance-files';

export const DEFAULTS = {
  'max-pop': 200,
  'max-gen': 500,
  mutpb: 0.15,
  indpb: 0.8,
  cxpb: 0.5,
  't-size': 3,
  'max-shape': 100,
  nfail: 30,
  delt: 0.001,
  'delt-p': 0,
  burn: 0,
  polish: 20,
  'max-hof-size': 100,
  replicates: 1,
};
/** ResistNet's 15 for each parameter, of which a covariate has four. */
export const MODELS_PER_COVARIATE = 60;

const COUNT = { least: 1, whole: true };
const CHANCE = { least: 0, most: 1 };

function setting(
  name: keyof typeof DEFAULTS,
  range: Parameters<typeof numberFlag>[0],
  describe: string,
  alias?: string,
): Flag<number | undefined> {
  return numberFlag(range, {
    ...(alias && { alias }),
    describe,
    defaultDescription: String(DEFAULTS[name]),
  });
}

export const searchFlags = {
  'pos-weight': switchFlag({ describe: 'Weights from 0 to 1, instead of from −1' }),
  'min-weight': numberFlag({ least: -1, most: 1 }, { describe: 'The lowest weight' }),
  'fix-weight': switchFlag({ describe: 'Every weight is 1' }),
  'fix-shape': switchFlag({ describe: 'No transforms' }),
  'all-shapes': switchFlag({ describe: 'All eight transforms, instead of 1, 4, 5 and 8' }),
  'max-shape': setting('max-shape', { least: 1, most: LARGEST_SHAPE }, 'The largest shape'),
  size: numberFlag(
    { least: 2, whole: true },
    {
      describe: 'Models in a generation',
      defaultDescription: `${MODELS_PER_COVARIATE} for each covariate`,
    },
  ),
  'max-pop': setting('max-pop', { least: 2, whole: true }, 'A cap on that', 'P'),
  'max-gen': setting('max-gen', COUNT, 'The most generations', 'G'),
  indpb: setting('indpb', CHANCE, 'The chance that a model mutates'),
  mutpb: setting('mutpb', CHANCE, 'The chance that each of its traits then does', 'm'),
  cxpb: setting('cxpb', CHANCE, 'The chance of crossover'),
  't-size': setting('t-size', COUNT, 'Models in a tournament', 'T'),
  nfail: setting('nfail', COUNT, 'Stop after this many generations with no gain', 'F'),
  delt: setting('delt', { least: 0 }, 'A gain must be more than this', 'd'),
  'delt-p': setting('delt-p', { least: 0 }, 'And more than this share of the fitness', 'D'),
  burn: setting('burn', { least: 0, whole: true }, 'Generations before --nfail counts', 'b'),
  polish: setting(
    'polish',
    { least: 0, whole: true },
    'Try the neighbours of this many of the best models; 0 for no polish',
  ),
  'max-hof-size': setting('max-hof-size', COUNT, 'The most models in the hall of fame'),
  replicates: setting('replicates', COUNT, 'Independent searches to pool'),
  shard: describedAs(
    shardFlag,
    'Run only share I of N of the replicates, such as 2/8, and write it to -o as a part for resist-ensemble --merge',
  ),
  bootstrap: bootstrapFlag,
  checkpoint: textFlag({
    describe: 'Where to store the running search',
    defaultDescription: 'PREFIX.checkpoint.json',
  }),
  resume: switchFlag({ describe: 'Go on from the checkpoint, if there is one' }),
};

export const flags = {
  genmat: required(textFlag({ alias: 'g', describe: 'Genetic distances between the sites' })),
  vars: listFlag({
    alias: 'v',
    describe: 'Covariates: columns of the reaches, with commas between',
  }),
  ...measureFlags,
  model: textFlag({ describe: 'Fit this one model (VAR WEIGHT TRANSFORM SHAPE), with no search' }),
  network: networkFlag,
  shp: textFlag({ alias: 's', describe: 'A river file, in place of NETWORK' }),
  coords: textFlag({
    alias: 'c',
    describe: "Table of sample, lat, long, in place of the network's sites",
  }),
  crs: crsFlag,
  ...columnFlags(false),
  ...fitFlags,
  fit: withDefault('aic', choiceFlag(CRITERIA, { alias: 'f', describe: 'What ranks the models' })),
  ...searchFlags,
  ...reportFlags,
  threads: numberFlag(COUNT, {
    alias: ['t', 'procs'],
    describe: 'The most threads to use',
    defaultDescription: 'one for each core, up to 8',
  }),
};

export type GaArguments = Arguments<typeof flags>;
