import { allowOnlyIf } from '@thalweg/cli';
import {
  blame,
  count,
  DataError,
  listSome,
  noNamesInCommon,
  spellingHint,
  type Log,
} from '@thalweg/cli/errors';
import { FITTED, isFitted } from '@thalweg/network';
import { readEntries, type Source } from '@thalweg/plot-files';
import {
  dendrogramFigure,
  fitFigure,
  heatmapFigure,
  networkFigure,
  scatterFigure,
  sharedNames,
  snapFigure,
  subgraphFigure,
  type NamedMatrix,
} from '@thalweg/plots';
import { cladesOf, parseNewick } from '@thalweg/streamtree';
import { decodeText, readBytes, readMatrix } from '@thalweg/tables';
import { nameOf, readNetwork, type Drawing } from './context.js';

/** A matrix does not say what it measures, but autoStreamTree's and ResistNet's names do. */
const MEASURES: [RegExp, string][] = [
  [/streamDistMat|(^|[._-])km\./, 'River distance (km)'],
  [/GenDistMat/, 'Genetic distance'],
  [/ResistanceMatrix/, 'Resistance of the route'],
];

async function namedMatrix({ input }: Source, log: Log): Promise<NamedMatrix> {
  const name = nameOf(input, 'a pipe');
  const label = MEASURES.find(([pattern]) => pattern.test(name))?.[1] ?? `Distance in ${name}`;
  return { label, matrix: await readMatrix(input, log) };
}

export const network: Drawing = async ({ sources, args, style, log }) => {
  const { input } = sources.need('a network', 'vector');
  const rivers = await readNetwork(input, log);
  return blame(input.name, () => networkFigure(rivers, { ...style, by: args.by }));
};

export const subgraph: Drawing = async ({ sources, style, log }) => {
  const inputs = [sources.need('a network', 'vector'), sources.find('vector')].flatMap((each) =>
    each ? [each.input] : [],
  );
  const networks = await Promise.all(inputs.map((input) => readNetwork(input, log)));
  const main = Math.max(
    0,
    networks.findIndex(({ sites }) => sites.length > 0),
  );
  return blame(inputs[main].name, () => subgraphFigure(networks[main], networks[1 - main], style));
};

export const dendrogram: Drawing = ({ sources, args, style, log }) => {
  const { input, role } = sources.need('a Newick tree or a network', 'tree', 'vector');
  allowOnlyIf(role === 'vector', args, ['by'], 'a network, not a tree');
  return blame(input.name, async () => {
    if (role !== 'vector') {
      const tree = parseNewick(decodeText(await readBytes(input.chunks()), input.name, log));
      return dendrogramFigure(tree, undefined, style);
    }
    const [rivers, attribute] = [await readNetwork(input, log), args.by ?? FITTED];
    const lengths = isFitted(attribute)
      ? `Genetic distance (${attribute})`
      : `${attribute}, summed`;
    return dendrogramFigure(cladesOf(rivers, { attribute }, log), lengths, style);
  });
};

export const fit: Drawing = async ({ sources, style, log }) => {
  const { input } = sources.need('the table from st-fit --pairs', 'pairs');
  const pairs = await readEntries(
    input,
    { landmark: 'observed_D', maker: 'st-fit --pairs' },
    log,
    (entry) => ['observed_D', 'predicted_D'].map((heading) => entry.number(heading)),
  );
  return fitFigure(
    pairs.map(([observed]) => observed),
    pairs.map(([, predicted]) => predicted),
    style,
  );
};

export const scatter: Drawing = async ({ sources, style, log }) => {
  const files = [sources.need('a matrix', 'matrix'), sources.need('a second matrix', 'matrix')];
  files.sort((a, b) => sources.all.indexOf(a) - sources.all.indexOf(b));
  const [y, x] = [await namedMatrix(files[0], log), await namedMatrix(files[1], log)];
  const shared = new Set(sharedNames(y.matrix, x.matrix));
  if (shared.size < 2)
    throw noNamesInCommon(
      [files[0].input.name, y.matrix.names],
      [files[1].input.name, x.matrix.names],
    );
  const alone = [...y.matrix.names, ...x.matrix.names].filter((name) => !shared.has(name));
  if (alone.length > 0)
    log.warn(
      `left out ${count(alone.length, 'name')} not in both matrices: ${listSome(alone)}${spellingHint(y.matrix.names, x.matrix.names)}`,
    );
  return scatterFigure(y, x, style);
};

export const heatmap: Drawing = async ({ sources, style, log }) =>
  heatmapFigure(await namedMatrix(sources.need('a matrix', 'matrix'), log), style);

export const snap: Drawing = async ({ sources, style, log }) => {
  const { input, role } = sources.need(
    'a network, or the table from st-network --sites',
    'vector',
    'sites',
    'snaps',
  );
  const [name, km] = role === 'snaps' ? ['name', 'km'] : ['sample', 'snap_km'];
  const sites =
    role === 'vector'
      ? (await readNetwork(input, log)).sites
      : await readEntries(input, { landmark: km, maker: 'st-network --sites' }, log, (entry) => ({
          name: entry.text(name),
          snapKm: entry.number(km),
        }));
  if (sites.length === 0)
    throw new DataError('the network has no sites; add them with st-network --coords', input.name);
  return snapFigure(sites, style);
};
