import {
  allowOneOf,
  allowOnlyIf,
  choiceFlag,
  givenFlags,
  numberFlag,
  switchFlag,
  textFlag,
  withDefault,
  type Arguments,
} from '@thalweg/cli';
import { UsageError, type Log } from '@thalweg/cli/errors';
import { GENOTYPE_FLAG_NAMES, genotypeFlags, metricFlags } from '@thalweg/popgen-files';
import { checkPooling, fitFlags, networkFlags } from '@thalweg/streamtree-files';

type Step = 'genetic' | 'river' | 'mantel' | 'fit';

const STEPS = {
  ALL: ['genetic', 'river', 'mantel', 'fit'],
  GENDIST: ['genetic'],
  STREAMDIST: ['river'],
  DISTANCES: ['genetic', 'river'],
  IBD: ['genetic', 'river', 'mantel'],
  STREAMTREE: ['genetic', 'river', 'fit'],
  RUNLOCI: ['genetic', 'river', 'fit'],
} satisfies Record<string, Step[]>;

export const GIS_FORMATS = ['SHP', 'GPKG', 'GDB'] as const;
const { weight, bootstrap, confidence, threads } = fitFlags;

export const flags = {
  shp: textFlag({ alias: 's', describe: 'The rivers' }),
  network: textFlag({ alias: 'n', describe: 'A network from an earlier run, in place of -s' }),
  overwrite: switchFlag({ describe: 'With -n, replace the .network files of the prefix' }),
  input: textFlag({ alias: 'i', describe: 'Table of sample, lat, long' }),
  vcf: textFlag({ alias: 'v', describe: 'The genotypes' }),
  genmat: textFlag({ alias: 'G', describe: 'A ready matrix, in place of the genotypes' }),
  coercemat: switchFlag({ describe: 'Set the negative values of that matrix to 0' }),
  run: withDefault(
    'ALL',
    choiceFlag(Object.keys(STEPS) as (keyof typeof STEPS)[], { alias: 'r', describe: 'The steps' }),
  ),
  output: withDefault(
    'out',
    textFlag({ alias: ['o', 'out'], describe: 'The prefix of the files' }),
  ),
  'gdf-out': choiceFlag(GIS_FORMATS, {
    alias: 'O',
    describe: 'Format of the fitted network',
    defaultDescription: 'all three',
  }),
  ...networkFlags,
  ...metricFlags,
  perm: withDefault(
    1000,
    numberFlag({ least: 0, whole: true }, { describe: 'Permutations of the Mantel test' }),
  ),
  'and-log': switchFlag({ describe: 'Also test against the logarithm of river km' }),
  ...{ weight, bootstrap, confidence, threads },
  ...genotypeFlags,
};

export type Args = Arguments<typeof flags>;

export const runs = (args: Args, step: Step): boolean => (STEPS[args.run] as Step[]).includes(step);

/** A network's own sites serve if no coordinates are given. */
export const needsNetwork = (args: Args): boolean =>
  runs(args, 'river') || args.geopop || (!!args.network && !args.input && !args.popmap);

/** Asks only for what the steps need. A script may give more, so the rest draws no error. */
export function checkCall(args: Args, log: Log): void {
  const need = (isGiven: unknown, what: string): void => {
    if (!isGiven) throw new UsageError(`-r ${args.run} needs ${what}`);
  };
  checkPooling(args);
  if (args.output === '-' || args.output.endsWith('/')) {
    throw new UsageError('-o takes a prefix for the files, such as results/run1');
  }
  if (needsNetwork(args)) need(args.shp ?? args.network, 'rivers: give -s or -n');
  if (args.geopop || args.clusterpop || (needsNetwork(args) && !args.network))
    need(args.input, 'coordinates: give -i');
  if (runs(args, 'genetic')) need(args.vcf ?? args.genmat, 'genotypes or distances: give -v or -G');
  if (args.run === 'RUNLOCI')
    need(!args.genmat, 'genotypes, not a ready matrix: give -v without -G');
  allowOneOf(args, ['genmat', 'bootstrap']);
  allowOnlyIf(!!args.bootstrap, args, ['confidence'], '--bootstrap');
  allowOnlyIf(
    runs(args, 'fit'),
    args,
    ['bootstrap'],
    'a step that fits: ALL, STREAMTREE or RUNLOCI',
  );
  allowOnlyIf(!args.genmat, args, GENOTYPE_FLAG_NAMES, 'genotypes, not --genmat');
  const idle = givenFlags(args, [
    ...(args.network ? (['shp'] as const) : []),
    ...(args.genmat ? (['vcf'] as const) : (['coercemat'] as const)),
  ]);
  for (const flag of idle) {
    log.warn(
      `${flag} is not used ${{ '--shp': 'with -n', '--vcf': 'with -G' }[flag] ?? 'without -G'}`,
    );
  }
}
