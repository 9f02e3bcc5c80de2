import { isatty } from 'node:tty';
import type { Run } from '@thalweg/cli';
import { SILENT } from '@thalweg/cli/errors';
import { PrefixFiles } from '@thalweg/cli/io';
import { writeVector } from '@thalweg/geo';
import { mergeEdges, networkToFeatures, type Network } from '@thalweg/network';
import {
  averageResistances,
  averageWeightsTable,
  coefficientsTable,
  edgeCovariate,
  hallTable,
  importanceTable,
  incidenceBytes,
  incidenceLines,
  keptModels,
  nullModelTable,
  pairResistances,
  pointsTable,
  resistanceTable,
  snapTable,
  specTable,
  unitResistances,
  withResistance,
  type Hall,
  type Scorer,
} from '@thalweg/resistance';
import { writeMatrix, writeTable, type Table } from '@thalweg/tables';
import { digestOfDistances } from './digest.js';
import type { Survey } from './load.js';
import { formatRunRecord, type Provenance } from './run-record.js';

export const HALL_FILE = 'HallOfFame.tsv';
export const RECORD_FILE = 'run.json';
export const POINTS_FILE = 'pointsTable.txt';
const NETWORK_FILES = ['subgraph.net', 'minimalSubgraph.net', 'Model-Average.geojson'];
/** The files that only some runs write. */
const OPTIONAL_FILE =
  /^(Model-\d+\.|(FitnessLog|Null-Model|Coefficients|Replicates|Bootstrap\w*)\.tsv$|incidenceMatrix\.txt$|(minimalSubgraph|pairPlot|varImportance|Model-Average\.\w+)\.pdf$)/;
const LARGEST_INCIDENCE_BYTES = 100e6;

export interface Results {
  hall: Hall;
  survey: Survey;
  provenance: Provenance;
  /** If the models were fitted here. */
  scorer?: Scorer;
  /** More tables, by the end of their files' names. */
  tables?: Record<string, Table>;
}

interface ReportArguments {
  output: string | undefined;
  'report-all': boolean;
  incidence: boolean;
  'no-plot'?: boolean;
}

export function provenanceOf(
  tool: Provenance['tool'],
  { problem }: Scorer,
  seed: number | null,
): Provenance {
  return {
    tool,
    scored_by: 'thalweg',
    data: digestOfDistances(problem.genetic),
    penalty: problem.penalty,
    seed,
  };
}

/** Finds, before any long work, the usual reasons why the files could not be written. */
export function assertPrefixWritable(prefix: string | undefined, { outputs }: Run): void {
  if (prefix === undefined) return;
  for (const ending of [HALL_FILE, ...NETWORK_FILES]) outputs.assertWritable(`${prefix}.${ending}`);
}

function minimalNetwork(survey: Survey): Network {
  const columns = survey.choices.map((choice) => edgeCovariate(survey, choice, SILENT));
  return mergeEdges(survey.network, survey.routes, (edge) =>
    Object.fromEntries(survey.choices.map(({ name }, i) => [name, columns[i][edge]])),
  );
}

class FileSet extends PrefixFiles {
  constructor(
    prefix: string,
    private readonly run: Run,
  ) {
    super(prefix);
  }

  table(ending: string, table: Table): Promise<void> {
    return writeTable(this.run.outputs, this.path(ending), table);
  }

  network(ending: string, network: Network): Promise<void> {
    const { outputs, step, log } = this.run;
    return writeVector(outputs, this.path(ending), networkToFeatures(network, step), log);
  }

  async resistances(name: string, survey: Survey, units: Float64Array): Promise<void> {
    await this.table(`${name}.ResistanceEdges.tsv`, resistanceTable(survey, units));
    await writeMatrix(
      this.run.outputs,
      this.path(`${name}.ResistanceMatrix.tsv`),
      pairResistances(survey, units),
    );
    await this.network(`${name}.geojson`, withResistance(survey, units));
  }
}

async function writeSet(
  files: FileSet,
  results: Results,
  args: ReportArguments,
  run: Run,
): Promise<void> {
  const { outputs, log } = run;
  const { hall, survey, provenance, scorer } = results;
  const { terrain } = survey;
  const tables = {
    [HALL_FILE]: hallTable(hall),
    'varImportance.tsv': importanceTable(hall),
    'modavgWeights.tsv': averageWeightsTable(hall),
    [POINTS_FILE]: pointsTable(survey),
    'snapDistances.txt': snapTable(survey),
    ...(scorer && {
      'Null-Model.tsv': nullModelTable(scorer),
      'Coefficients.tsv': coefficientsTable(hall, scorer),
    }),
    ...results.tables,
  };
  for (const [ending, table] of Object.entries(tables)) await files.table(ending, table);
  await outputs.write(files.path(RECORD_FILE), [formatRunRecord(provenance, hall, terrain)]);
  await files.network('subgraph.net', survey.network);
  await files.network('minimalSubgraph.net', minimalNetwork(survey));
  await files.resistances('Model-Average', survey, averageResistances(terrain, hall));
  for (const [i, { model }] of args['report-all'] ? keptModels(hall).entries() : []) {
    await files.table(`Model-${i}.Spec.tsv`, specTable(model, hall.covariates));
    await files.resistances(`Model-${i}`, survey, unitResistances(terrain, model, hall.covariates));
  }

  const bytes = incidenceBytes(survey);
  if (args.incidence || bytes <= LARGEST_INCIDENCE_BYTES) {
    await outputs.write(files.path('incidenceMatrix.txt'), incidenceLines(survey));
  } else {
    log.warn(
      `left out the incidence matrix, which would take ${Math.round(bytes / 1e6)} MB; --incidence writes it`,
    );
  }
  if (!args['no-plot']) {
    const { writeFigures } = await import('./figures.js');
    await writeFigures((ending) => files.path(ending), results, run);
  }
  files.warnOfLeftovers(OPTIONAL_FILE, log);
}

/** The hall of fame goes to stdout, and with a prefix the whole set to files. */
export async function writeResults(
  results: Results,
  args: ReportArguments,
  run: Run,
): Promise<void> {
  const prefix = args.output;
  if (prefix !== undefined) await writeSet(new FileSet(prefix, run), results, args, run);
  // On a terminal, a table that is in a file anyway would only scroll the warnings away.
  if (prefix !== undefined && isatty(1))
    run.log.note(`the hall of fame is in ${prefix}.${HALL_FILE}`);
  else await writeTable(run.outputs, '-', hallTable(results.hall));
}
