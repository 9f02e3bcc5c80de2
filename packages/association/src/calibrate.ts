import { DataError } from '@thalweg/cli/errors';
import { logFTail, logNormalTails, medianOfF } from './tails.js';

export const CALIBRATIONS = ['gif', 'median+MAD', 'none'] as const;
export type Calibration = (typeof CALIBRATIONS)[number];

export interface Calibrated {
  /** The genomic inflation factor, whether it was applied or not. */
  inflation: number;
  logP: Float64Array;
  logCalibrated: Float64Array;
}

const MEDIAN_OF_CHI_SQUARE = 0.454936423119573;
const MAD_TO_SD = 1.4826;

export function median(values: Float64Array): number {
  const sorted = values.toSorted();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function assertSpread(spread: number): number {
  if (spread > 1e-12) return spread;
  throw new DataError(
    'most loci have the same statistic, so there is no spread to calibrate by; give more loci, or --calibrate none',
  );
}

/** Without `degrees`, z is normal. */
export function calibrateZ(
  z: Float64Array,
  degrees: number | undefined,
  method: Calibration,
): Calibrated {
  const inflation = median(z.map((value) => value * value)) / MEDIAN_OF_CHI_SQUARE;
  const logP = z.map((value) =>
    degrees ? logFTail(value * value, 1, degrees) : logNormalTails(value),
  );
  if (method === 'none') return { inflation, logP, logCalibrated: logP };
  const centre = method === 'gif' ? 0 : median(z);
  const spread = assertSpread(
    method === 'gif'
      ? Math.sqrt(inflation)
      : MAD_TO_SD * median(z.map((value) => Math.abs(value - centre))),
  );
  return {
    inflation,
    logP,
    logCalibrated: z.map((value) => logNormalTails((value - centre) / spread)),
  };
}

export function calibrateF(
  f: Float64Array,
  degrees: [number, number],
  method: Calibration,
): Calibrated {
  const inflation = median(f) / medianOfF(...degrees);
  const tails = (divisor: number): Float64Array =>
    f.map((value) => logFTail(value / divisor, ...degrees));
  const logP = tails(1);
  return {
    inflation,
    logP,
    logCalibrated: method === 'none' ? logP : tails(assertSpread(inflation)),
  };
}
