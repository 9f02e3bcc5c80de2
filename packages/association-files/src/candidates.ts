import { count, DataError, listSome, noNamesInCommon, quote, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { locusName, UNPLACED, type Locus } from '@thalweg/genotypes';
import { groupBy } from '@thalweg/numerics';
import { findHeader, findHeading, isComment, readRows, rowsUnder, type Row } from '@thalweg/tables';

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

/** gea-lfmm's table, whole or not, or a name to a line. */
export function readCandidates(input: Input, log: Log): Promise<Candidate[]> {
  return readRows(input, log, (rows) => {
    const at = findHeader(rows, (row) => findHeading(row, LOCUS_HEADINGS) >= 0);
    if (at < 0) {
      const listed = rows.filter((row) => !isComment(row));
      const wide = listed.find(({ cells }) => cells.length > 1);
      if (wide)
        throw new DataError(
          `line ${wide.line} has several cells, and no column is called locus; keep gea-lfmm's header, or put one name on each line`,
        );
      return listed.map(({ cells }) => ({ name: cells[0] }));
    }
    const [name, chrom, pos, flag] = [LOCUS_HEADINGS, ['chrom'], ['pos'], ['candidate']].map(
      (headings) => findHeading(rows[at], headings),
    );
    const chosen = rowsUnder(rows, at).filter((row) => isChosen(row, flag));
    if (chosen.length === 0)
      throw new DataError(
        "no locus in it is a candidate; raise gea-lfmm's --sig, or leave out --candidates",
      );
    return chosen.map(({ cells }) => ({
      name: cells[name],
      place: chrom >= 0 && /^\d+$/.test(cells[pos]) ? `${cells[chrom]}:${cells[pos]}` : undefined,
    }));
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
      `left out ${count(absent.length, 'candidate')} not among the loci that vary: ${listSome(absent)}`,
    );
  log.note(`the offset is over ${count(found.length, 'candidate locus', 'candidate loci')}`);
  return found;
}
