import { listSome, type Log } from '@thalweg/cli/errors';
import { dot, forEachPair } from '@thalweg/numerics';
import { inverse, Matrix } from 'ml-matrix';
import type { Covariate, Terrain } from './terrain.js';

const HIGH_CORRELATION = 0.9;
const HIGH_INFLATION = 10;
/** Keeps the inverse finite where covariates are exactly dependent. */
const RIDGE = 1e-9;

function standardise({ levels, levelOf }: Covariate): Float64Array {
  const values = Float64Array.from(levelOf, (level) => levels[level]);
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  const length = Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0));
  return values.map((value) => (value - mean) / length);
}

/** Names the pairs that nearly coincide, and any other covariate that the rest nearly determine. */
export function warnOfCollinearity({ covariates }: Terrain, log: Log): void {
  const columns = covariates.map(standardise);
  const correlations = Matrix.eye(columns.length, columns.length, 1 + RIDGE);
  const paired = new Set<number>();
  const findings: string[] = [];
  forEachPair(columns.length, (i, j) => {
    const r = dot(columns[i], columns[j]);
    correlations.set(i, j, r).set(j, i, r);
    if (Math.abs(r) < HIGH_CORRELATION) return;
    paired.add(i).add(j);
    findings.push(`${covariates[i].name} and ${covariates[j].name} (r = ${r.toFixed(2)})`);
  });
  inverse(correlations)
    .diag()
    .forEach((inflation, i) => {
      if (inflation < HIGH_INFLATION || paired.has(i)) return;
      const r2 = (1 - 1 / inflation).toFixed(2);
      findings.push(`${covariates[i].name} and the others together (R² = ${r2})`);
    });
  if (findings.length === 0) return;
  log.warn(
    `nearly collinear: ${listSome(findings, 8)}; ` +
      'one can stand in for another, so read their importance together, or leave one out',
  );
}
