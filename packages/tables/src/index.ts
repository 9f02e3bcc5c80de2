export { parseNumber } from './cells.js';
export {
  assertUniqueNames,
  findHeader,
  findHeading,
  findOnlyHeading,
  isComment,
  rowsUnder,
} from './columns.js';
export { readRows, type Row } from './rows.js';
export { readCoordinates, type SampleLocation } from './coordinates.js';
export { decodeText, readBytes } from './decode.js';
export { readMatrix } from './matrix.js';
export { readPopulationMap, type PopulationMap } from './population-map.js';
export { writeMatrix, writeTable, type Table } from './write.js';
