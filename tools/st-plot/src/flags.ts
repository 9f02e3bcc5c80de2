import {
  allowOnlyIf,
  choiceFlag,
  crsFlag,
  listFlag,
  numberFlag,
  switchFlag,
  textFlag,
  type Arguments,
} from '@thalweg/cli';
import { quote, UsageError } from '@thalweg/cli/errors';
import { assertExtensionFits } from '@thalweg/cli/io';
import { FIGURE_FORMATS, formatOfName, USUAL_DPI } from '@thalweg/plot-files';
import { POINTS_PER_MM, type Style } from '@thalweg/plots';

/** Each kind, with its inputs as the help shows them. */
export const KINDS = {
  network: 'NETWORK',
  subgraph: 'NETWORK [RIVERS]',
  dendrogram: 'TREE or NETWORK',
  fit: 'PAIRS, from st-fit --pairs',
  scatter: 'MATRIX MATRIX, the first against the second',
  heatmap: 'MATRIX',
  snap: 'NETWORK or SITES',
  importance: 'varImportance.tsv',
  fitness: 'FitnessLog.tsv',
  models: 'HallOfFame.tsv',
  response: 'HallOfFame.tsv or MODEL',
  pca: 'SCORES [EIGENVALUES] [POPMAP or NETWORK]',
  scree: 'EIGENVALUES',
  ancestry: 'Q [POPMAP] [COORDS] [NETWORK]',
  entropy: 'ENTROPY, from geno-snmf --entropy',
  manhattan: 'TESTS, from gea-lfmm',
  qq: 'TESTS, from gea-lfmm',
  raster: 'RASTER [PATCHES] [PATHS]',
  report: 'any of those, for one HTML page',
};

export type Kind = keyof typeof KINDS;
export type FigureKind = Exclude<Kind, 'report'>;

const SIZES = { least: 50, most: 5000 };

export const flags = {
  format: choiceFlag(FIGURE_FORMATS, {
    describe: 'Where the name after -o does not tell',
    defaultDescription: 'svg',
  }),
  width: numberFlag(SIZES, { describe: 'In mm', defaultDescription: '89' }),
  height: numberFlag(SIZES, { describe: 'In mm', defaultDescription: 'to suit the data' }),
  dpi: numberFlag(
    { least: 30, most: 2400 },
    { describe: 'Of a PNG', defaultDescription: String(USUAL_DPI) },
  ),
  title: textFlag({ describe: 'A heading' }),
  'x-label': textFlag({ describe: 'What the level axis shows' }),
  'y-label': textFlag({ describe: 'What the upright axis shows' }),
  legend: textFlag({ describe: 'What the colours show' }),
  by: textFlag({
    alias: ['color', 'colour', 'attr'],
    describe: 'The reach attribute for colours, or for branch lengths',
  }),
  log: switchFlag({ describe: "A log scale for the colours, or for a scatter's level axis" }),
  axes: listFlag({ describe: 'pca: the two axes', defaultDescription: '1,2' }),
  variables: listFlag({ alias: 'variable', describe: 'manhattan, qq: only these' }),
  band: numberFlag({ least: 1, whole: true }, { describe: 'raster: the band, if it has several' }),
  id: textFlag({ describe: 'raster: the column that names the patches' }),
  popmap: textFlag({ alias: 'p', describe: 'An input that is a population map' }),
  coords: textFlag({ describe: 'An input that holds coordinates' }),
  crs: crsFlag,
  patches: textFlag({ describe: 'An input that holds patches' }),
  paths: textFlag({ describe: 'An input that holds routes, from cost-dist --paths' }),
};

export type Args = Arguments<typeof flags>;

const MAPS: Kind[] = ['network', 'subgraph', 'heatmap', 'raster', 'report'];
const except = (kinds: Kind[]): Kind[] =>
  (Object.keys(KINDS) as Kind[]).filter((kind) => !kinds.includes(kind));

const USED_BY: Partial<Record<keyof typeof flags, Kind[]>> = {
  crs: ['ancestry', 'raster', 'report'],
  by: ['network', 'dendrogram', 'report'],
  log: ['network', 'heatmap', 'raster', 'scatter'],
  legend: ['network', 'heatmap', 'raster'],
  axes: ['pca', 'report'],
  variables: ['manhattan', 'qq', 'report'],
  band: ['raster', 'report'],
  id: ['raster', 'report'],
  'x-label': except([...MAPS, 'models', 'response', 'ancestry']),
  'y-label': except([...MAPS, 'models', 'dendrogram', 'importance']),
  format: except(['report']),
  width: except(['report']),
  height: except(['report']),
};

export function kindOf(args: Args): Kind {
  const [given] = args.operands as (string | undefined)[];
  const kind = except([]).find((each) => each === given?.toLowerCase());
  if (!kind) {
    const fault =
      given === undefined ? 'name a kind of figure' : `${quote(given)} is not a kind of figure`;
    throw new UsageError(`${fault}\nchoose ${except([]).join(', ')}`);
  }
  for (const [flag, kinds] of Object.entries(USED_BY)) {
    allowOnlyIf(
      kinds.includes(kind),
      args,
      [flag as keyof Args],
      `another kind of figure than ${kind}`,
    );
  }
  const offered = kind === 'report' ? ['html'] : args.format ? [args.format] : FIGURE_FORMATS;
  assertExtensionFits(
    args.output,
    offered.map((format) => `.${format}`),
  );
  if (/\.(jpe?g|eps|ps|gif|webp)$/i.test(args.output)) {
    throw new UsageError(
      `${args.output}: that format is not written; use .${offered.join(' or .')}`,
    );
  }
  allowOnlyIf((args.format ?? formatOfName(args.output)) === 'png', args, ['dpi'], 'a PNG');
  return kind;
}

export function styleOf(args: Args): Style & { isLog: boolean } {
  return {
    width: args.width && args.width * POINTS_PER_MM,
    height: args.height && args.height * POINTS_PER_MM,
    title: args.title,
    xLabel: args['x-label'],
    yLabel: args['y-label'],
    legend: args.legend,
    isLog: args.log,
  };
}
