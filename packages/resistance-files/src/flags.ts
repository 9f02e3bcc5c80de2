import { choiceFlag, numberFlag, switchFlag, textFlag, withDefault, type Flag } from '@thalweg/cli';
import { UsageError } from '@thalweg/cli/errors';
import { AGGREGATORS } from '@thalweg/numerics';
import { PENALTIES } from '@thalweg/resistance';

/** Undefined for stdout. */
export function prefixFlag(describe: string): Flag<string | undefined> {
  const flag = textFlag({ alias: ['o', 'out'], describe });
  return {
    options: flag.options,
    read(given, name) {
      const prefix = flag.read(given, name);
      if (prefix === undefined || prefix === '-' || prefix === '/dev/stdout') return undefined;
      if (!/(^|\/)\.{0,2}$/.test(prefix)) return prefix;
      throw new UsageError(
        `--${name} is the start of several files' names, such as ${prefix.replace(/\/?$/, '/')}run`,
      );
    },
  };
}

export const networkFlag = textFlag({ alias: 'n', describe: 'The network, in place of NETWORK' });

/** resist-sim and resist-ensemble have letters for these, which resist-ga uses otherwise. */
export function columnFlags(
  withLetters: boolean,
): Record<'reach-id' | 'length', Flag<string | undefined>> {
  return {
    'reach-id': textFlag({
      alias: [...(withLetters ? ['c', 'id-col'] : []), 'reachid-col'],
      describe: 'Column that identifies a reach',
    }),
    length: textFlag({
      alias: [...(withLetters ? ['l', 'len-col'] : []), 'length-col'],
      describe: 'Column of reach lengths, in km',
    }),
  };
}

export const measureFlags = {
  'per-km': switchFlag({ describe: "Multiply each reach's resistance by its length" }),
  'by-edge': switchFlag({ describe: 'Give a resistance to each edge, instead of each reach' }),
  'edge-agg': choiceFlag(AGGREGATORS, {
    describe: "How --by-edge combines an edge's reaches",
    defaultDescription: 'ARITH',
  }),
  varfile: textFlag({
    alias: ['V', 'var-file'],
    describe: 'File of covariates, one to a line, each with an optional aggregator',
  }),
};

export const fitFlags = {
  'pop-agg': choiceFlag(AGGREGATORS, {
    describe: 'How the distances of sites on one node combine',
    defaultDescription: 'ARITH',
  }),
  penalty: choiceFlag(PENALTIES, {
    describe: 'What AIC charges for covariates and transforms',
    defaultDescription: 'parameters',
  }),
};

export const bootstrapFlag = numberFlag(
  { least: 1, whole: true },
  { describe: 'Refit the kept models to this many random draws of sites' },
);

export const USUAL_AWSUM = 0.95;

export const reportFlags = {
  awsum: withDefault(
    USUAL_AWSUM,
    numberFlag(
      { least: 0, most: 1 },
      { alias: 'a', describe: 'Keep and average models up to this total Akaike weight' },
    ),
  ),
  'report-all': switchFlag({ describe: 'Also write the files of each kept model' }),
  incidence: switchFlag({ describe: 'Write the incidence matrix even if it is over 100 MB' }),
  'no-plot': switchFlag({
    alias: 'X',
    describe: 'With -o, draw no figures',
  }),
  output: prefixFlag('Also write the set of files whose names start with this prefix'),
};
