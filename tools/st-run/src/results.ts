import { readdirSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Run } from '@thalweg/cli';
import { listSome } from '@thalweg/cli/errors';
import { writeVector } from '@thalweg/geo';
import { networkToFeatures, type Network } from '@thalweg/network';
import type { PairMatrix } from '@thalweg/numerics';
import { writeFigure, writeReport } from '@thalweg/plot-files';
import type { Figure, Report } from '@thalweg/plots';
import { writeMatrix, writeTable, type Table } from '@thalweg/tables';

const RESULT_FILE =
  /^(streamTree\.(shp|gpkg|gdb|txt)|(\w+DistMat|isolationByDistance|obsVersusFittedD|leastSquaresConstrained|edges|loci)\.txt|streamsByFittedD\.pdf)$/;

/** The files of one prefix, and the report that gathers them. */
export class Results {
  readonly report: Omit<Report, 'step'>;
  private readonly named = new Set<string>();

  constructor(
    private readonly prefix: string,
    private readonly run: Run,
  ) {
    this.report = {
      title: `Stream tree: ${prefix.split('/').at(-1)}`,
      maps: [],
      figures: [],
      tables: [],
      topics: [],
    };
    run.outputs.assertWritable(this.path('report.html'));
  }

  path(ending: string): string {
    this.named.add(ending);
    return `${this.prefix}.${ending}`;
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
    const start = `${basename(this.prefix)}.`;
    const left = readdirSync(dirname(this.prefix)).filter((file) => {
      const ending = file.slice(start.length);
      return file.startsWith(start) && RESULT_FILE.test(ending) && !this.named.has(ending);
    });
    if (left.length > 0)
      this.run.log.warn(
        `left from an earlier run, and not part of this one: ${listSome(left.sort(), 3)}`,
      );
    this.run.log.note(`the report is ${this.path('report.html')}`);
  }
}
