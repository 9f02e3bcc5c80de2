import {
  appendFileSync,
  closeSync,
  existsSync,
  openSync,
  readdirSync,
  readSync,
  statSync,
  truncateSync,
} from 'node:fs';
import { join } from 'node:path';
import { GdalError, type Gdal } from './interface.js';

const PROBE = Buffer.alloc(1 << 16, 1);

function filesOf(target: string): string[] {
  if (existsSync(target) && statSync(target).isDirectory()) {
    return readdirSync(target).map((name) => join(target, name));
  }
  return [target, target.replace(/\.shp$/, '.dbf')].filter((path) => existsSync(path));
}

/** Throws the system's own error if the largest file could not have been any longer. */
function assertRoomLeft(target: string): void {
  const largest = filesOf(target)
    .map((path) => ({ path, size: statSync(path).size }))
    .sort((a, b) => a.size - b.size)
    .at(-1);
  if (!largest) return;
  try {
    appendFileSync(largest.path, PROBE);
  } finally {
    truncateSync(largest.path, largest.size);
  }
}

function endsAsGeoJson(path: string): boolean {
  const tail = Buffer.alloc(8);
  const file = openSync(path, 'r');
  readSync(file, tail, 0, tail.length, Math.max(0, statSync(path).size - tail.length));
  closeSync(file);
  return /\n\]\s*\}\s*$/.test(tail.toString());
}

async function checked(target: string, writing: Promise<void>): Promise<void> {
  await writing.finally(() => assertRoomLeft(target));
  if (target.endsWith('.geojson') && !endsAsGeoJson(target)) {
    throw new GdalError('its temporary copy was cut short, as by a full disk');
  }
}

/** Several of GDAL's writers ignore a failed write, and leave a short file as if it were whole. */
export function noticingFullDisk(gdal: Gdal): Gdal {
  return {
    ...gdal,
    ogr2ogr: (source, target, args) => checked(target, gdal.ogr2ogr(source, target, args)),
    gdalTranslate: (source, target, args) =>
      checked(target, gdal.gdalTranslate(source, target, args)),
    async openRaster(source, drivers) {
      const raster = await gdal.openRaster(source, drivers);
      return {
        ...raster,
        translate: (target, args) => checked(target, raster.translate(target, args)),
      };
    },
  };
}
