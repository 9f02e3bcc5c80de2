import { readScans, type Scans } from '@thalweg/plot-files';
import { manhattanFigure, qqFigure, rasterFigure } from '@thalweg/plots';
import type { Context, Drawing } from './context.js';
import * as resistance from './draw-resistance.js';
import * as rivers from './draw-rivers.js';
import * as samples from './draw-samples.js';
import type { FigureKind } from './flags.js';
import { readSurface } from './read-surface.js';

const scansOf = ({ sources, args, log }: Context): Promise<Scans> =>
  readScans(sources.need('the table from gea-lfmm', 'tests').input, args.variables, log);

export const DRAWINGS: Record<FigureKind, Drawing> = {
  ...rivers,
  ...resistance,
  ...samples,
  async manhattan(context) {
    const { scans, chromosomes } = await scansOf(context);
    return manhattanFigure(scans, chromosomes, context.style);
  },
  qq: async (context) => qqFigure((await scansOf(context)).scans, context.style),
  raster: async ({ sources, args, style, log }) =>
    rasterFigure(await readSurface(sources, args, log), style),
};
