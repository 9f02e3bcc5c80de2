import { environmentFlags, studyGenotypeFlags } from '@thalweg/association-files';
import { choiceFlag, filesFlag, required, textFlag } from '@thalweg/cli';
import { kFlag } from '@thalweg/popgen-files';

export const flags = {
  ...environmentFlags,
  future: filesFlag({
    alias: 'pred-env',
    describe: 'The same variables, as they will be (required)',
  }),
  'new-env': filesFlag({
    describe: 'The present environment of other places, to give the offset there',
  }),
  K: required(
    kFlag({
      alias: 'k',
      describe: 'Numbers of latent factors, over which the effects are averaged: 3, 2:5 or 2,4',
    }),
  ),
  candidates: textFlag({
    alias: 'candidate-loci',
    describe: "Use only these loci: gea-lfmm's table, or a name on each line",
  }),
  shares: textFlag({ describe: "Also write each variable's share of the offset" }),
  statistic: choiceFlag(['offset', 'rona'], {
    describe: 'What a map shows',
    defaultDescription: 'offset',
  }),
  ...studyGenotypeFlags,
};
