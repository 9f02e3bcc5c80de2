import { openInput } from '@thalweg/cli/io';
import { withRasters } from '@thalweg/geo';
import { recordingLog } from './results.js';

/** An ESRI ASCII grid, with null for no data. */
export const asciiGrid = (rows, { x = 0, y = 0, cell = 1 } = {}) =>
  `ncols ${rows[0].length}\nnrows ${rows.length}\nxllcorner ${x}\nyllcorner ${y}\ncellsize ${cell}\nNODATA_value -9999\n` +
  rows.map((row) => `${row.map((value) => value ?? -9999).join(' ')}\n`).join('');

export const readWholeRaster = (path, log = recordingLog()) =>
  withRasters(log, async (open) => {
    const raster = await open(openInput(path));
    const { width, height } = raster.grid;
    const [cells] = await raster.read({ column: 0, row: 0, width, height }, [0]);
    return { ...raster.grid, cells };
  });
