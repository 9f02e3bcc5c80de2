export { readEntries, type Entry } from './read-columns.js';
export { readScans, type Scans } from './read-scans.js';
export { recognise, remembered, type Role, type Source } from './recognise.js';
export { FIGURE_FORMATS, formatOfName, USUAL_DPI, writeFigure, writeReport } from './write.js';
