import type { Run } from '@thalweg/cli';
import { blame, DataError, listSome, UsageError, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { readLocations, readVector } from '@thalweg/geo';
import {
  dropEarlierResults,
  findColumn,
  findCovariate,
  networkFromFeatures,
  placeSites,
  poolSamples,
  reachColumns,
  reduceToRoutes,
  repairRivers,
  type Network,
  type SnapTarget,
} from '@thalweg/network';
import type { AggregatorName } from '@thalweg/numerics';
import {
  buildTerrain,
  covariateNames,
  joinGenetic,
  renumber,
  Scorer,
  toRiverscape,
  type CovariateChoice,
  type Criterion,
  type Landscape,
  type Measure,
  type Model,
  type Penalty,
} from '@thalweg/resistance';
import { readMatrix, type SampleLocation } from '@thalweg/tables';
import { readCovariateList, type ListedCovariate } from './covariate-list.js';

interface NetworkArguments {
  operands: string[];
  network: string | undefined;
  shp?: string | undefined;
  'reach-id': string | undefined;
  length: string | undefined;
  crs?: string | undefined;
}

export function openNetwork({ operands, network, shp }: NetworkArguments, { open }: Run): Input {
  const given = [operands[0], network, shp].filter((path) => path !== undefined);
  if (given.length > 1)
    throw new UsageError(`${given.join(' and ')} both name the network; keep one`);
  return open(given[0]);
}

/** A network, or a plain river file as one with no sites, repaired. */
export async function readNetwork(
  source: Input,
  args: NetworkArguments,
  log: Log,
): Promise<Network> {
  const features = await readVector(source, log, { crs: args.crs });
  const columns = { reachId: args['reach-id'], length: args.length };
  return blame(source.name, () => {
    const network = networkFromFeatures(features, log, columns);
    return network.sites.length > 0 ? network : repairRivers(network, log);
  });
}

/** The part of the rivers that joins these sites, in place of any that the network has. */
export async function withSites(
  network: Network,
  { file, locations, snap }: { file: string; locations: SampleLocation[]; snap?: SnapTarget },
  log: Log,
): Promise<Network> {
  const pools = await blame(file, () => poolSamples(locations, { by: 'individual' }, log));
  const { split_basins } = network.record;
  const rivers = dropEarlierResults({ ...network, sites: [], record: { split_basins } }, log);
  return reduceToRoutes(placeSites(rivers, pools, { snap }, log), log);
}

/** As `withSites`, from a table of coordinates in `crs`. */
export async function withSitesFrom(
  network: Network,
  coords: Input,
  crs: string | undefined,
  log: Log,
): Promise<Network> {
  const locations = await readLocations(coords, log, crs);
  return withSites(network, { file: coords.name, locations }, log);
}

interface MeasureArguments {
  varfile: string | undefined;
  'edge-agg': AggregatorName | undefined;
}

export async function listedCovariates(
  { varfile }: MeasureArguments,
  { open, log }: Run,
): Promise<ListedCovariate[]> {
  return varfile === undefined ? [] : readCovariateList(open(varfile), log);
}

export interface Survey extends Landscape {
  /** The covariates asked for, under their columns' names, whether or not they vary. */
  choices: CovariateChoice[];
  /** For each name asked for, its column. */
  columnOf: (name: string) => string;
}

/** Reads the covariates off the reaches that join the network's sites. */
export function survey(
  network: Network,
  names: readonly string[],
  {
    listed,
    edgeAgg,
    ...measure
  }: Measure & { listed: readonly ListedCovariate[]; edgeAgg: AggregatorName | undefined },
  log: Log,
): Survey {
  const riverscape = toRiverscape(network, log);
  const columns = new Map(names.map((name) => [name, findCovariate(riverscape.network, name)]));
  const choices = [...new Set(columns.values())].map((name): CovariateChoice => {
    const entry = listed.find(
      (each) =>
        each.aggregator &&
        (columns.get(each.name) ?? each.name).toLowerCase() === name.toLowerCase(),
    );
    return { name, aggregator: entry?.aggregator ?? edgeAgg ?? 'ARITH' };
  });
  const present = reachColumns(riverscape.network.reaches);
  const unknown = listed.map(({ name }) => name).filter((name) => !findColumn(present, [name]));
  if (unknown.length > 0)
    log.warn(`-V lists ${listSome(unknown)}, but the reaches have no such column`);
  if (!measure.byEdge && choices.some(({ aggregator }) => aggregator !== 'ARITH')) {
    log.warn('aggregators, from --edge-agg or -V, change no model without --by-edge');
  } else if (edgeAgg && choices.every(({ aggregator }) => aggregator !== edgeAgg)) {
    log.warn('--edge-agg changes nothing, since -V gives every covariate its own aggregator');
  }
  if (!measure.byEdge && network.record.merged_edges === true) {
    log.warn('each line of this network is a whole edge, so the models are as with --by-edge');
  }
  const terrain = buildTerrain(riverscape, choices, measure, log);
  return { ...riverscape, terrain, choices, columnOf: (name) => columns.get(name) as string };
}

/** A model of named covariates, over those of the survey. A constant one has no part in it. */
export function onSurvey(
  { columnOf, terrain }: Survey,
  model: Model,
  names: readonly string[],
): Model {
  const placed = renumber(model, names.map(columnOf), covariateNames(terrain));
  const twice = placed.find((term, i) => term.covariate === placed[i + 1]?.covariate);
  if (!twice) return placed;
  throw new DataError(
    `${terrain.covariates[twice.covariate].name} is in the model twice; keep one`,
  );
}

/** Reads the genetic distances, and readies the fit of models to them. */
export async function readScorer(
  genmat: Input,
  surveyed: Survey,
  {
    popAgg = 'ARITH',
    penalty = 'parameters',
    criterion = 'aic',
  }: { popAgg?: AggregatorName; penalty?: Penalty; criterion?: Criterion },
  log: Log,
): Promise<Scorer> {
  const matrix = await readMatrix(genmat, log);
  return blame(genmat.name, () => {
    const joined = joinGenetic(surveyed, matrix, popAgg, log);
    return new Scorer({ terrain: surveyed.terrain, ...joined, penalty, criterion });
  });
}
