import { allowOneOf, allowOnlyIf, assertPartWritable, runTool } from '@thalweg/cli';
import { blame, count } from '@thalweg/cli/errors';
import { assertRasterWritable, assertVectorWritable, writeWholeRaster } from '@thalweg/geo';
import {
  findParts,
  settleGaps,
  solveCircuit,
  stepCost,
  warnOfDoubts,
  type Neighbours,
} from '@thalweg/landscape';
import {
  loadLandscape,
  mergeSearches,
  searchRoutes,
  searchShard,
  writeRoutes,
} from '@thalweg/landscape-files';
import { assertTablesWritable, writeMatrix } from '@thalweg/tables';
import { flags } from './flags.js';

await runTool({
  name: 'cost-dist',
  summary: 'Cost distances between patches, across a raster of resistances.',
  usage: 'PATCHES --resistance RASTER [options]',
  operands: 1,
  flags,
  examples: [
    ['cost-dist forests.gpkg --id Id --resistance land.tif --paths routes.gpkg', 'Least cost'],
    [
      'cost-dist sites.tsv --resistance land.tif --method commute-time | st-mantel gen.tsv -',
      'Isolation by resistance',
    ],
    [
      'cost-dist sites.tsv --resistance land.tif --method effective-resistance --current flow.tif',
      'A map of current',
    ],
    [
      'cost-dist sites.tsv --resistance land.tif --shard 2/8 -o cost2.part',
      'From an eighth of the sites',
    ],
    ['cost-dist sites.tsv --resistance land.tif --merge cost*.part', 'All eight together'],
  ],
  async run(args, run) {
    const { open, outputs, log } = run;
    const [isLeastCost, withCurrent] = [args.method === 'least-cost', Boolean(args.current)];
    allowOnlyIf(isLeastCost, args, ['paths', 'shard', 'merge'], '--method least-cost');
    allowOneOf(args, ['shard', 'merge']);
    allowOnlyIf(
      !args.shard,
      args,
      ['current'],
      'the whole circuit; give it with --merge, not with --shard',
    );
    stepCost(args.cost);
    const files = {
      patches: open(args.operands[0]),
      resistance: open(args.resistance),
      mask: args.mask ? open(args.mask) : undefined,
    };
    if (args.shard) assertPartWritable(run, args.output);
    else assertTablesWritable(outputs, [args.output]);
    if (args.current) assertRasterWritable(outputs, args.current);
    if (args.paths) assertVectorWritable(outputs, args.paths);

    const landscape = await loadLandscape(
      files,
      {
        ...{ id: args.id, layer: args.layer, givenCrs: args.crs, band: args.band, cost: args.cost },
        ...{ isLeastCost, withCurrent, isWhole: args.from === 'edge' },
        neighbours: Number(args.ngh) as Neighbours,
        fill: args['geometry-out'],
        radius: args['bounding-circles'],
        mostBytes: args['max-memory'] && args['max-memory'] * 2 ** 30,
      },
      log,
    );
    const { surface, patches, patchCells } = landscape;
    warnOfDoubts(landscape, !isLeastCost || withCurrent, log);
    const asCommuteTime = args.method === 'commute-time';
    const parts = await blame(files.resistance.name, () =>
      findParts(surface, patchCells, asCommuteTime),
    );
    let values: Float64Array = new Float64Array();
    if (!isLeastCost || withCurrent) {
      const solved = solveCircuit(surface, patchCells, parts, { asCommuteTime, withCurrent }, log);
      if (args.current && solved.current) {
        await writeWholeRaster(outputs, args.current, surface.grid, 'current', solved.current);
      }
      values = solved.values;
    }
    if (isLeastCost) {
      const worker = new URL('./cost-dist.worker.js', import.meta.url);
      const options = {
        ...args,
        limit: args.threshold ?? Infinity,
        withRoutes: Boolean(args.paths),
        worker,
      };
      if (args.shard) return searchShard(args.shard, landscape, parts, options, run);
      const found = await (args.merge.length > 0
        ? mergeSearches(args.merge, landscape, parts, options, run)
        : searchRoutes(landscape, parts, options, log));
      if (args.paths) await writeRoutes(outputs, args.paths, found.routes, landscape, log);
      values = found.values;
    }

    const rules = { threshold: args.threshold, fallsBack: args.fallback === 'euclidean' };
    settleGaps(values, patches, parts, surface.grid, rules, log);
    const { width, height } = surface.grid;
    log.note(
      `${args.method} between ${count(patches.length, 'patch', 'patches')}, on ${width} × ${height} cells` +
        (parts.isSymmetric
          ? ''
          : '; the matrix is not symmetric, and its rows are where routes start'),
    );
    const matrix = { names: patches.map(({ id }) => id), values };
    await writeMatrix(outputs, args.output, matrix, {
      long: args.long,
      isDirected: !parts.isSymmetric,
    });
  },
});
