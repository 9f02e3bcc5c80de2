// δ: how the environment changes, at named places or over a map.
import { sdOf } from '@thalweg/association';
import { blame, DataError, listSome, UsageError, type Log } from '@thalweg/cli/errors';
import {
  centreOf,
  isSameGrid,
  unprojectPoints,
  type Grid,
  type Position,
  type Raster,
  type Window,
} from '@thalweg/geo';
import { addMultiple, centred, type Columns } from '@thalweg/numerics';
import { numberedNames, type Places } from './join.js';
import { pairVariables } from './pair.js';
import {
  namesOf,
  readSource,
  type EnvironmentFile,
  type RasterSource,
  type Reader,
  type Source,
} from './source.js';
import type { Study } from './study.js';
import { byRaster, valuesAt } from './values.js';

export interface Scenario {
  /** `--new-env`, or else the samples' own environment. */
  present: Source;
  future: Source;
}

export interface PlaceChanges {
  names: readonly string[];
  changes: Float64Array[];
}

export interface MapChanges {
  grid: Grid;
  changesIn(strip: Window, variables: readonly number[]): Promise<Float64Array[]>;
}

/** In SDs over the samples. */
const VAST_CHANGE = 10;
/** Wider than the shift between datums. */
const SAME_PLACE_DEGREES = 0.01;

function placesOf(present: Source, study: Study): Places {
  if (present === study.source) return study.places;
  if (present.kind === 'table') {
    const names = present.rowNames ?? numberedNames(present.variables[0].values.length);
    return { origin: present.name, names, inFile: names };
  }
  const names = study.lookup.coordinates?.locations.map(({ sample }) => sample) ?? [];
  return { origin: 'the coordinates', names, inFile: names };
}

export async function readScenario(
  files: { present: EnvironmentFile[]; future: EnvironmentFile[] },
  study: Study,
  areVariablesChosen: boolean,
  reader: Reader,
): Promise<Scenario> {
  const read = async (each: EnvironmentFile[], known: readonly string[]): Promise<Source> =>
    pairVariables(
      study.source,
      await readSource(each, known, reader),
      areVariablesChosen,
      reader.log,
    );
  const present = files.present.length > 0 ? await read(files.present, []) : study.source;
  return { present, future: await read(files.future, placesOf(present, study).inFile) };
}

/** The usual cause is that the two are in different units. */
export function createChangeCheck(
  study: Study,
  log: Log,
): (changes: Columns, variables?: readonly number[]) => void {
  const named = new Set<number>();
  return (changes, variables = [...changes.keys()]) => {
    const vast = variables.filter((variable, j) => {
      const [sd, known] = [
        sdOf(centred(study.columns[variable])),
        changes[j].filter((value) => !Number.isNaN(value)),
      ];
      const isVast =
        sd > 0 &&
        known.filter((value) => Math.abs(value) > VAST_CHANGE * sd).length > known.length / 2;
      return isVast && !named.has(variable) && named.add(variable);
    });
    if (vast.length === 0) return;
    const names = listSome(vast.map((variable) => namesOf(study.source)[variable]));
    log.warn(
      `the change in ${names} is over ${VAST_CHANGE} times the SD among the samples; check that present and future have the same units`,
    );
  };
}

export async function changesAtPlaces(
  { present, future }: Scenario,
  study: Study,
): Promise<PlaceChanges> {
  const places = placesOf(present, study);
  const { lookup } = study;
  const before = present === study.source ? study.columns : await valuesAt(present, places, lookup);
  const after = await valuesAt(future, places, lookup);
  const [now, then] = [present, future].map((source) => lookup.movesIn.get(source));
  const apart = places.names.filter(
    (name) => Math.abs((now?.get(name) ?? 0) - (then?.get(name) ?? 0)) > 1e-6,
  );
  if (apart.length > 0) {
    lookup.log.warn(
      `present and future come from different cells for ${listSome(apart, 20)}, whose offset is partly one of place; --missing-env drop leaves them out`,
    );
  }
  return {
    names: places.names,
    changes: after.map((column, j) => addMultiple(column, -1, before[j])),
  };
}

async function readStrip(
  { variables }: RasterSource,
  wanted: readonly number[],
  strip: Window,
): Promise<Float64Array[]> {
  const layers = wanted.map((j) => variables[j]);
  const columns: Float64Array[] = [];
  for (const [raster, members] of byRaster(layers)) {
    const cells = await raster.read(
      strip,
      members.map(({ band }) => band),
    );
    members.forEach((layer, i) => (columns[layers.indexOf(layer)] = cells[i]));
  }
  return columns;
}

/** One CRS has many spellings, so they are compared by where they put the middle cell. */
async function assertSameCrs(rasters: readonly Raster[]): Promise<void> {
  const [first, ...others] = new Map(
    rasters.filter(({ grid }) => grid.crs).map((raster) => [raster.grid.crs, raster]),
  ).values();
  const middleOf = async ({ name, grid }: Raster): Promise<Position> =>
    (
      await blame(name, () =>
        unprojectPoints([centreOf(grid, grid.width >> 1, grid.height >> 1)], grid.crs as string),
      )
    )[0];
  for (const other of others) {
    const [a, b] = [await middleOf(first), await middleOf(other)];
    if (Math.hypot(a[0] - b[0], a[1] - b[1]) < SAME_PLACE_DEGREES) continue;
    throw new DataError(
      `its CRS is not that of ${first.name}, and a map needs one grid; reproject it, for example with gdalwarp`,
      other.name,
    );
  }
}

export async function changesOnMap({ present, future }: Scenario): Promise<MapChanges> {
  if (present.kind === 'table' || future.kind === 'table') {
    const table = present.kind === 'table' ? present : future;
    throw new UsageError(
      `a map needs rasters as --future, and as --env or --new-env, but ${table.name} is a table`,
    );
  }
  const [first, ...others] = [...present.variables, ...future.variables].map(
    ({ raster }) => raster,
  );
  const stray = others.find(({ grid }) => !isSameGrid(first.grid, grid));
  if (stray) {
    throw new DataError(
      `its cells are not those of ${first.name}, and a map needs one grid; resample it, for example with gdalwarp`,
      stray.name,
    );
  }
  await assertSameCrs([first, ...others]);
  return {
    grid: [first, ...others].find(({ grid }) => grid.crs)?.grid ?? first.grid,
    async changesIn(strip, variables) {
      const before = await readStrip(present, variables, strip);
      return (await readStrip(future, variables, strip)).map((cells, j) =>
        addMultiple(cells, -1, before[j]),
      );
    },
  };
}
