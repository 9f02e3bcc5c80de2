import {
  designOf,
  responsesOf,
  samplesTable,
  type Design,
  type Responses,
} from '@thalweg/association';
import { allowOnlyIf, type Run } from '@thalweg/cli';
import { blame, count, lettersAndDigits, listSome, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { selectSamples, type DosageMatrix } from '@thalweg/genotypes';
import { readLocations } from '@thalweg/geo';
import { usablePart } from '@thalweg/popgen';
import {
  holdDosages,
  imputeStructure,
  loadGenotypes,
  type LoadedGenotypes,
} from '@thalweg/popgen-files';
import { assertTablesWritable, HEADINGS, writeTable } from '@thalweg/tables';
import { checkFileList, isImputedByAncestry, type StudyArguments } from './flags.js';
import type { Places } from './join.js';
import {
  namesOf,
  openEnvironment,
  readSource,
  selectVariables,
  type Reader,
  type Source,
} from './source.js';
import { valuesAt, type Lookup } from './values.js';

/** Genotypes that are open but not yet read, and their samples' environment. */
export interface Study {
  input: Input;
  genotypes: LoadedGenotypes;
  source: Source;
  lookup: Lookup;
  /** The samples that have an environment, and a column of it for each variable. */
  places: Places;
  columns: Float64Array[];
}

export interface HeldStudy {
  /** With its gaps, and without samples or loci that have no call. */
  calls: DosageMatrix;
  design: Design;
}

function describeVariables(source: Source, areChosen: boolean, log: Log): void {
  const names = namesOf(source);
  log.note(`the environment has ${count(names.length, 'variable')}: ${listSome(names, 20)}`);
  const labels = names.filter((name) =>
    Object.values(HEADINGS).flat().includes(lettersAndDigits(name)),
  );
  if (labels.length === 0 || areChosen || source.kind !== 'table') return;
  log.warn(
    `${source.name}: ${listSome(labels)} may be coordinates or labels, but count as environment; choose with --variables`,
  );
}

/** `sources` are all the environments that the tool reads. */
export function warnOfRasterFlags(
  sources: readonly Source[],
  args: StudyArguments,
  log: Log,
): void {
  if (sources.some(({ kind }) => kind === 'rasters')) return;
  const idle = [
    args.coords && '--coords',
    args['missing-env'] === 'nearest' && '--missing-env nearest',
  ];
  for (const flag of idle) {
    if (flag) log.warn(`${flag} is ignored: it is for rasters, and the environment is a table`);
  }
}

const valuesOf = (
  { places, columns }: Pick<Study, 'places' | 'columns'>,
  samples: readonly string[],
): Float64Array[] => {
  const positionOf = new Map(places.names.map((name, i) => [name, i]));
  return columns.map((column) =>
    Float64Array.from(samples, (name) => column[positionOf.get(name) as number]),
  );
};

/** Samples with no environment go before the loci are filtered, so that only those kept judge them. */
export async function openStudy(args: StudyArguments, run: Run, reader: Reader): Promise<Study> {
  const { open, outputs, log } = run;
  checkFileList('env', args.env);
  allowOnlyIf(!!args.coords, args, ['crs'], '--coords');
  const [files, input] = [openEnvironment(args.env, run), open(args.operands[0])];
  const coords = args.coords ? open(args.coords) : undefined;
  assertTablesWritable(outputs, [args['env-out']]);
  const coordinates = coords && {
    file: coords.name,
    locations: await readLocations(coords, log, args.crs),
  };
  const lookup = { coordinates, rule: args['missing-env'], movesIn: new Map(), log };

  let environment!: Pick<Study, 'source' | 'places' | 'columns'>;
  const genotypes = await loadGenotypes(input, args, run, async (kept, inFile) => {
    let source = await readSource(files, inFile, reader);
    if (args.variables) source = await selectVariables(source, args.variables);
    describeVariables(source, !!args.variables, log);
    const places = { origin: 'the genotypes', names: kept.samples, inFile };
    const columns = await valuesAt(source, places, lookup);
    if (args['env-out'])
      await writeTable(
        outputs,
        args['env-out'],
        samplesTable(places.names, namesOf(source), columns),
      );
    const complete = new Set(
      places.names.filter((_, i) => columns.every((column) => !Number.isNaN(column[i]))),
    );
    const names = [...complete];
    environment = {
      source,
      places: { ...places, names },
      columns: valuesOf({ places, columns }, names),
    };
    return selectSamples(kept, (sample) => complete.has(sample));
  });
  return { input, genotypes, lookup, ...environment };
}

export async function holdStudy(study: Study, args: StudyArguments, log: Log): Promise<HeldStudy> {
  const calls = await blame(
    study.input.name,
    async () => usablePart(await holdDosages(study.genotypes, log), log).matrix,
  );
  const environment = { variables: namesOf(study.source), columns: valuesOf(study, calls.samples) };
  return { calls, design: await blame(study.source.name, () => designOf(environment, args, log)) };
}

/** `worker` is a module whose default export is `await snmfWorker()`. */
export async function fillGaps(
  calls: DosageMatrix,
  worker: URL,
  args: StudyArguments,
  run: Run,
): Promise<Responses> {
  return responsesOf(
    isImputedByAncestry(args) ? await imputeStructure(calls, worker, args, run) : calls,
    run.log,
  );
}
