export { parseNumber } from './cells.js';
export {
  assertUniqueNames,
  findHeader,
  findHeading,
  findOnlyHeading,
  headerWith,
  HEADINGS,
  isComment,
  requireHeading,
  rowsUnder,
} from './columns.js';
export { readRows, rowBatches } from './rows.js';
export { cleanCell, detectDelimiter, splitCells, type Row } from './split.js';
export { isWorkbook } from './workbook.js';
export {
  hasCoordinates,
  readCoordinates,
  readProjectedCoordinates,
  type SampleLocation,
} from './coordinates.js';
export { decodeText, readBytes, utf16Order, withoutUtf16 } from './decode.js';
export { readMatrix } from './matrix.js';
export { plinkSampleNames, readPlinkDistances } from './plink.js';
export { readSampleList } from './sample-list.js';
export { readPopulationMap, type PopulationMap } from './population-map.js';
export { assertTablesWritable, formatTable, writeMatrix, writeTable, type Table } from './write.js';
export { readEnvironmentTable, type EnvironmentTable } from './environment.js';
export { readPlaces, type Places } from './places.js';
export {
  isLocusHeader,
  readLocusMatrices,
  writeLocusMatrices,
  type LocusMatrix,
} from './locus-matrices.js';
export { peekHeader, streamRows } from './stream.js';
