export { readCoordinates, type SampleLocation } from './coordinates.js';
export { decodeText, readBytes } from './decode.js';
export { readMatrix } from './matrix.js';
export { readPopulationMap, type PopulationMap } from './population-map.js';
export { writeMatrix, writeTable, type Table } from './write.js';
