import type { Run } from '@thalweg/cli';
import { DataError, SILENT, type Log } from '@thalweg/cli/errors';
import { lineAttributes } from '@thalweg/geo';
import { FITTED, networkToFeatures, type Network } from '@thalweg/network';
import { pairValues, type PairMatrix } from '@thalweg/numerics';
import { dendrogramFigure, fitFigure, networkFigure, scatterFigure } from '@thalweg/plots';
import {
  cladesOf,
  edgesTable,
  fitNetwork,
  lociTable,
  MANTEL_HEADER,
  mantelTable,
  pairsTable,
} from '@thalweg/streamtree';
import type { LociFit } from '@thalweg/streamtree-files';
import type { Table } from '@thalweg/tables';
import { GIS_FORMATS, type Args } from './flags.js';
import type { Genetics } from './genetics.js';
import type { Results } from './results.js';
import type { Rivers } from './rivers.js';

/** A lesser result that these data cannot give does not cost the user the others. */
function ifPossible<Result>(what: string, log: Log, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    log.warn(`${what}: ${error.message}`);
    return undefined;
  }
}

export async function writeIsolation(
  genetics: Genetics,
  km: PairMatrix,
  results: Results,
  args: Args,
  { log, seed }: Run,
): Promise<void> {
  const river = { label: 'River distance (km)', matrix: km };
  const options = { permutations: args.perm, seed: seed(), andLog: args['and-log'] };
  const test = (): Table => mantelTable([genetics, river], options, log);
  const untested = { header: MANTEL_HEADER, rows: [] };
  const table = args.run === 'IBD' ? test() : (ifPossible('no Mantel test', log, test) ?? untested);
  await results.table('isolationByDistance', table, 'Isolation by distance: Mantel tests');
  await results.figure('isolationByDistance', scatterFigure(genetics, river));
  if (args['and-log']) results.report.figures.push(scatterFigure(genetics, river, { isLog: true }));
  results.report.topics.push('Mantel');
}

/** A row for each edge, by EDGE_ID: without and with the bound at 0. */
function leastSquaresTable(fit: LociFit, { network, routes }: Rivers, args: Args, log: Log): Table {
  const options = { weighting: args.weight, allowNegative: true };
  const free = ifPossible('LS.original is NA', log, () =>
    fitNetwork(network, routes, fit.observed, options, SILENT),
  );
  // With a fit for each locus, fittedD is no fit of this matrix.
  const bound = fit.loci
    ? fitNetwork(network, routes, fit.observed, { weighting: args.weight }, SILENT)
    : fit;
  const valueOn = (fitted: Network | undefined, reach: number): unknown =>
    fitted?.reaches[reach].attributes[FITTED];
  return {
    header: ['LS.original', 'LS.constrained'],
    rows: routes.edges.map(({ reaches: [first] }) => [
      valueOn(free?.network, first),
      valueOn(bound.network, first),
    ]),
  };
}

export async function writeFit(
  fit: LociFit,
  rivers: Rivers,
  results: Results,
  args: Args,
  { log, step }: Run,
): Promise<void> {
  const { network, observed, predicted, loci } = fit;
  for (const format of args['gdf-out'] ? [args['gdf-out']] : GIS_FORMATS) {
    await results.network(`streamTree.${format.toLowerCase()}`, network);
  }
  await results.table('streamTree', lineAttributes(networkToFeatures(network, step)));
  await results.table(
    'edges',
    edgesTable(network, rivers.routes),
    'Edges, the likeliest barriers first',
  );
  await results.table('leastSquaresConstrained', leastSquaresTable(fit, rivers, args, log));
  await results.table('obsVersusFittedD', pairsTable(fit), 'Observed and fitted distances');
  if (loci) await results.table('loci', lociTable(loci));
  await results.figure('streamsByFittedD', networkFigure(network));
  await results.figure('obsVersusFittedD', fitFigure(pairValues(observed), pairValues(predicted)));
  const tree = ifPossible('the report has no tree', log, () => cladesOf(network, {}, log));
  if (tree) results.report.figures.push(dendrogramFigure(tree, `Genetic distance (${FITTED})`));
  results.report.maps = [
    {
      name: loci
        ? "Single loci's fits, which run high: use them only to compare loci"
        : 'Genetic distance along the rivers',
      network,
    },
  ];
}
