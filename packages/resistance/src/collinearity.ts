import { listSome, type Log } from '@thalweg/cli/errors';
import { describeCollinearity } from '@thalweg/numerics';
import type { Terrain } from './terrain.js';

export function warnOfCollinearity({ covariates }: Terrain, log: Log): void {
  const findings = describeCollinearity(
    covariates.map(({ name }) => name),
    covariates.map(({ levels, levelOf }) => Float64Array.from(levelOf, (level) => levels[level])),
  );
  if (findings.length === 0) return;
  log.warn(
    `nearly collinear: ${listSome(findings, 8)}; ` +
      'one can stand in for another, so read their importance together, or leave one out',
  );
}
