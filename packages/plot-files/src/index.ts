export { FIGURE_FORMATS, formatOfName, USUAL_DPI, writeFigure, writeReport } from './write.js';
