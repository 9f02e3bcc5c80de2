import { centred, inverseGram, ofLengthOne, type Columns } from './columns.js';
import { dot } from './dot.js';
import { forEachPair } from './pair-matrix.js';

const HIGH_CORRELATION = 0.9;
const HIGH_INFLATION = 10;
/** Keeps the inverse finite where columns are exactly dependent. */
const RIDGE = 1e-9;

/** Names the pairs that nearly coincide, and any other column that the rest nearly determine. */
export function describeCollinearity(names: readonly string[], columns: Columns): string[] {
  const standard = columns.map((column) => ofLengthOne(centred(column)));
  const paired = new Set<number>();
  const findings: string[] = [];
  forEachPair(columns.length, (i, j) => {
    const r = dot(standard[i], standard[j]);
    if (Math.abs(r) < HIGH_CORRELATION) return;
    paired.add(i).add(j);
    findings.push(`${names[i]} and ${names[j]} (r = ${r.toFixed(2)})`);
  });
  inverseGram(standard, RIDGE)
    .diag()
    .forEach((inflation, i) => {
      if (inflation < HIGH_INFLATION || paired.has(i)) return;
      findings.push(`${names[i]} and the others together (R² = ${(1 - 1 / inflation).toFixed(2)})`);
    });
  return findings;
}
