import { ADJUSTMENTS, CALIBRATIONS, type LfmmMethod } from '@thalweg/association';
import {
  checkKSelection,
  environmentFlags,
  isImputedByAncestry,
  kSelectionFlags,
  studyGenotypeFlags,
} from '@thalweg/association-files';
import {
  allowOnlyIf,
  choiceFlag,
  numberFlag,
  switchFlag,
  textFlag,
  withDefault,
  type Arguments,
  type Run,
} from '@thalweg/cli';
import { UsageError } from '@thalweg/cli/errors';
import { checkImputeFlags } from '@thalweg/popgen-files';

const USUAL_ITERATIONS = 1000;
const USUAL_RUNS = 5;

export const flags = {
  ...environmentFlags,
  ...kSelectionFlags,
  method: withDefault(
    'ridge',
    choiceFlag(['ridge', 'lasso', 'mcmc'] as const, {
      alias: 'lfmm-method',
      describe: 'How the factors are estimated',
    }),
  ),
  iterations: numberFlag(
    { least: 2, whole: true },
    {
      describe: 'mcmc: sweeps in a run, with the burn-in',
      defaultDescription: String(USUAL_ITERATIONS),
    },
  ),
  burnin: numberFlag(
    { least: 0, whole: true },
    { describe: 'mcmc: sweeps that do not count', defaultDescription: 'half' },
  ),
  runs: numberFlag(
    { least: 1, most: 1000, whole: true },
    { describe: 'mcmc: runs to combine', defaultDescription: `--repetitions, or ${USUAL_RUNS}` },
  ),
  joint: switchFlag({ describe: 'One F test for each locus, of all the variables together' }),
  calibrate: withDefault(
    'gif',
    choiceFlag(CALIBRATIONS, { describe: 'How the statistics are rescaled' }),
  ),
  'p-adjust': withDefault(
    'fdr',
    choiceFlag(ADJUSTMENTS, { alias: 'p-adj', describe: 'The adjustment for many tests' }),
  ),
  sig: withDefault(
    0.05,
    numberFlag(
      { least: 0, most: 1 },
      { describe: 'A candidate has an adjusted p-value under this' },
    ),
  ),
  'candidates-only': switchFlag({ describe: 'Write only the candidates' }),
  factors: textFlag({ describe: "Also write each sample's latent factors" }),
  ...studyGenotypeFlags,
};

type Call = Arguments<typeof flags>;

export function checkCall(args: Call): void {
  const isMcmc = args.method === 'mcmc';
  const repeatsOtherRuns = (isMcmc && !args.runs) || args['k-selection'] === 'tess';
  checkImputeFlags(
    repeatsOtherRuns && args.repetitions ? { ...args, repetitions: undefined } : args,
    isImputedByAncestry(args),
  );
  checkKSelection(args);
  allowOnlyIf(isMcmc, args, ['iterations', 'burnin', 'runs'], '--method mcmc');
  if (isMcmc && args.K === 0) throw new UsageError('--method mcmc needs a K of at least 1');
  if ((args.burnin ?? 0) >= (args.iterations ?? USUAL_ITERATIONS)) {
    throw new UsageError(
      `--burnin leaves none of the ${args.iterations ?? USUAL_ITERATIONS} sweeps; raise --iterations`,
    );
  }
  if (args.joint && args.calibrate === 'median+MAD')
    throw new UsageError('--joint gives F and no z, so choose --calibrate gif or none');
}

export function methodOf(args: Call, run: Run): LfmmMethod {
  if (args.method !== 'mcmc') return { name: args.method };
  const { iterations = USUAL_ITERATIONS, burnin = iterations >> 1 } = args;
  return {
    name: 'mcmc',
    iterations,
    burnin,
    runs: args.runs ?? (args.repetitions || USUAL_RUNS),
    seed: run.seed(),
  };
}
