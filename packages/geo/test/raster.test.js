import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openInput, Outputs } from '@thalweg/cli/io';
import { BUILDS } from '../../../test/support/gdal.js';
import { asciiGrid, readWholeRaster } from '../../../test/support/rasters.js';
import { assertAllClose, recordingLog } from '../../../test/support/results.js';
import { workspace } from '../../../test/support/shell.js';
import { loadGdal, nearestData, sampleRaster, withRasters, writeRaster } from '../dist/index.js';

const { path, write } = workspace({
  'x.asc': asciiGrid(
    [
      [1, 2, null],
      [4, 5, 6],
    ],
    { x: 178, y: 10 },
  ),
});

for (const [build, options] of BUILDS) {
  test(`rasters of each type, with scale, offset and no-data, ${build}`, options, async () => {
    process.env.THALWEG_GDAL = build;
    const gdal = await loadGdal();
    for (const [i, [args, expected]] of [
      ['-ot Int16', [1, 2, NaN, 4, 5, 6]],
      ['-ot Int16 -a_scale 0.5 -a_offset 10', [10.5, 11, NaN, 12, 12.5, 13]],
      ['-ot Int16 -a_scale 2 -a_nodata none', [2, 4, NaN, 8, 10, 12]],
      ['-ot Float32 -a_nodata 5', [1, 2, NaN, 4, NaN, 6]],
      ['-ot Float64 -a_nodata nan', [1, 2, NaN, 4, 5, 6]],
    ].entries()) {
      const file = path(`${build}${i}.tif`);
      await gdal.gdalTranslate(path('x.asc'), file, `-of GTiff ${args}`.split(' '));
      assertAllClose((await readWholeRaster(file)).cells, expected, 0);
    }
  });

  test(`points, the nearest data, and a written map, ${build}`, options, async () => {
    process.env.THALWEG_GDAL = build;
    const [file, copy] = [path(`${build}.tif`), path(`${build}-copy.tif`)];
    await (
      await loadGdal()
    ).gdalTranslate(path('x.asc'), file, ['-of', 'GTiff', '-a_srs', 'EPSG:4326']);
    await withRasters(recordingLog(), async (open) => {
      const raster = await open(openInput(file));
      const points = [
        [178.5, 11.5],
        [-179.5, 10.5],
        [180.6, 11.2],
        [170, 10],
      ];
      assertAllClose((await sampleRaster(raster, [0], points))[0], [1, 6, NaN, NaN], 0);
      assert.deepEqual((await nearestData(raster, [0], points[2], 5)).values, [6]);
      const outputs = new Outputs();
      await writeRaster(
        outputs,
        copy,
        { grid: raster.grid, bandName: '<&>' },
        async (strip) => (await raster.read(strip, [0]))[0],
      );
      await outputs.commit();
    });
    const [original, written] = [await readWholeRaster(file), await readWholeRaster(copy)];
    assert.deepEqual(
      [written.transform, written.cells, written.isLonLat],
      [original.transform, original.cells, true],
    );
  });
}

test('a VRT is refused under any name', async () => {
  write('hidden.tif', '<VRTDataset rasterXSize="1" rasterYSize="1"></VRTDataset>');
  await assert.rejects(readWholeRaster(path('hidden.tif')), /it is not a GeoTIFF/);
});
