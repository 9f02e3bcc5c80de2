import { blame, DataError, UsageError } from '@thalweg/cli/errors';
import { findRoutes } from '@thalweg/network';
import { readScans, type Role, type Source } from '@thalweg/plot-files';
import { manhattanFigure, networkFigure, qqFigure, type Report, type Topic } from '@thalweg/plots';
import { edgesTable } from '@thalweg/streamtree';
import { parseNumber, readRows, type Table } from '@thalweg/tables';
import { nameOf, readNetwork, type Context } from './context.js';
import { DRAWINGS } from './drawings.js';
import type { FigureKind } from './flags.js';
import { Sources } from './sources.js';

type Contents = Omit<Report, 'step'>;

/** For an input, its figures, the other inputs that those may use, and the method behind it. */
const USES: Partial<Record<Role, { kinds: FigureKind[]; beside?: Role[]; topic?: Topic }>> = {
  tree: { kinds: ['dendrogram'] },
  pairs: { kinds: ['fit'], topic: 'stream tree' },
  matrix: { kinds: ['heatmap'] },
  mantel: { kinds: [], topic: 'Mantel' },
  sites: { kinds: ['snap'] },
  snaps: { kinds: ['snap'] },
  importance: { kinds: ['importance'], topic: 'resistance' },
  fitness: { kinds: ['fitness'] },
  hall: { kinds: ['models', 'response'], topic: 'resistance' },
  model: { kinds: ['response'] },
  scores: { kinds: ['pca'], beside: ['eigenvalues', 'popmap', 'vector'], topic: 'PCA' },
  eigenvalues: { kinds: ['scree'], topic: 'PCA' },
  ancestry: { kinds: ['ancestry'], beside: ['popmap', 'coords', 'vector'], topic: 'sNMF' },
  entropy: { kinds: ['entropy'], topic: 'sNMF' },
  raster: { kinds: ['raster'], beside: ['patches', 'paths'] },
};
const NOT_TABLES: Role[] = ['tree', 'raster', 'patches', 'paths', 'matrix', 'popmap'];

/** Long decimals are shortened. Anything else may be a name, and stays as it is. */
const shown = (cell: string): unknown => (/\.\d{6}/.test(cell) ? parseNumber(cell) || cell : cell);

class Gatherer {
  readonly contents: Contents;

  constructor(
    private readonly context: Context,
    private readonly all: readonly Source[],
  ) {
    this.contents = {
      title: context.args.title ?? 'Thalweg report',
      maps: [],
      figures: [],
      tables: [],
      topics: [],
    };
  }

  async draw(kind: FigureKind, own: Source[], beside: Role[] = []): Promise<void> {
    const sources = new Sources([...own, ...this.all.filter(({ role }) => beside.includes(role))]);
    const { args } = this.context;
    const figure = await DRAWINGS[kind]({
      ...this.context,
      sources,
      style: {},
      args: { ...args, by: undefined },
    });
    const files = own.map(({ input }) => nameOf(input, 'a pipe')).join(', ');
    this.contents.figures.push({
      ...figure,
      name: figure.name.includes(files) ? figure.name : `${figure.name} (${files})`,
    });
  }

  async addNetwork(source: Source): Promise<void> {
    const { args, log } = this.context;
    const [name, network] = [nameOf(source.input, 'Network'), await readNetwork(source.input, log)];
    const map = await blame(source.input.name, () => networkFigure(network, { by: args.by }));
    this.contents.maps.push({ name, network, by: args.by });
    this.contents.figures.push({ ...map, name: `${map.name} (${name})` });
    if (network.sites.length === 0) return;
    await this.draw('subgraph', [source]);
    await this.draw('snap', [source]);
    if (network.record.fit === undefined) return;
    this.contents.tables.push({
      name: `Edges of ${name}, the likeliest barriers first`,
      table: edgesTable(network, findRoutes(network)),
    });
    await this.draw('dendrogram', [source]).catch((error: unknown) => {
      if (!(error instanceof DataError)) throw error;
      log.warn(`no tree is drawn for ${name}: ${error.message}`);
    });
  }

  async addScans({ input }: Source): Promise<void> {
    const { scans, chromosomes, candidates } = await readScans(
      input,
      this.context.args.variables,
      this.context.log,
    );
    const rows = Array.from(candidates.rows as string[][], (cells) => cells.map(shown));
    this.contents.figures.push(manhattanFigure(scans, chromosomes), qqFigure(scans));
    this.contents.tables.push({
      name: `Candidates in ${nameOf(input, 'a pipe')}`,
      table: { ...candidates, rows },
    });
    this.contents.topics.push('LFMM');
  }

  async add(source: Source): Promise<void> {
    const { role, input } = source;
    if (role === 'vector') return this.addNetwork(source);
    if (role === 'tests') return this.addScans(source);
    if (
      (role === 'patches' || role === 'paths') &&
      !this.all.some((each) => each.role === 'raster')
    ) {
      throw new UsageError(`${input.name} can only be drawn on a raster; add one, or leave it out`);
    }
    const { kinds = [], beside, topic } = USES[role] ?? {};
    for (const kind of kinds) await this.draw(kind, [source], beside);
    if (topic) this.contents.topics.push(topic);
    if (NOT_TABLES.includes(role)) return;
    const table = await readRows(input, this.context.log, ([header, ...rows]): Table => {
      if (header.cells.join().includes('\0'))
        throw new DataError('it is not a table or a result; leave it out');
      return { header: header.cells, rows: rows.map(({ cells }) => cells.map(shown)) };
    });
    this.contents.tables.push({ name: nameOf(input, 'Table'), table });
  }
}

export async function gatherReport(context: Context): Promise<Contents> {
  const { all } = context.sources;
  const gatherer = new Gatherer(context, all);
  for (const source of all) await gatherer.add(source);
  const matrices = all.filter(({ role }) => role === 'matrix');
  if (matrices.length === 2) await gatherer.draw('scatter', matrices);
  return gatherer.contents;
}
