import {
  K_SELECTIONS,
  kByClusters,
  kByElbow,
  kByLevellingOff,
  kByTracyWidom,
  mostFactors,
  type KChoice,
  type Responses,
} from '@thalweg/association';
import { allowOnlyIf, choiceFlag, numberFlag, type Arguments, type Run } from '@thalweg/cli';
import { blame, SILENT, UsageError } from '@thalweg/cli/errors';
import { pcaOfProducts, USUAL_CRITICAL_POINT } from '@thalweg/popgen';
import { fitAncestry, kFlag, neighbourhoodOfSamples } from '@thalweg/popgen-files';
import type { StudyArguments } from './flags.js';
import type { HeldStudy, Study } from './study.js';
import { locate, type Coordinates } from './values.js';

const USUAL = { low: 0.08, maxPc: 0.9, percent: 90, mostClusters: 10, largestK: 10 };
const SHARE = { least: 1e-9, most: 1 };

export const kSelectionFlags = {
  K: numberFlag(
    { least: 0, whole: true },
    { alias: 'k', describe: 'The number of latent factors' },
  ),
  'k-selection': choiceFlag(K_SELECTIONS, {
    describe: 'Without -K, how to choose it',
    defaultDescription: 'tracy_widom',
  }),
  'critical-point': numberFlag(
    { least: -10 },
    {
      alias: 'criticalpoint',
      describe: 'tracy_widom: the statistic that an axis must reach',
      defaultDescription: String(USUAL_CRITICAL_POINT),
    },
  ),
  low: numberFlag(SHARE, {
    describe: 'quick_elbow: the share of variance under which the elbow is sought',
    defaultDescription: String(USUAL.low),
  }),
  'max-pc': numberFlag(SHARE, {
    describe: 'quick_elbow: the most variance that the axes may hold',
    defaultDescription: String(USUAL.maxPc),
  }),
  'k-values': kFlag({
    alias: 'kvals',
    describe: 'tess: the values to try',
    defaultDescription: `1:${USUAL.largestK}`,
  }),
  'perc-pca': numberFlag(
    { least: 1, most: 100 },
    {
      describe: 'find_clusters: the percentage of variance to keep',
      defaultDescription: String(USUAL.percent),
    },
  ),
  'max-n-clust': numberFlag(
    { least: 2, whole: true },
    {
      describe: 'find_clusters: the most clusters to try',
      defaultDescription: String(USUAL.mostClusters),
    },
  ),
};

type KArguments = StudyArguments & Arguments<typeof kSelectionFlags>;

export function checkKSelection(args: KArguments): void {
  if (args.K !== undefined && args['k-selection'])
    throw new UsageError('-K and --k-selection exclude each other; keep one');
  const method = args.K === undefined ? (args['k-selection'] ?? 'tracy_widom') : undefined;
  allowOnlyIf(method === 'tracy_widom', args, ['critical-point'], '--k-selection tracy_widom');
  allowOnlyIf(method === 'quick_elbow', args, ['low', 'max-pc'], '--k-selection quick_elbow');
  allowOnlyIf(method === 'tess', args, ['k-values'], '--k-selection tess');
  allowOnlyIf(
    method === 'find_clusters',
    args,
    ['perc-pca', 'max-n-clust'],
    '--k-selection find_clusters',
  );
  if (method === 'tess' && !args.coords) throw new UsageError('--k-selection tess needs --coords');
}

type Analysis = Study & HeldStudy & { responses: Responses; worker: URL };

/** On the calls as they were, since imputed ones would favour the K that made them. */
async function kByTess(
  { calls, places, lookup, worker }: Analysis,
  args: KArguments,
  run: Run,
): Promise<KChoice> {
  const { samples } = calls;
  const coordinates = lookup.coordinates as Coordinates;
  const locations = locate({ ...places, names: samples }, coordinates, run.log).flatMap(
    (location, i) => (location ? [{ ...location, sample: samples[i] }] : []),
  );
  const neighbourhood = await blame(coordinates.file, () =>
    neighbourhoodOfSamples(samples, locations),
  );
  const ks =
    args['k-values'] ??
    Array.from({ length: Math.min(USUAL.largestK, samples.length) }, (_, i) => i + 1);
  // The project keeps the runs of the plain model, for imputation.
  const fresh = { ...args, project: undefined, repetitions: args.repetitions || 1 };
  const log = { ...SILENT, progress: run.log.progress?.bind(run.log) };
  const { summaries } = await fitAncestry(calls, { ks, neighbourhood, worker }, fresh, {
    ...run,
    log,
  });
  return kByLevellingOff(
    ks,
    summaries.map(({ meanCrossEntropy }) => meanCrossEntropy),
  );
}

function kByAxes({ centred, products }: Responses, args: KArguments, run: Run): KChoice {
  const pca = pcaOfProducts(centred, products);
  switch (args['k-selection']) {
    case 'quick_elbow':
      return kByElbow(pca, { low: args.low ?? USUAL.low, maxPc: args['max-pc'] ?? USUAL.maxPc });
    case 'find_clusters':
      return kByClusters(pca, {
        percent: args['perc-pca'] ?? USUAL.percent,
        mostClusters: args['max-n-clust'] ?? USUAL.mostClusters,
        seed: run.seed(),
      });
    default:
      return kByTracyWidom(pca, args['critical-point'] ?? USUAL_CRITICAL_POINT);
  }
}

export async function chooseK(analysis: Analysis, args: KArguments, run: Run): Promise<number> {
  const method = args['k-selection'] ?? 'tracy_widom';
  const { k, evidence } =
    method === 'tess' ? await kByTess(analysis, args, run) : kByAxes(analysis.responses, args, run);
  run.log.note(`K = ${k} by ${method}: ${evidence}`);
  const most = Math.min(mostFactors(analysis.design), analysis.responses.loci.length - 1);
  if (k > most / 2) {
    run.log.warn(
      `${k > most ? `using K = ${most}, the most that the data allow` : `K = ${k} is large for these data`}; compare a smaller -K`,
    );
  }
  return Math.min(k, most);
}
