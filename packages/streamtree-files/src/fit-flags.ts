import { choiceFlag, numberFlag, switchFlag, type Arguments } from '@thalweg/cli';
import { WEIGHTINGS } from '@thalweg/streamtree';

export const USUAL_WEIGHTING = 'CSE67';
export const USUAL_CONFIDENCE = 0.95;

export const fitFlags = {
  weight: choiceFlag(WEIGHTINGS, {
    alias: 'w',
    describe: 'Weigh each pair by 1, 1/d or 1/d²',
    defaultDescription: USUAL_WEIGHTING,
  }),
  'allow-negative': switchFlag({ describe: 'Let edges go below 0 (ordinary least squares)' }),
  bootstrap: numberFlag(
    { least: 2, most: 100_000, whole: true },
    { describe: 'Resample the loci so many times, to give each edge an interval' },
  ),
  confidence: numberFlag(
    { least: 0.5, most: 0.999 },
    { describe: 'Of the intervals', defaultDescription: String(USUAL_CONFIDENCE) },
  ),
  threads: numberFlag(
    { least: 1, whole: true },
    { alias: 't', describe: 'The most threads for the fits of loci and resamples' },
  ),
};

export type FitArguments = Arguments<typeof fitFlags>;
