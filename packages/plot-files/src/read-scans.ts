import { blame, DataError, listSome, missingColumn, quote, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import type { Scan } from '@thalweg/plots';
import { streamRows, type Row, type Table } from '@thalweg/tables';
import { numberAt } from './read-columns.js';

export interface Scans {
  scans: Scan[];
  chromosomes: string[];
  candidates: Table;
}

const JOINT = 'All variables';
const REMEDY = 'give the table from gea-lfmm';

/** −log₁₀ p, from the digits, since p may be too small for a double. */
function strengthAt(row: Row, column: number, heading: string): number {
  const p = numberAt(row, column, heading);
  if (!(p < 1e-300 || p > 1)) return -Math.log10(p);
  const [digits, exponent = '0'] = row.cells[column].replace(',', '.').split(/e/i);
  if (p <= 1 && Number(digits) > 0) return -Math.log10(Number(digits)) - Number(exponent);
  throw new DataError(
    `line ${row.line}: ${heading} is ${quote(row.cells[column])}, but must be above 0 and at most 1; ${REMEDY}, as it wrote it`,
  );
}

function columnsIn({ cells }: Row): Record<string, number> {
  const lowered = cells.map((cell) => cell.trim().toLowerCase());
  const absent = ['chrom', 'pos', 'p_calibrated', 'candidate'].find(
    (name) => !lowered.includes(name),
  );
  if (absent) throw missingColumn(absent, cells, REMEDY);
  return Object.fromEntries(lowered.map((name, column) => [name, column]));
}

/** Reads as the rows come, and keeps five numbers for each. */
export function readScans(
  input: Input,
  wanted: readonly string[] | undefined,
  log: Log,
): Promise<Scans> {
  return blame(input.name, async () => {
    const scans = new Map<string, Scan>();
    const chromosomes = new Map<string, number>();
    const candidates: string[][] = [];
    const variables = new Set<string>();
    let header: string[] = [];
    let at: Record<string, number> | undefined;
    for await (const rows of streamRows(input, { mayEndBare: true, log })) {
      for (const row of rows) {
        const { cells, line } = row;
        if (!at) {
          [header, at] = [cells, columnsIn(row)];
          continue;
        }
        const verdict = cells[at.candidate]?.trim() ?? '';
        if (!/^(true|false|1|0|NA)$/i.test(verdict)) {
          throw new DataError(
            `line ${line}: candidate is ${quote(verdict)}, not true or false; check that the row is whole`,
          );
        }
        const variable = cells[at.variable]?.trim() ?? JOINT;
        variables.add(variable);
        if (wanted && !wanted.includes(variable)) continue;
        const scan = scans.get(variable) ?? {
          variable,
          chromosome: [],
          position: [],
          raw: [],
          calibrated: [],
          isCandidate: [],
        };
        scans.set(variable, scan);
        const chromosome = cells[at.chrom].trim();
        if (!chromosomes.has(chromosome)) chromosomes.set(chromosome, chromosomes.size);
        scan.chromosome.push(chromosomes.get(chromosome) as number);
        scan.position.push(numberAt(row, at.pos, 'pos'));
        scan.calibrated.push(strengthAt(row, at.p_calibrated, 'p_calibrated'));
        if ('p' in at) scan.raw.push(strengthAt(row, at.p, 'p'));
        scan.isCandidate.push(/^[t1]/i.test(verdict));
        if (scan.isCandidate.at(-1)) candidates.push(cells);
      }
    }
    if (variables.size === 0) throw new DataError(`it has a header but no loci; ${REMEDY}`);
    const absent = wanted?.find((variable) => !variables.has(variable));
    if (absent !== undefined)
      throw new DataError(
        `it has no variable ${quote(absent)}; choose ${listSome([...variables])}`,
      );
    if ([...scans.values()].every(({ isCandidate }) => !isCandidate.includes(false))) {
      log.warn(`${input.name} holds only candidates; the figures need all the loci to mean much`);
    }
    return {
      scans: [...scans.values()],
      chromosomes: [...chromosomes.keys()],
      candidates: { header, rows: candidates },
    };
  });
}
