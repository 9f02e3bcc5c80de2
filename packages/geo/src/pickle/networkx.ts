import { DataError, listSome, type Log } from '@thalweg/cli/errors';
import type { Feature, FeatureCollection } from '../features.js';
import { Call, damaged, Dictionary, unpickle } from './unpickle.js';
import { lineOf, scalarOf } from './values.js';

const GRAPH = /^networkx\.classes\.\w+\.(Ordered)?(Multi)?(Di)?Graph$/;
const KNOWN = [
  GRAPH,
  /^networkx\.classes\.(coreviews|reportviews)\.\w+View$/,
  /^numpy\.(dtype|_?core\.multiarray\.scalar)$/,
  /^shapely\.(io\.from_wkb|geometry\.linestring\.LineString|geometry\.point\.Point)$/,
  /^(collections\.OrderedDict|pyproj\.crs\.crs\.CRS|_codecs\.encode|(builtins|__builtin__)\.dict)$/,
];

/** A pickle can name one value many times over, and so stand for far more than its size. */
const MOST_GROWTH = 20;

function dictionary(value: unknown, what: string): Dictionary {
  if (value instanceof Dictionary) return value;
  throw damaged(`${what} is missing`);
}

function positionOf(node: unknown): unknown[] {
  const position = Array.isArray(node) ? node.slice(0, 2).map(scalarOf) : [];
  if (position.length === 2 && position.every((value) => typeof value === 'number'))
    return position;
  throw new DataError("the pickled graph's nodes are not coordinates; use the river file instead");
}

/** Only a code or WKT is taken, since GDAL would open anything else as a file or a link. */
function crsOf(state: Dictionary): string | undefined {
  const details = state.get('graph');
  const crs = details instanceof Dictionary ? details.get('crs') : undefined;
  const text = crs instanceof Call && crs.state instanceof Dictionary ? crs.state.get('srs') : crs;
  const isName = typeof text === 'string' && /^(EPSG:\d+$|(PROJ|GEOG|GEOD)CR?S\[")/i.test(text);
  return isName && !/^EPSG:4326$|^GEOGCR?S\["(GCS_)?WGS[ _](19)?84"/i.test(text) ? text : undefined;
}

class FeatureList {
  readonly features: Feature[] = [];
  readonly unread = new Set<string>();
  private readonly seen = new Set<unknown>();

  constructor(private budget: number) {}

  spend(size: number): void {
    if ((this.budget -= size) < 0) throw damaged('it repeats itself without end');
  }

  /** Paid for one at a time, since a list can name one long text many times. */
  private scalarOf(value: unknown): unknown {
    const item = scalarOf(value);
    this.spend(typeof item === 'string' ? 1 + item.length / 8 : 1);
    return item;
  }

  /** Both directions of an edge share one set of attributes. */
  add(ends: unknown[], attributes: Dictionary): void {
    this.spend(1);
    if (this.seen.has(attributes)) return;
    this.seen.add(attributes);
    let coordinates: unknown[] = ends.map(positionOf);
    const properties: [string, unknown][] = [];
    for (const [key, value] of attributes.entries()) {
      if (typeof key !== 'string') continue;
      const line = key === 'geometry' ? lineOf(value) : undefined;
      const items = (Array.isArray(value) ? value : [value]).map((item) => this.scalarOf(item));
      this.spend(key.length / 8 + (line?.length ?? 1));
      if (line) coordinates = line;
      else if (items.includes(undefined)) this.unread.add(key);
      else properties.push([key, Array.isArray(value) ? items : items[0]]);
    }
    const geometry = { type: 'LineString', coordinates };
    this.features.push({ type: 'Feature', geometry, properties: Object.fromEntries(properties) });
  }
}

/** The edges of a networkx graph, as autoStreamTree and ResistNet pickle them. One with no line is straight. */
export function parsePickledGraph(
  bytes: Buffer,
  file: string,
  log: Log,
): FeatureCollection & { crs?: string } {
  const graph = unpickle(bytes, (name) => KNOWN.some((pattern) => pattern.test(name)));
  if (!(graph instanceof Call && GRAPH.test(graph.name))) {
    throw new DataError('it is a pickle, but not of a networkx graph; give a river file');
  }
  const state = dictionary(graph.state, 'the graph');
  const list = new FeatureList(MOST_GROWTH * bytes.length);
  for (const [from, neighbours] of dictionary(state.get('_adj'), 'the list of edges').entries()) {
    for (const [to, found] of dictionary(neighbours, "a node's list").entries()) {
      const edge = dictionary(found, 'an edge');
      list.spend(1);
      const parallel = graph.name.includes('Multi') ? edge.entries() : [[0, edge]];
      for (const [, attributes] of parallel)
        list.add([from, to], dictionary(attributes, 'an edge'));
    }
  }
  if (list.unread.size > 0) {
    log.warn(`${file}: left out ${listSome([...list.unread])}, for not being numbers or text`);
  }
  return { features: list.features, members: {}, crs: crsOf(state) };
}
