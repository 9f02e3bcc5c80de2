import { DataError, quote, type Log } from '@thalweg/cli/errors';
import type { Feature, FeatureCollection } from '@thalweg/geo';
import { compareNames } from '@thalweg/numerics';
import { positionIn } from './geometry.js';
import { idText, type Network, type Site } from './network.js';
import { readRecord, writeRecord } from './record.js';
import { riversFromFeatures, type RiverColumns } from './rivers.js';

/** ogr2ogr writes a list as the text `(2:a,b)`, or as JSON, in formats that have no lists. */
function listFromText(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const [, size, items] = /^\((\d+):(.*)\)$/.exec(value) ?? [];
  if (items?.split(',').length === Number(size)) return items.split(',');
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

function siteFrom({ geometry, properties }: Feature, place: string): Site {
  const { site, samples: stored, snap_km, ...attributes } = properties;
  const samples = listFromText(stored);
  if (site === undefined || site === null || site === '') {
    throw new DataError(`${place}: a point has no site name; name it or remove it`);
  }
  if (samples !== undefined && samples !== null && !Array.isArray(samples)) {
    throw new DataError(`${place}: samples is ${quote(samples)}, not a list; run st-network again`);
  }
  return {
    name: idText(site),
    position: positionIn(geometry?.coordinates, place),
    samples: ((samples ?? [site]) as unknown[]).map(idText),
    snapKm: typeof snap_km === 'number' ? snap_km : NaN,
    attributes,
  };
}

function assertDistinct(names: string[], kind: string): void {
  const repeated = names.sort().find((name, i) => name === names[i + 1]);
  if (repeated === undefined) return;
  throw new DataError(`duplicate ${kind} ${quote(repeated)} among the points; keep one`);
}

/** Reads a network as st-network writes it. A plain river file is a network with no sites. */
export function networkFromFeatures(
  collection: FeatureCollection,
  log: Log,
  columns: RiverColumns = {},
): Network {
  const stored = readRecord(collection.members);
  const rivers = riversFromFeatures(collection, columns, log);
  const sites = collection.features.flatMap((feature, i) =>
    feature.geometry?.type === 'Point' && (stored || 'site' in feature.properties)
      ? [siteFrom(feature, `feature ${i + 1}`)]
      : [],
  );
  assertDistinct(
    sites.map(({ name }) => name),
    'site',
  );
  assertDistinct(
    sites.flatMap(({ samples }) => samples),
    'sample',
  );
  if (!stored && sites.length > 0) {
    log.warn(`the network has lost its thalweg member; taking lengths from ${rivers.lengthColumn}`);
  }
  return {
    ...rivers,
    sites: sites.sort((a, b) => compareNames(a.name, b.name)),
    record: stored?.record ?? {},
    members: stored?.members ?? collection.members,
  };
}

/** `step` says how this file was made, and joins its history. */
export function networkToFeatures(network: Network, step: object): FeatureCollection {
  const reaches = network.reaches.map(({ line, attributes }): Feature => ({
    type: 'Feature',
    properties: attributes,
    geometry: { type: 'LineString', coordinates: line },
  }));
  const sites = network.sites.map(({ name, position, samples, snapKm, attributes }): Feature => ({
    type: 'Feature',
    properties: {
      site: name,
      samples,
      snap_km: Number.isNaN(snapKm) ? null : snapKm,
      ...attributes,
    },
    geometry: { type: 'Point', coordinates: position },
  }));
  return { features: reaches.concat(sites), members: writeRecord(network, step) };
}
