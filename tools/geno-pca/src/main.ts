import { numberFlag, runTool, switchFlag, textFlag } from '@thalweg/cli';
import { blame, count } from '@thalweg/cli/errors';
import {
  eigenvaluesTable,
  limitAxes,
  loadingsTable,
  principalComponents,
  scoresTable,
  significantAxes,
  USUAL_CRITICAL_POINT,
} from '@thalweg/popgen';
import {
  checkImputeFlags,
  genotypeFlags,
  holdDosages,
  imputeFlags,
  imputeStructure,
  loadGenotypes,
} from '@thalweg/popgen-files';
import { assertTablesWritable, writeTable } from '@thalweg/tables';

const USUAL_AXES = 10;

await runTool({
  name: 'geno-pca',
  summary: 'Principal components of genotypes, with Tracy-Widom tests.',
  usage: 'GENOTYPES [--axes N] [--eigenvalues FILE] [options]',
  operands: 1,
  flags: {
    axes: numberFlag(
      { least: 1, whole: true },
      { describe: 'How many axes to write', defaultDescription: String(USUAL_AXES) },
    ),
    scale: switchFlag({ describe: 'Give every locus variance 1' }),
    eigenvalues: textFlag({ describe: "Also write every axis's variance and test" }),
    loadings: textFlag({ describe: "Also write each locus's weight on the axes" }),
    ...genotypeFlags,
    ...imputeFlags,
  },
  examples: [
    ['geno-pca snps.vcf.gz --eigenvalues axes.tsv > scores.tsv', 'Scores, and which axes matter'],
    [
      'geno-pca snps.bed --maf 0.05 --scale --impute structure --axes 4',
      'Fill the gaps by ancestry',
    ],
  ],
  async run(args, run) {
    const { open, outputs, log } = run;
    checkImputeFlags(args, args.impute === 'structure');
    const input = open(args.operands[0]);
    assertTablesWritable(outputs, [args.output, args.eigenvalues, args.loadings]);
    const pca = await blame(input.name, async () => {
      let matrix = await holdDosages(await loadGenotypes(input, args, run), log);
      if (args.impute === 'structure') {
        matrix = await imputeStructure(
          matrix,
          new URL('./geno-pca.worker.js', import.meta.url),
          args,
          run,
        );
      }
      return principalComponents(matrix, args, log);
    });
    const axes = limitAxes(pca, args.axes ?? Math.min(USUAL_AXES, pca.eigenvalues.length), log);
    const significant = significantAxes(pca.tracyWidom, USUAL_CRITICAL_POINT);
    log.note(`${count(significant, 'axis passes', 'axes pass')} the Tracy-Widom test at p = 0.01`);

    await writeTable(outputs, args.output, scoresTable(pca, axes));
    if (args.eigenvalues) await writeTable(outputs, args.eigenvalues, eigenvaluesTable(pca));
    if (args.loadings) await writeTable(outputs, args.loadings, loadingsTable(pca, axes));
  },
});
