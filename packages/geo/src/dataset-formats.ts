import type { ColumnLimits } from './stored-columns.js';

export interface DatasetFormat extends ColumnLimits {
  /** For ogr2ogr. */
  args: string[];
}

// FileGDB refuses SQL keywords as field names.
const FILEGDB_RESERVED =
  'objectid shape add alter and as asc between by column create date delete desc drop exists ' +
  'for from group in insert into is like not null or order select set table update values where';

/** The formats written through GDAL, by extension. */
export const DATASET_FORMATS: Record<string, DatasetFormat | undefined> = {
  '.gpkg': {
    // Version 1.2 opens without a warning in every GDAL since 2.2.
    args: ['-f', 'GPKG', '-dsco', 'VERSION=1.2'],
    nameBytes: 255,
    textBytes: Infinity,
    forbidden: /\p{Cc}|^\s|\s$/gu,
    reserved: ['fid', 'geom'],
    fixedWidth: false,
  },
  '.gdb': {
    args: ['-f', 'OpenFileGDB'],
    nameBytes: 64,
    textBytes: Infinity,
    forbidden: /^\d|\W/g,
    reserved: FILEGDB_RESERVED.split(' '),
    fixedWidth: false,
  },
  '.shp': {
    args: ['-f', 'ESRI Shapefile', '-lco', 'ENCODING=UTF-8'],
    nameBytes: 10,
    textBytes: 254,
    forbidden: /\W/g,
    reserved: [],
    fixedWidth: true,
  },
};
