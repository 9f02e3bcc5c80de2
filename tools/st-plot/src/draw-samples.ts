import {
  count,
  DataError,
  listSome,
  noNamesInCommon,
  spellingHint,
  UsageError,
  type Log,
} from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { readLocations, type Position } from '@thalweg/geo';
import { populationsOf, type Network } from '@thalweg/network';
import { readEntries, type Entry } from '@thalweg/plot-files';
import { ancestryFigure, entropyFigure, pcaFigure, screeFigure } from '@thalweg/plots';
import { readPopulationMap } from '@thalweg/tables';
import { readNetwork, type Context, type Drawing } from './context.js';

interface Listing<Value> {
  file: string;
  values: ReadonlyMap<string, Value>;
}

/** Each sample's value, found under any of its names. */
function lookUp<Value>(
  listing: Listing<Value> | undefined,
  samples: readonly string[][],
  source: Input,
  log: Log,
): (Value | undefined)[] {
  if (!listing) return [];
  const { file, values } = listing;
  const found = samples.map((names) =>
    names.map((name) => values.get(name)).find((value) => value !== undefined),
  );
  const absent = samples.filter((_, i) => found[i] === undefined).map(([name]) => name);
  if (absent.length === samples.length)
    throw noNamesInCommon([source.name, absent], [file, [...values.keys()]]);
  if (absent.length > 0)
    log.warn(
      `${file} lacks ${count(absent.length, 'sample')}: ${listSome(absent)}${spellingHint(samples.flat(), values.keys())}`,
    );
  return found;
}

async function readSetting({ sources, log }: Context): Promise<{
  populations?: Listing<string>;
  network?: Network;
  sites?: Listing<Position>;
}> {
  const [popmap, rivers] = [sources.find('popmap', 'table')?.input, sources.find('vector')?.input];
  const populations = popmap && { file: popmap.name, values: await readPopulationMap(popmap, log) };
  const network = rivers && (await readNetwork(rivers, log));
  if (!rivers || !network || network.sites.length === 0) return { populations, network };
  const values = new Map(
    network.sites.flatMap(({ samples, position }) => samples.map((sample) => [sample, position])),
  );
  return {
    populations: populations ?? { file: rivers.name, values: populationsOf(network) },
    network,
    sites: { file: rivers.name, values },
  };
}

function readEigenvalues(
  input: Input,
  log: Log,
): Promise<{ axis: number; proportion: number; p: number }[]> {
  return readEntries(
    input,
    { landmark: 'proportion', maker: 'geno-pca --eigenvalues' },
    log,
    (entry) => ({
      axis: entry.number('axis'),
      proportion: entry.number('proportion'),
      p: entry.number('p'),
    }),
  );
}

export const pca: Drawing = async (context) => {
  const { sources, args, style, log } = context;
  const axes = (args.axes ?? ['1', '2']).map((axis) => Number(axis.replace(/^PC/i, '')));
  if (axes.length !== 2 || !axes.every(Number.isInteger))
    throw new UsageError('--axes takes two numbers, such as 1,3');
  const { input } = sources.need('the scores from geno-pca', 'scores');
  const scores = await readEntries(input, { landmark: 'PC1', maker: 'geno-pca' }, log, (entry) => ({
    sample: entry.text('sample'),
    at: [entry.number(`PC${axes[0]}`), entry.number(`PC${axes[1]}`)] as const,
  }));
  const variances = sources.find('eigenvalues');
  const eigenvalues = variances ? await readEigenvalues(variances.input, log) : [];
  const [x, y] = axes.map((axis) => {
    const share = eigenvalues.find((each) => each.axis === axis)?.proportion;
    return `PC${axis}${share === undefined ? '' : ` (${(100 * share).toFixed(1)}% of the variance)`}`;
  });
  const { populations } = await readSetting(context);
  const groups = lookUp(
    populations,
    scores.map(({ sample }) => [sample]),
    input,
    log,
  );
  return pcaFigure(
    scores.map(({ at }, i) => ({ at, population: groups[i] })),
    [x, y],
    style,
  );
};

export const scree: Drawing = async ({ sources, style, log }) =>
  screeFigure(
    await readEigenvalues(
      sources.need('the table from geno-pca --eigenvalues', 'eigenvalues').input,
      log,
    ),
    style,
  );

function sharesIn(entry: Entry): number[] {
  const shares: number[] = [];
  while (entry.has(`Q${shares.length + 1}`)) shares.push(entry.number(`Q${shares.length + 1}`));
  const total = shares.reduce((sum, share) => sum + share);
  if (
    shares.every(Number.isNaN) ||
    (Math.abs(total - 1) < 0.05 && shares.every((share) => share >= 0))
  )
    return shares;
  throw new DataError(
    `the shares of ${entry.text('sample')} sum to ${total}, but must be parts of 1; give the table from geno-snmf`,
  );
}

export const ancestry: Drawing = async (context) => {
  const { sources, style, log } = context;
  const { input } = sources.need('the ancestry table from geno-snmf', 'ancestry');
  const all = await readEntries(input, { landmark: 'Q1', maker: 'geno-snmf' }, log, (entry) => ({
    sample: entry.text('sample'),
    shares: sharesIn(entry),
  }));
  const samples = all.filter(({ shares }) => !Number.isNaN(shares[0]));
  if (samples.length === 0)
    throw new DataError('no sample has an ancestry; run geno-snmf again', input.name);
  if (samples.length < all.length)
    log.warn(`left out ${count(all.length - samples.length, 'sample')} with no ancestry`);

  const { populations, network, sites } = await readSetting(context);
  const coords = sources.find('coords', 'sites')?.input;
  if (context.args.crs && !coords) log.warn('--crs is ignored, as no input holds coordinates');
  const places = coords && {
    file: coords.name,
    values: new Map(
      (await readLocations(coords, log, context.args.crs)).map(({ sample, long, lat }) => [
        sample,
        [long, lat] as const,
      ]),
    ),
  };
  if (network && !places && !sites)
    throw new UsageError('a map needs coordinates, or a network with sites');
  const groups = lookUp(
    populations,
    samples.map(({ sample }) => [sample]),
    input,
    log,
  );
  const names = samples.map(({ sample }, i) => [sample, groups[i] ?? sample]);
  const positions = lookUp(places ?? sites, names, input, log);
  return ancestryFigure(
    samples.map((each, i) => ({ ...each, population: groups[i], position: positions[i] })),
    network,
    style,
  );
};

export const entropy: Drawing = async ({ sources, style, log }) => {
  const { input } = sources.need('the table from geno-snmf --entropy', 'entropy');
  const runs = await readEntries(
    input,
    { landmark: 'cross_entropy', maker: 'geno-snmf --entropy' },
    log,
    (entry) => ({
      k: entry.number('K'),
      entropy: entry.number('cross_entropy'),
    }),
  );
  return entropyFigure(runs, style);
};
