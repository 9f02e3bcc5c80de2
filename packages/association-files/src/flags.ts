import {
  choiceFlag,
  crsFlag,
  filesFlag,
  listFlag,
  switchFlag,
  textFlag,
  withDefault,
  type Arguments,
} from '@thalweg/cli';
import { UsageError } from '@thalweg/cli/errors';
import { formatOfPath } from '@thalweg/genotypes';
import { genotypeFlags, imputeFlag, imputeFlags } from '@thalweg/popgen-files';

const MISSING_RULES = ['error', 'drop', 'nearest'] as const;
export type MissingRule = (typeof MISSING_RULES)[number];

export const environmentFlags = {
  env: filesFlag({
    describe:
      "The environment: a table, LEA's .env, or rasters; NAME=FILE names a raster (required)",
  }),
  coords: textFlag({ describe: 'Sample coordinates, at which rasters are read' }),
  crs: crsFlag,
  variables: listFlag({ alias: 'vars', describe: 'Use only these variables: a,b,c' }),
  'missing-env': withDefault(
    'error',
    choiceFlag(MISSING_RULES, {
      describe: 'For a sample with no value: stop, leave it out, or take the nearest cell',
    }),
  ),
  scale: switchFlag({ describe: 'Measure each variable in its SD over the samples' }),
  'env-out': textFlag({ describe: 'Also write the values that were read for the samples' }),
};

export const studyGenotypeFlags = {
  ...genotypeFlags,
  ...imputeFlags,
  impute: imputeFlag('structure'),
};

export type StudyArguments = Arguments<typeof environmentFlags & typeof studyGenotypeFlags>;

export const isImputedByAncestry = ({ impute = 'structure' }: StudyArguments): boolean =>
  impute === 'structure';

export function checkFileList(flag: string, files: readonly string[]): void {
  if (files.length === 0) throw new UsageError(`--${flag} is required`);
  const swallowed = files.slice(1).find(formatOfPath);
  if (swallowed)
    throw new UsageError(
      `--${flag} takes every file after it, ${swallowed} too; name the genotypes first`,
    );
}
