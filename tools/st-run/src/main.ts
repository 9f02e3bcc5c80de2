import { resolve } from 'node:path';
import { allowOnlyIf, runTool } from '@thalweg/cli';
import { populationsOf, type Pool } from '@thalweg/network';
import { heatmapFigure } from '@thalweg/plots';
import { readPools, readPopmap, SITE_FLAG_NAMES } from '@thalweg/streamtree-files';
import type { PopulationMap } from '@thalweg/tables';
import { writeFit, writeIsolation } from './analyses.js';
import { checkCall, flags, needsNetwork, runs, type Args } from './flags.js';
import { analyseGenes } from './genetics.js';
import { Results } from './results.js';
import { readRivers, writeRivers, type Rivers } from './rivers.js';

/** The pools that the coordinates or the network make. None if every sample stands alone. */
function pooledSamples(args: Args, pools?: Pool[], rivers?: Rivers): PopulationMap | undefined {
  const pooled = rivers
    ? populationsOf(rivers.network)
    : new Map(pools?.flatMap(({ name, samples }) => samples.map((sample) => [sample, name])));
  const isPooled =
    args.geopop || args.clusterpop || [...pooled].some(([sample, name]) => sample !== name);
  return isPooled ? pooled : undefined;
}

await runTool({
  name: 'st-run',
  summary: "The whole stream-tree analysis, with autoStreamTree's flags and file names.",
  usage: '-s RIVERS -i COORDS -v VCF [-p POPMAP] [-r STEPS] -o PREFIX [options]',
  operands: 0,
  flags,
  examples: [
    ['st-run -s rivers.shp -i fish.coords -v snps.vcf.gz -p fish.popmap -o run', 'Everything'],
    [
      'st-run -n run.network -v snps.vcf.gz -d FST -r RUNLOCI -O GPKG -o loci',
      'A fit for each locus',
    ],
    ['st-run -v snps.vcf.gz -p fish.popmap -r GENDIST -o gen', 'Only the genetic distances'],
  ],
  async run(args, run) {
    checkCall(args, run.log);
    const results = new Results(args.output, run);
    const genes = runs(args, 'genetic') ? run.open(args.genmat ?? args.vcf) : undefined;
    const popmap = await readPopmap(args, run);
    const coords = args.input && (needsNetwork(args) || args.clusterpop) && run.open(args.input);
    const pools = coords ? await readPools(coords, popmap, args, run.log) : undefined;
    const rivers = needsNetwork(args) ? await readRivers(pools, args, run) : undefined;
    allowOnlyIf(
      !rivers || !!pools,
      args,
      [...SITE_FLAG_NAMES, 'tolerance'],
      'coordinates: give -i',
    );
    const km =
      rivers && runs(args, 'river') ? await writeRivers(rivers, results, args, run) : undefined;

    if (genes) {
      const populations = popmap ?? pooledSamples(args, pools, rivers);
      const genetics = await analyseGenes(genes, populations, rivers, args, run);
      const name = populations ? 'popGenDistMat' : 'indGenDistMat';
      const isOwnInput = resolve(genes.name) === resolve(results.path(`${name}.txt`));
      if (!isOwnInput) await results.matrix(name, genetics.matrix);
      results.report.figures.push(heatmapFigure(genetics));
      results.report.topics.push(...genetics.topics);
      if (km && runs(args, 'mantel')) await writeIsolation(genetics, km, results, args, run);
      if (rivers && genetics.fit) await writeFit(genetics.fit, rivers, results, args, run);
    }
    await results.finish();
  },
});
