import { count, listSome, UsageError, type Log } from '@thalweg/cli/errors';
import { adjustLogP, type Adjustment } from './adjust.js';
import { calibrateF, calibrateZ, type Calibrated, type Calibration } from './calibrate.js';
import { RIDGE, type Design } from './design.js';
import { lassoFactors } from './lasso.js';
import { mcmcEstimates, type McmcSettings } from './mcmc.js';
import { fStatistics, tStatistics, type Estimates } from './regressions.js';
import type { Responses } from './responses.js';
import { ridgeFactors } from './ridge.js';

export type LfmmMethod = { name: 'ridge' | 'lasso' } | ({ name: 'mcmc' } & McmcSettings);

export interface LfmmOptions {
  k: number;
  method: LfmmMethod;
  joint: boolean;
  calibration: Calibration;
  adjustment: Adjustment;
  /** A locus is a candidate if its adjusted p-value is under this. */
  level: number;
}

/** The loci's tests against one variable, or with no `variable` against all. */
export interface Scan extends Calibrated {
  variable?: string;
  /** The effects and z, or F. */
  statistics: Float64Array[];
  logAdjusted: Float64Array;
  isCandidate: boolean[];
}

export interface Lfmm {
  factors: Float64Array[];
  scans: Scan[];
}

/** Outside these bounds, calibration does more than the factors did. */
const SOUND_INFLATION = [0.5, 2];
const FEW_LOCI = 100;

/** That leaves a residual, after the mean and the variables. */
export const mostFactors = ({ columns }: Design): number => columns[0].length - columns.length - 2;

export function assertFewFactors(design: Design, k: number): void {
  if (k <= mostFactors(design)) return;
  throw new UsageError(
    `K = ${k} is too many for ${design.columns[0].length} samples and ${count(design.columns.length, 'variable')}; the most is ${mostFactors(design)}`,
  );
}

function fit(
  responses: Responses,
  design: Design,
  { k, method }: LfmmOptions,
  log: Log,
): { factors: Float64Array[] } & Partial<Estimates> {
  if (method.name === 'mcmc') return mcmcEstimates(responses, design, k, method, log);
  return method.name === 'lasso'
    ? { factors: lassoFactors(responses, design, k, log) }
    : ridgeFactors(responses, design, k);
}

function report(scans: Scan[], { calibration, level, adjustment }: LfmmOptions, log: Log): void {
  const nameOf = ({ variable }: Scan): string => variable ?? 'the joint test';
  const loci = scans[0].logP.length;
  for (const scan of scans) {
    const candidates = count(scan.isCandidate.filter(Boolean).length, 'candidate');
    log.note(
      `${nameOf(scan)}: genomic inflation factor (gif) ${scan.inflation.toPrecision(4)}; ${candidates} among ${count(loci, 'locus', 'loci')} at ${level} (${adjustment})`,
    );
  }
  const [least, most] = SOUND_INFLATION;
  const unsound = scans.filter(({ inflation }) => inflation < least || inflation > most);
  if (unsound.length > 0) {
    log.warn(
      `the inflation factor is far from 1 for ${listSome(unsound.map(nameOf))}, so the factors fit the structure poorly or most loci have an effect; compare other values of -K`,
    );
  }
  if (loci < FEW_LOCI && calibration !== 'none')
    log.warn(`calibration takes most loci as neutral, and is rough with only ${loci}`);
}

export function runLfmm(
  responses: Responses,
  design: Design,
  options: LfmmOptions,
  log: Log,
): Lfmm {
  const { k, method, joint, calibration, adjustment, level } = options;
  assertFewFactors(design, k);
  const { factors, effects, z } = fit(responses, design, options, log);
  function scan(statistics: Float64Array[], calibrated: Calibrated, variable?: string): Scan {
    const logAdjusted = adjustLogP(calibrated.logCalibrated, adjustment);
    return {
      ...calibrated,
      variable,
      statistics,
      logAdjusted,
      isCandidate: Array.from(logAdjusted, (logP) => Math.exp(logP) < level),
    };
  }

  let scans: Scan[];
  if (joint) {
    const { f, degrees } = fStatistics(responses, design.columns, factors);
    scans = [scan([f], calibrateF(f, degrees, calibration))];
  } else {
    const tests =
      effects && z
        ? { effects, z, degrees: undefined }
        : tStatistics(responses, design.columns, factors, method.name === 'ridge' ? RIDGE : 0);
    scans = design.variables.map((variable, j) =>
      scan(
        [tests.effects[j], tests.z[j]],
        calibrateZ(tests.z[j], tests.degrees, calibration),
        variable,
      ),
    );
  }
  report(scans, options, log);
  return { factors, scans };
}
