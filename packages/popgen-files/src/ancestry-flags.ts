import {
  allowOnlyIf,
  choiceFlag,
  numberFlag,
  textFlag,
  type Arguments,
  type Flag,
} from '@thalweg/cli';
import { quote, UsageError } from '@thalweg/cli/errors';
import { PROJECT_MODES } from './project.js';

const LARGEST_K = 1e5;

/** `3`, `1:10`, or `2,4,6:8`; in rising order. */
export function kFlag(described: Parameters<typeof textFlag>[0]): Flag<number[] | undefined> {
  const text = textFlag(described);
  function expand(item: string, name: string): number[] {
    const [, from, to = from] = /^\s*(\d+)(?:[:-](\d+))?\s*$/.exec(item) ?? [];
    if (Number(from) >= 1 && Number(to) >= Number(from) && Number(to) <= LARGEST_K) {
      return Array.from({ length: Number(to) - Number(from) + 1 }, (_, i) => Number(from) + i);
    }
    throw new UsageError(
      `${name.length > 1 ? '--' : '-'}${name} takes whole numbers from 1, as in 3, 1:10 or 2,4,6; not ${quote(item)}`,
    );
  }
  return {
    options: text.options,
    read(given, name) {
      const values = text
        .read(given, name)
        ?.split(',')
        .flatMap((item) => expand(item, name));
      return values && [...new Set(values)].sort((a, b) => a - b);
    },
  };
}

export const threadsFlag = numberFlag(
  { least: 1, whole: true },
  {
    alias: 't',
    describe: 'The most threads to use',
    defaultDescription: 'one for each core, up to 8',
  },
);

export const runFlags = {
  repetitions: numberFlag(
    { least: 0, most: 10_000, whole: true },
    { describe: 'Runs of sNMF for each K; 0 only reads the project', defaultDescription: '1' },
  ),
  project: textFlag({ describe: 'A folder that keeps the runs, for later calls to add to' }),
  'project-mode': choiceFlag(PROJECT_MODES, {
    describe: 'Add to its runs, replace them, or add even if the data have changed',
    defaultDescription: 'continue',
  }),
  threads: threadsFlag,
};

export type RunArguments = Arguments<typeof runFlags>;

export function checkRunFlags(args: RunArguments): void {
  allowOnlyIf(!!args.project, args, ['project-mode'], '--project');
  if (args.repetitions === 0 && (!args.project || args['project-mode'] === 'new')) {
    throw new UsageError('--repetitions 0 makes no run, so it needs a --project that keeps some');
  }
}

export const imputeFlag = (usual: 'simple' | 'structure'): Flag<string | undefined> =>
  choiceFlag(['simple', 'median', 'structure'], {
    describe: 'Fill missing calls with the locus median (simple), or by ancestry (structure)',
    defaultDescription: usual,
  });

export const imputeFlags = {
  impute: imputeFlag('simple'),
  'k-impute': kFlag({
    describe: 'The numbers of ancestral populations to try for that',
    defaultDescription: '1:6',
  }),
  ...runFlags,
};

export type ImputeArguments = Arguments<typeof imputeFlags>;

export function checkImputeFlags(args: ImputeArguments, isByAncestry: boolean): void {
  allowOnlyIf(isByAncestry, args, ['k-impute', 'repetitions', 'project'], '--impute structure');
  checkRunFlags(args);
}
