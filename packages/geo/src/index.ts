export {
  columnsOf,
  isPoint,
  SOURCE_ROW,
  type Origin,
  valueIn,
  type Attributes,
  type Feature,
  type FeatureCollection,
  type Geometry,
  type Position,
} from './features.js';
export { loadGdal, type Gdal } from './gdal/index.js';
export { readVector } from './read.js';
export { assertVectorWritable, lineAttributes, writeLines, writeVector } from './write.js';
export {
  cellAt,
  centreOf,
  gridPosition,
  isSameGrid,
  type Grid,
  type Point,
  type Window,
} from './raster/grid.js';
export { assertMappable } from './raster/limits.js';
export { isRasterInput, withRasters } from './raster/open.js';
export type { Raster } from './raster/raster.js';
export { nearestData, sampleRaster } from './raster/sample.js';
export {
  assertRasterWritable,
  isRasterName,
  stripsOf,
  writeRaster,
  writeWholeRaster,
} from './raster/write.js';
export { moveFeatures, projectPoints, unprojectPoints } from './reproject.js';
export { isLonLatCrs, WGS_84 } from './crs.js';
export { readLocations } from './locations.js';
export { swapHint } from './swap-hint.js';
export { checkCrs, describeGivenCrs } from './given-crs.js';
export { isVectorInput } from './open-vector.js';
export { readShapes, type Shapes } from './read-shapes.js';
export { withOutline, type Outline } from './outline.js';
export { PackedLine } from './packed-line.js';
