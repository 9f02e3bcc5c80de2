import { assertFewFactors, lociTable, runLfmm, samplesTable } from '@thalweg/association';
import {
  chooseK,
  fillGaps,
  holdStudy,
  openStudy,
  warnOfRasterFlags,
} from '@thalweg/association-files';
import { runTool } from '@thalweg/cli';
import { blame } from '@thalweg/cli/errors';
import { withRasters } from '@thalweg/geo';
import { numberedHeadings } from '@thalweg/popgen';
import { assertTablesWritable, writeTable } from '@thalweg/tables';
import { checkCall, flags, methodOf } from './flags.js';

await runTool({
  name: 'gea-lfmm',
  summary: 'Which loci track the environment, by latent factor mixed models.',
  usage: 'GENOTYPES --env TABLE|RASTER... [--coords FILE] [-K N] [options]',
  operands: 1,
  flags,
  examples: [
    [
      'gea-lfmm snps.vcf.gz --env bio1.tif bio12.tif --coords fish.coords > loci.tsv',
      'From rasters, with K chosen',
    ],
    ['gea-lfmm snps.vcf.gz --env climate.csv -K 3 --maf 0.05 --candidates-only', 'From a table'],
    [
      'gea-lfmm snps.lfmm --env gradients.env -K 2 --joint',
      "LEA's files, all variables in one test",
    ],
  ],
  async run(args, run) {
    const { outputs, log } = run;
    checkCall(args);
    const study = await withRasters(log, (openRaster) => openStudy(args, run, { openRaster, log }));
    const usesCoords = args['k-selection'] === 'tess';
    warnOfRasterFlags([study.source], usesCoords ? { ...args, coords: undefined } : args, log);
    assertTablesWritable(outputs, [args.output, args.factors]);
    const held = await holdStudy(study, args, log);
    assertFewFactors(held.design, args.K ?? 0);

    await blame(study.input.name, async () => {
      const worker = new URL('./gea-lfmm.worker.js', import.meta.url);
      const responses = await fillGaps(held.calls, worker, args, run);
      const options = {
        k: args.K ?? (await chooseK({ ...study, ...held, responses, worker }, args, run)),
        method: methodOf(args, run),
        joint: args.joint,
        calibration: args.calibrate,
        adjustment: args['p-adjust'],
        level: args.sig,
      };
      const { scans, factors } = runLfmm(responses, held.design, options, log);
      await writeTable(
        outputs,
        args.output,
        lociTable(responses.loci, scans, args['candidates-only']),
      );
      if (!args.factors) return;
      await writeTable(
        outputs,
        args.factors,
        samplesTable(held.calls.samples, numberedHeadings('U', factors.length), factors),
      );
    });
  },
});
