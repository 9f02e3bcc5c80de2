import { allowOneOf, allowOnlyIf, givenFlags, shardRange } from '@thalweg/cli';
import { UsageError, type Log } from '@thalweg/cli/errors';
import {
  ALL_TRANSFORMS,
  NO_TRANSFORMS,
  USUAL_TRANSFORMS,
  type Ranking,
  type SearchPlan,
  type Space,
} from '@thalweg/resistance';
import { USUAL_AWSUM } from '@thalweg/resistance-files';
import { DEFAULTS, MODELS_PER_COVARIATE, searchFlags, type GaArguments } from './flags.js';

const valueOf = (args: GaArguments, name: keyof typeof DEFAULTS): number =>
  args[name] ?? DEFAULTS[name];

export function checkpointPath({ checkpoint, output }: GaArguments): string | undefined {
  return checkpoint ?? (output === undefined ? undefined : `${output}.checkpoint.json`);
}

function checkShardFlags(args: GaArguments): void {
  allowOneOf(args, ['shard', 'model']);
  if (args.seed === undefined)
    throw new UsageError('--shard needs --seed, the same for every shard');
  allowOnlyIf(
    false,
    { ...args, awsum: args.awsum !== USUAL_AWSUM },
    ['bootstrap', 'awsum', 'report-all', 'incidence'],
    'all the searches; give it to resist-ensemble --merge, not with --shard',
  );
}

export function checkFlags(args: GaArguments, log: Log): void {
  if (args.shard) checkShardFlags(args);
  allowOneOf(args, ['vars', 'varfile']);
  allowOneOf(args, ['fix-shape', 'all-shapes']);
  allowOnlyIf(args.output !== undefined, args, ['report-all', 'incidence'], '-o PREFIX');
  allowOnlyIf(
    checkpointPath(args) !== undefined,
    args,
    ['resume'],
    '-o PREFIX or --checkpoint FILE',
  );
  if (givenFlags(args, ['vars', 'varfile', 'model']).length === 0) {
    throw new UsageError(
      'name the covariates with -v a,b,c or -V FILE, or one model with --model FILE',
    );
  }
  if (args['pos-weight'] && Number(args['min-weight']) < 0) {
    throw new UsageError('--pos-weight and a negative --min-weight exclude each other; keep one');
  }
  if (args.checkpoint === '-') throw new UsageError('--checkpoint must be a file');
  const idle = givenFlags(args, Object.keys(searchFlags) as (keyof typeof searchFlags)[]);
  if (args.model && idle.length > 0)
    log.warn(`--model makes no search, so it ignores ${idle.join(', ')}`);
}

export function rankingOf(args: GaArguments): Ranking {
  return {
    criterion: args.fit,
    mostModels: valueOf(args, 'max-hof-size'),
    weightToKeep: args.awsum,
  };
}

export function spaceOf(args: GaArguments): Space {
  const transforms = args['all-shapes'] ? ALL_TRANSFORMS : USUAL_TRANSFORMS;
  return {
    leastWeight: args['fix-weight'] ? 1 : (args['min-weight'] ?? (args['pos-weight'] ? 0 : -1)),
    transforms: args['fix-shape'] ? NO_TRANSFORMS : transforms,
    mostShape: valueOf(args, 'max-shape'),
  };
}

/** The default cap does not override a size that was asked for. */
function populationSize(args: GaArguments, covariateCount: number): number {
  if (args.size !== undefined) return Math.min(args.size, args['max-pop'] ?? Infinity);
  return Math.min(MODELS_PER_COVARIATE * covariateCount, valueOf(args, 'max-pop'));
}

export function planOf(args: GaArguments, covariateCount: number): SearchPlan {
  const value = (name: keyof typeof DEFAULTS): number => valueOf(args, name);
  return {
    breeding: {
      size: populationSize(args, covariateCount),
      tournamentSize: value('t-size'),
      crossover: value('cxpb'),
      modelMutation: value('indpb'),
      traitMutation: value('mutpb'),
    },
    stopping: {
      mostGenerations: value('max-gen'),
      mostStalls: value('nfail'),
      leastGain: value('delt'),
      leastGainShare: value('delt-p'),
      burnIn: value('burn'),
    },
    // A short hall of fame must not narrow the search.
    capacity: Math.max(value('max-hof-size'), DEFAULTS['max-hof-size'], value('polish')),
    breadth: value('polish'),
    replicates: value('replicates'),
    share: args.shard && shardRange(args.shard, value('replicates')),
  };
}

/** What a resumed search must share with the one that was stopped, by flag. */
export function settingsOf(
  args: GaArguments,
  plan: SearchPlan,
): Record<string, string | number | boolean> {
  const names = Object.keys(DEFAULTS) as (keyof typeof DEFAULTS)[];
  return {
    ...Object.fromEntries(names.map((name) => [name, valueOf(args, name)])),
    size: plan.breeding.size,
    'max-hof-size': plan.capacity,
    'min-weight': spaceOf(args).leastWeight,
    'fix-shape': args['fix-shape'],
    'all-shapes': args['all-shapes'],
    fit: args.fit,
    penalty: args.penalty ?? 'parameters',
  };
}
