import { DataError, listSome, type Log } from '@thalweg/cli/errors';
import type { ScoredModel } from './hall.js';
import { parameterCount, renumber, SLOPE_PARAMETERS } from './model.js';

/** The hall of fame of an earlier run. */
export interface StoredHall {
  /** What to call it in a message. */
  name: string;
  covariates: string[];
  /** Best first. */
  models: (ScoredModel & { keep: boolean })[];
  /** Its AICs are ResistNet's, which are of the resistances and not of the genetic distances. */
  isResistNet: boolean;
  /** A digest of the genetic distances, where it is known. */
  data?: string;
}

export interface Pool {
  covariates: string[];
  models: ScoredModel[];
}

const REFIT = 'refit them all to one matrix with -g MATRIX';

/** Allows for a table that a spreadsheet has saved with fewer digits. */
export const isSameAic = (a: number, b: number): boolean =>
  Math.abs(a - b) <= 1e-6 * Math.max(100, Math.abs(a));

export const nullAicOf = ({ aic, deltaAicNull }: ScoredModel): number => aic + deltaAicNull;

export function selectModels(hall: StoredHall, only: 'best' | 'kept' | undefined): StoredHall {
  const { models } = hall;
  if (only === 'best') return { ...hall, models: models.slice(0, 1) };
  return only === 'kept' ? { ...hall, models: models.filter(({ keep }) => keep) } : hall;
}

/** All the models, over all the covariates. */
export function gather(halls: readonly StoredHall[]): Pool {
  const covariates = [...new Set(halls.flatMap((hall) => hall.covariates))];
  const models = halls.flatMap((hall) =>
    hall.models.map((each) => ({
      ...each,
      model: renumber(each.model, hall.covariates, covariates),
    })),
  );
  return { covariates, models };
}

function assertOnePenalty(halls: readonly StoredHall[]): void {
  const unpenalised = halls.find(({ models }) =>
    models.some(({ model, k }) => k < parameterCount(model, 'parameters')),
  );
  const penalised = halls.find(({ models }) => models.some(({ k }) => k > SLOPE_PARAMETERS));
  if (!unpenalised || !penalised) return;
  throw new DataError(
    `its AICs were made with --penalty none, and those of ${penalised.name} were not; ${REFIT}`,
    unpenalised.name,
  );
}

/** The null model's AIC depends on the genetic distances alone, so it tells data sets apart too. */
function labelDataSets(halls: readonly StoredHall[]): {
  labelled: StoredHall[];
  sources: string[];
} {
  const dataSets: { name: string; nullAic: number; data?: string }[] = [];
  const label = ({ name, data }: StoredHall, nullAic: number): number => {
    const found = dataSets.findIndex(
      (known) => isSameAic(known.nullAic, nullAic) && (!known.data || !data || known.data === data),
    );
    if (found < 0) return dataSets.push({ name, nullAic, data }) - 1;
    dataSets[found].data ??= data;
    return found;
  };
  const labelled = halls.map((hall) => ({
    ...hall,
    models: hall.models.map((each) => ({ ...each, dataSet: label(hall, nullAicOf(each)) })),
  }));
  return { labelled, sources: dataSets.map(({ name }) => name) };
}

/** Pools models on the AICs that they came with, if those can be compared. */
export function poolAsScored(halls: readonly StoredHall[], sitesDiffer: boolean, log: Log): Pool {
  const [theirs, ours] = [true, false].map((kind) =>
    halls.find(({ isResistNet }) => isResistNet === kind),
  );
  if (theirs && ours) {
    throw new DataError(
      `ResistNet's AICs cannot be compared with those of ${ours.name}; ${REFIT}`,
      theirs.name,
    );
  }
  if (theirs) {
    log.warn(
      "pooling on ResistNet's own AICs, which take resistance as the response and so compare " +
        `different data; for weights that can be trusted, ${REFIT}`,
    );
    return gather(halls);
  }

  assertOnePenalty(halls);
  const { labelled, sources } = labelDataSets(halls);
  if (sources.length === 1) return gather(halls);
  const cause = `models were fitted to different data in ${listSome([...new Set(sources)], 3)}`;
  if (!sitesDiffer) {
    throw new DataError(
      `${cause}, so their AICs cannot be compared; ${REFIT}, ` +
        'or give each data set an equal share with --split-samples',
    );
  }
  log.warn(
    `${cause}; AICs are compared only within each of the ${sources.length} data sets, which weigh the same`,
  );
  return gather(labelled);
}
