import type { Locus } from '@thalweg/genotypes';
import type { Columns } from '@thalweg/numerics';
import { LOCUS_HEADINGS, locusCells } from '@thalweg/popgen';
import type { Table } from '@thalweg/tables';
import type { Scan } from './lfmm.js';
import { pFromLog } from './tails.js';

/** Variable after variable, with the loci in file order. */
export function lociTable(
  loci: readonly Locus[],
  scans: readonly Scan[],
  candidatesOnly: boolean,
): Table {
  function* rows(): Generator<unknown[]> {
    for (const { variable, statistics, logP, logCalibrated, logAdjusted, isCandidate } of scans) {
      for (const [i, locus] of loci.entries()) {
        if (candidatesOnly && !isCandidate[i]) continue;
        const row = locusCells(locus);
        if (variable !== undefined) row.push(variable);
        for (const column of statistics) row.push(column[i]);
        row.push(
          pFromLog(logP[i]),
          pFromLog(logCalibrated[i]),
          pFromLog(logAdjusted[i]),
          isCandidate[i] ? 'TRUE' : 'FALSE',
        );
        yield row;
      }
    }
  }
  const tested = scans[0].variable === undefined ? ['f'] : ['variable', 'effect', 'z'];
  return {
    header: [...LOCUS_HEADINGS, ...tested, 'p', 'p_calibrated', 'p_adjusted', 'candidate'],
    rows: rows(),
  };
}

export function samplesTable(
  samples: readonly string[],
  headings: readonly string[],
  columns: Columns,
): Table {
  return {
    header: ['sample', ...headings],
    rows: samples.map((sample, i) => [sample, ...columns.map((column) => column[i])]),
  };
}
