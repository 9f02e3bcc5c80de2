import { existsSync } from 'node:fs';
import type { Run } from '@thalweg/cli';
import { UsageError } from '@thalweg/cli/errors';
import { cellAt, writeLines, writeWholeRaster, type Feature } from '@thalweg/geo';
import {
  EXAMPLE_GRID,
  exampleLandscape,
  exampleRivers,
  exampleTrees,
  formatVcf,
  type Climate,
  type ExampleTrees,
  type Fish,
} from '@thalweg/simulate';
import { writeTable, type Table } from '@thalweg/tables';
import { inFolder } from './folder.js';

type Writer = (path: string, run: Run) => Promise<void>;
type Files = Record<string, Writer>;

const CONTENTS = `Everything here is invented, and comes from \`thalweg example\`.

Rivers
  rivers.shp, rivers.geojson     400 reaches, with LENGTH_KM, UPLAND_SKM, DAM, SLOPE, TEMP_C and FOREST
  fish.vcf, .coords, .popmap     160 fish from 16 sites, divided by distance and by the dam
  sculpin.vcf, .coords, .popmap  180 sculpins from 30 sites, divided by SLOPE alone

Landscape
  resistance.tif                 Rough country, and a road with one crossing
  patches.geojson                Six woods, each with a name

Climate
  trees.vcf, .coords             150 trees of three ancestries
  trees-adaptive.tsv             The 40 loci that were made to follow the climate
  climate-now.tsv, -future.tsv   Temperature and rainfall at each tree
  now/, future/                  The same as rasters
`;

const table =
  (content: Table): Writer =>
  (path, { outputs }) =>
    writeTable(outputs, path, content);

const raster =
  (name: string, cells: Float64Array): Writer =>
  (path, { outputs }) =>
    writeWholeRaster(outputs, path, EXAMPLE_GRID, name, cells);

const vector =
  (name: string, features: Feature[]): Writer =>
  (path, { outputs }) =>
    writeLines(outputs, path, features, { name, hasCrs: true });

const sampleFiles = (stem: string, samples: ExampleTrees['trees']): Files => ({
  [`${stem}.vcf`]: (path, { outputs }) => outputs.write(path, formatVcf(samples)),
  [`${stem}.coords`]: table({
    header: ['sample', 'lat', 'long'],
    rows: samples.map(({ name, position: [long, lat] }) => [name, lat, long]),
  }),
});

const fishFiles = (stem: string, fish: Fish[]): Files => ({
  ...sampleFiles(stem, fish),
  [`${stem}.popmap`]: table({
    header: ['sample', 'population'],
    rows: fish.map(({ name, site }) => [name, site]),
  }),
});

function climateFiles(time: string, climate: Climate, trees: ExampleTrees['trees']): Files {
  const rows = trees.map(({ name, position }) => {
    const [column, row] = cellAt(EXAMPLE_GRID, position) as [number, number];
    return [
      name,
      ...Object.values(climate).map((cells) => cells[row * EXAMPLE_GRID.width + column]),
    ];
  });
  const files = {
    [`climate-${time}.tsv`]: table({ header: ['sample', ...Object.keys(climate)], rows }),
  };
  for (const [name, cells] of Object.entries(climate))
    files[`${time}/${name}.tif`] = raster(name, cells);
  return files;
}

function exampleFiles(seed: number): Files {
  const { rivers, fish, sculpins } = exampleRivers(seed);
  const { resistance, patches } = exampleLandscape(seed);
  const { trees, now, future, adaptiveLoci } = exampleTrees(seed);
  return {
    'CONTENTS.txt': (path, { outputs }) => outputs.write(path, [CONTENTS]),
    'rivers.shp': vector('rivers', rivers),
    'rivers.geojson': vector('rivers', rivers),
    ...fishFiles('fish', fish),
    ...fishFiles('sculpin', sculpins),
    'resistance.tif': raster('resistance', resistance),
    'patches.geojson': vector('patches', patches),
    ...sampleFiles('trees', trees),
    'trees-adaptive.tsv': table({ header: ['chrom', 'pos', 'variable'], rows: adaptiveLoci }),
    ...climateFiles('now', now, trees),
    ...climateFiles('future', future, trees),
  };
}

export async function writeExample(
  folder: string,
  { seed, force }: { seed: number; force: boolean },
  run: Run,
): Promise<void> {
  const pathOf = inFolder(folder);
  const files = Object.entries(exampleFiles(seed));
  // A user's own rivers may well be called rivers.shp.
  const taken = files.map(([name]) => pathOf(name)).find((path) => existsSync(path));
  if (taken && !force) {
    throw new UsageError(`${taken} exists; name another folder, or replace it with --force`);
  }
  for (const time of ['now', 'future']) inFolder(pathOf(time));
  for (const [name, write] of files) await write(pathOf(name), run);
  run.log.note(`wrote the example; ${pathOf('CONTENTS.txt')} says what each file is`);
}
