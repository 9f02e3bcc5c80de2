import type { Run } from '@thalweg/cli';
import { PrefixFiles } from '@thalweg/cli/io';
import { writeVector } from '@thalweg/geo';
import { networkToFeatures, type Network } from '@thalweg/network';
import type { PairMatrix } from '@thalweg/numerics';
import { writeFigure, writeReport } from '@thalweg/plot-files';
import type { Figure, Report } from '@thalweg/plots';
import { writeMatrix, writeTable, type Table } from '@thalweg/tables';

const RESULT_FILE =
  /^(streamTree\.(shp|gpkg|gdb|txt)|(\w+DistMat|isolationByDistance|obsVersusFittedD|leastSquaresConstrained|edges|loci|repairs)\.txt|streamsByFittedD\.pdf)$/;

/** The files of one prefix, and the report that gathers them. */
export class Results extends PrefixFiles {
  readonly report: Omit<Report, 'step'>;

  constructor(
    prefix: string,
    private readonly run: Run,
  ) {
    super(prefix);
    this.report = {
      title: `Stream tree: ${prefix.split('/').at(-1)}`,
      maps: [],
      figures: [],
      tables: [],
      topics: [],
    };
    run.outputs.assertWritable(this.path('report.html'));
  }

  /** With a caption, it is in the report too. */
  table(name: string, table: Table, caption?: string): Promise<void> {
    if (caption) this.report.tables.push({ name: caption, table });
    return writeTable(this.run.outputs, this.path(`${name}.txt`), table);
  }

  matrix(name: string, matrix: PairMatrix): Promise<void> {
    return writeMatrix(this.run.outputs, this.path(`${name}.txt`), matrix);
  }

  network(ending: string, network: Network): Promise<void> {
    const { outputs, step, log } = this.run;
    return writeVector(outputs, this.path(ending), networkToFeatures(network, step), log);
  }

  figure(name: string, figure: Figure): Promise<void> {
    this.report.figures.push(figure);
    return writeFigure(this.path(`${name}.pdf`), figure, this.run);
  }

  async finish(): Promise<void> {
    await writeReport(this.path('report.html'), this.report, this.run);
    this.warnOfLeftovers(RESULT_FILE, this.run.log);
    this.run.log.note(`the report is ${this.path('report.html')}`);
  }
}
