import { DataError, listSome, type Log } from '@thalweg/cli/errors';
import {
  centred,
  crossProducts,
  describeCollinearity,
  dot,
  findDependencies,
  ofLengthOne,
  type Columns,
} from '@thalweg/numerics';

/** A column for each variable, over samples or other places. */
export interface Environment {
  variables: readonly string[];
  columns: Columns;
}

/** X: the variables that vary, centred. */
export interface Design extends Environment {
  /** What each was divided by. */
  units: number[];
}

/** λ, as in the R packages lfmm and LEA. */
export const RIDGE = 1e-5;
/** Of a variable's size: a spread under this is rounding. */
const CONSTANT = 1e-12;
/** Under this sum of squares, λ takes over a thousandth off an effect. */
const SMALL = 1000 * RIDGE;

export const sdOf = (centredColumn: Float64Array): number =>
  Math.sqrt(dot(centredColumn, centredColumn) / (centredColumn.length - 1));

function assertSeparable({ variables, columns }: Environment, log: Log): void {
  const [n, d] = [columns[0].length, columns.length];
  if (d > n - 2) {
    throw new DataError(
      `${n} samples are too few for ${d === 1 ? 'a variable' : `${d} variables`}; give more, or choose fewer with --variables`,
    );
  }
  const correlations = crossProducts(columns.map(ofLengthOne)).to1DArray();
  const groups = findDependencies(Float64Array.from(correlations), d).groups.map((group) =>
    listSome(
      group.map((j) => variables[j]),
      20,
    ),
  );
  if (groups.length > 0) {
    throw new DataError(
      `exactly collinear over the samples: ${groups.join('; ')}\none follows from the others, so leave it out with --variables`,
    );
  }
  const findings = describeCollinearity(variables, columns);
  if (findings.length === 0) return;
  log.warn(
    `nearly collinear: ${listSome(findings, 8)}; each effect is estimated beside the others, ` +
      'which leaves little to go on, so choose fewer with --variables',
  );
}

export function designOf(
  environment: Environment,
  { scale = false }: { scale?: boolean },
  log: Log,
): Design {
  const all = environment.variables.map((name, j) => {
    const column = centred(environment.columns[j]);
    const sd = sdOf(column);
    return {
      name,
      column,
      unit: scale ? sd : 1,
      varies: sd > CONSTANT * Math.abs(environment.columns[j][0]),
    };
  });
  const kept = all.filter(({ varies }) => varies);
  const constant = listSome(
    all.filter(({ varies }) => !varies).map(({ name }) => name),
    20,
  );
  if (kept.length === 0)
    throw new DataError(`constant over the samples: ${constant}; give a variable that varies`);
  if (constant) log.warn(`left out, for being constant over the samples: ${constant}`);
  const design = {
    variables: kept.map(({ name }) => name),
    columns: kept.map(({ column, unit }) => column.map((value) => value / unit)),
    units: kept.map(({ unit }) => unit),
  };
  assertSeparable(design, log);
  const small = design.variables.filter(
    (_, j) => dot(design.columns[j], design.columns[j]) < SMALL,
  );
  if (small.length > 0) {
    log.warn(
      `the values of ${listSome(small)} differ so little that the ridge penalty shrinks their effects; give --scale`,
    );
  }
  return design;
}
