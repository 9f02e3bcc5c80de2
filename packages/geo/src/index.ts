export {
  columnsOf,
  valueIn,
  type Attributes,
  type Feature,
  type FeatureCollection,
  type Geometry,
  type Position,
} from './features.js';
export { loadGdal, type Gdal } from './gdal/index.js';
export { readVector } from './read.js';
export { writeVector } from './write.js';
