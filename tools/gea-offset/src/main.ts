import {
  assertFewFactors,
  geneticGaps,
  offsetModel,
  ronas,
  samplesTable,
} from '@thalweg/association';
import {
  changesAtPlaces,
  changesOnMap,
  checkFileList,
  createChangeCheck,
  fillGaps,
  findCandidates,
  holdStudy,
  isImputedByAncestry,
  namesOf,
  openEnvironment,
  openStudy,
  readCandidates,
  readScenario,
  warnOfRasterFlags,
} from '@thalweg/association-files';
import { allowOnlyIf, runTool, type Arguments, type Run } from '@thalweg/cli';
import { blame, DataError } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import {
  assertRasterWritable,
  isRasterName,
  withRasters,
  writeRaster,
  type Raster,
} from '@thalweg/geo';
import { checkImputeFlags } from '@thalweg/popgen-files';
import { assertTablesWritable, writeTable } from '@thalweg/tables';
import { flags } from './flags.js';

async function writeOffsets(
  args: Arguments<typeof flags>,
  run: Run,
  openRaster: (input: Input) => Promise<Raster>,
): Promise<void> {
  const { open, outputs, log } = run;
  const files = {
    future: openEnvironment(args.future, run),
    present: openEnvironment(args['new-env'], run),
  };
  const list = args.candidates ? open(args.candidates) : undefined;
  const candidates = list && (await readCandidates(list, log));
  const study = await openStudy(args, run, { openRaster, log });
  const scenario = await readScenario(files, study, !!args.variables, { openRaster, log });
  warnOfRasterFlags([study.source, scenario.present, scenario.future], args, log);
  const target = isRasterName(args.output)
    ? await changesOnMap(scenario)
    : await changesAtPlaces(scenario, study);
  if ('grid' in target) assertRasterWritable(outputs, args.output);
  assertTablesWritable(outputs, [args.shares, 'grid' in target ? undefined : args.output]);

  const { calls, design } = await holdStudy(study, args, log);
  assertFewFactors(design, Math.max(...args.K));
  const model = await blame(study.input.name, async () => {
    const responses = await fillGaps(
      calls,
      new URL('./gea-offset.worker.js', import.meta.url),
      args,
      run,
    );
    const chosen =
      candidates && (await blame(list.name, () => findCandidates(candidates, responses.loci, log)));
    return offsetModel(responses, design, args.K, chosen);
  });

  const used = model.variables.map((name) => namesOf(study.source).indexOf(name));
  const [parts, check] = [new Float64Array(used.length), createChangeCheck(study, log)];
  if ('grid' in target) {
    const { grid } = target;
    let hasData = false;
    await writeRaster(
      outputs,
      args.output,
      { grid, bandName: args.statistic ?? 'offset' },
      async (strip) => {
        log.progress?.('mapping', strip.row / grid.height);
        const changes = await target.changesIn(strip, used);
        check(changes, used);
        const gaps = geneticGaps(model, changes, parts);
        hasData ||= gaps.some((gap) => gap >= 0);
        return args.statistic === 'rona' ? ronas(model, changes) : gaps;
      },
    );
    if (!hasData)
      throw new DataError(
        'no cell has data both now and in the future; check the rasters',
        scenario.future.name,
      );
  } else {
    const changes = used.map((j) => target.changes[j]);
    check(changes, used);
    const columns = [geneticGaps(model, changes, parts), ronas(model, changes)];
    await writeTable(outputs, args.output, samplesTable(target.names, ['offset', 'rona'], columns));
  }

  const total = parts.reduce((sum, part) => sum + part);
  const rows = model.variables.map((name, j) => [name, parts[j] / total] as const);
  if (total > 0)
    log.note(
      `share of the offset: ${rows.map(([name, share]) => `${name} ${(100 * share).toFixed(1)}%`).join(', ')}`,
    );
  else log.warn('the offset is 0 everywhere; check that --future is not the present');
  if (args.shares) await writeTable(outputs, args.shares, { header: ['variable', 'share'], rows });
}

await runTool({
  name: 'gea-offset',
  summary: 'How far genotypes would have to change to keep up with the environment.',
  usage: 'GENOTYPES --env NOW --future THEN -K N[,N...] [options]',
  operands: 1,
  flags,
  examples: [
    ['gea-offset snps.vcf.gz --env now.tsv --future 2070.tsv -K 2:4', 'Each sample'],
    [
      'gea-offset snps.vcf.gz --env now/*.tif --future 2070/*.tif --coords fish.coords -K 3 -o offset.tif',
      'A map',
    ],
    [
      'gea-offset snps.vcf.gz --env now.tsv --future 2070.tsv -K 3 --candidates loci.tsv',
      "Only gea-lfmm's candidates",
    ],
  ],
  async run(args, run) {
    checkImputeFlags(args, isImputedByAncestry(args));
    checkFileList('future', args.future);
    if (args['new-env'].length > 0) checkFileList('new-env', args['new-env']);
    allowOnlyIf(isRasterName(args.output), args, ['statistic'], '-o MAP.tif');
    await withRasters(run.log, (openRaster) => writeOffsets(args, run, openRaster));
  },
});
