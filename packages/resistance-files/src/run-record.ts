import { DataError } from '@thalweg/cli/errors';
import { readStored } from '@thalweg/cli/io';
import { AGGREGATORS, type AggregatorName } from '@thalweg/numerics';
import { nullAicOf, PENALTIES, type Hall, type Penalty, type Terrain } from '@thalweg/resistance';

const FORMAT = { format: 'thalweg resistance run', version: 1 };
const REMEDY = 'restore it, or delete it and give the settings of the run as flags';

/** Where a hall of fame's AICs came from. */
export interface Provenance {
  tool: 'resist-ga' | 'resist-ensemble';
  scored_by: 'thalweg' | 'resistnet';
  /** A digest of the genetic distances; null if it is not known, or there were several. */
  data: string | null;
  penalty: Penalty | null;
  seed: number | null;
}

/** What a hall of fame means, beyond the columns that ResistNet's has. */
export interface RunRecord extends Provenance {
  /** Of the first row, which ties the record to its table. */
  null_aic: number;
  /** False if genetic distance falls with resistance in every model. */
  positive_slope: boolean;
  per_km: boolean;
  by_edge: boolean;
  covariates: {
    name: string;
    aggregator: AggregatorName;
    min: number;
    max: number;
    mean: number;
  }[];
}

export function formatRunRecord(
  provenance: Provenance,
  { models: [best] }: Hall,
  terrain: Terrain,
): string {
  const record: RunRecord = {
    ...provenance,
    null_aic: nullAicOf(best),
    positive_slope: best.isRightWay,
    per_km: terrain.perKm,
    by_edge: terrain.byEdge,
    covariates: terrain.covariates.map(({ name, aggregator, min, max, mean }) => ({
      name,
      aggregator,
      min,
      max,
      mean,
    })),
  };
  return `${JSON.stringify({ ...FORMAT, ...record }, null, 2)}\n`;
}

export function readRunRecord(path: string): RunRecord {
  const record = readStored<RunRecord>(path, FORMAT, REMEDY);
  const { per_km, by_edge, positive_slope, null_aic, penalty, covariates } = record;
  const isWhole =
    [per_km, by_edge, positive_slope].every((value) => typeof value === 'boolean') &&
    typeof null_aic === 'number' &&
    (penalty === null || PENALTIES.includes(penalty)) &&
    Array.isArray(covariates) &&
    covariates.every(
      (each) => typeof each?.name === 'string' && AGGREGATORS.includes(each.aggregator),
    );
  if (isWhole) return record;
  throw new DataError(`it is damaged; ${REMEDY}`, path);
}
