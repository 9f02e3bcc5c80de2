import {
  blame,
  count,
  DataError,
  listSome,
  noNamesInCommon,
  quote,
  spellingHint,
  type Log,
} from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { locusName, UNPLACED, type Locus } from '@thalweg/genotypes';
import { groupBy } from '@thalweg/numerics';
import {
  findHeader,
  findHeading,
  isComment,
  rowBatches,
  rowsUnder,
  type Row,
} from '@thalweg/tables';

export interface Candidate {
  name: string;
  /** CHROM:POS, which tells apart loci of one name. */
  place?: string;
}

const LOCUS_HEADINGS = ['locus', 'snp', 'marker', 'loci'];

function isChosen({ line, cells }: Row, column: number): boolean {
  if (column < 0 || /^(true|t|yes|1)$/i.test(cells[column])) return true;
  if (/^(false|f|no|0)$/i.test(cells[column])) return false;
  throw new DataError(
    `line ${line}: candidate is ${quote(cells[column] ?? '')}; write TRUE or FALSE`,
  );
}

function namesIn(rows: readonly Row[]): Candidate[] {
  const listed = rows.filter((row) => !isComment(row));
  const wide = listed.find(({ cells }) => cells.length > 1);
  if (wide)
    throw new DataError(
      `line ${wide.line} has several cells, and no column is called locus; keep gea-lfmm's header, or put one name on each line`,
    );
  return listed.map(({ cells }) => ({ name: cells[0] }));
}

function chosenUnder(rows: readonly Row[], at: number): Candidate[] {
  const [name, chrom, pos, flag] = [LOCUS_HEADINGS, ['chrom'], ['pos'], ['candidate']].map(
    (headings) => findHeading(rows[at], headings),
  );
  const chosen = rowsUnder(rows, at)
    .filter((row) => isChosen(row, flag))
    .map(({ cells }) => ({
      name: cells[name],
      place: chrom >= 0 && /^\d+$/.test(cells[pos]) ? `${cells[chrom]}:${cells[pos]}` : undefined,
    }));
  // Copies, as a part of a string would keep all the file's text alive.
  return structuredClone(chosen);
}

/** gea-lfmm's table, whole or not, or a name to a line. Only the candidates are held. */
export function readCandidates(input: Input, log: Log): Promise<Candidate[]> {
  return blame(input.name, async () => {
    const found: Candidate[][] = [];
    let header: Row | undefined;
    for await (const { rows } of rowBatches(input, log)) {
      const at =
        found.length > 0 ? -1 : findHeader(rows, (row) => findHeading(row, LOCUS_HEADINGS) >= 0);
      if (at >= 0) header = rows[at];
      if (!header) found.push(namesIn(rows));
      else found.push(at >= 0 ? chosenUnder(rows, at) : chosenUnder([header, ...rows], 0));
    }
    const candidates = found.flat();
    if (candidates.length > 0 || !header) return candidates;
    throw new DataError(
      "no locus in it is a candidate; raise gea-lfmm's --sig, or leave out --candidates",
    );
  });
}

/** Their positions among the loci, each once. */
export function findCandidates(
  candidates: readonly Candidate[],
  loci: readonly Locus[],
  log: Log,
): number[] {
  const byName = groupBy([...loci.keys()], (i) => locusName(loci[i]));
  const matches = candidates.map(({ name, place }) =>
    (byName.get(name) ?? []).filter(
      (i) => !place || loci[i].chrom === UNPLACED || place === `${loci[i].chrom}:${loci[i].pos}`,
    ),
  );
  const found = [...new Set(matches.flat())].sort((a, b) => a - b);
  if (found.length === 0)
    throw noNamesInCommon(
      ['the candidates', candidates.map(({ name }) => name)],
      ['the loci that vary', [...byName.keys()]],
    );
  const absent = [
    ...new Set(candidates.filter((_, i) => matches[i].length === 0).map(({ name }) => name)),
  ];
  if (absent.length > 0)
    log.warn(
      `left out ${count(absent.length, 'candidate')} not among the loci that vary: ${listSome(absent)}${spellingHint(absent, byName.keys())}`,
    );
  log.note(`the offset is over ${count(found.length, 'candidate locus', 'candidate loci')}`);
  return found;
}
