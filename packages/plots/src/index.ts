export { ancestryFigure, type Ancestry } from './figures/ancestry.js';
export { manhattanFigure, qqFigure, type Scan } from './figures/association.js';
export { dendrogramFigure } from './figures/dendrogram.js';
export { heatmapFigure } from './figures/heatmap.js';
export { fitFigure, scatterFigure, sharedNames, type NamedMatrix } from './figures/pairs.js';
export { rasterFigure, type Surface } from './figures/raster.js';
export {
  fitnessFigure,
  importanceFigure,
  modelsFigure,
  responseFigure,
  type Response,
} from './figures/resistance.js';
export { networkFigure, subgraphFigure } from './figures/rivers.js';
export { snapFigure } from './figures/snap.js';
export { entropyFigure, pcaFigure, screeFigure } from './figures/structure.js';
export type { Topic } from './report/citations.js';
export { REPORT_SCRIPT, reportPage, type Report } from './report/page.js';
export { POINTS_PER_MM, type Figure, type Mark, type Point, type Style } from './scene.js';
export { DASH, toSvg } from './svg.js';
