import type { DosageMatrix } from '@thalweg/genotypes';
import type { Table } from '@thalweg/tables';
import { LOCUS_HEADINGS, locusCells, numberedHeadings } from '../table-cells.js';
import { ancestryLists, FrequencySolver, type Ancestry } from './frequencies.js';
import type { KSummary } from './runs.js';

export function ancestryTable(samples: readonly string[], q: Ancestry): Table {
  return {
    header: ['sample', ...numberedHeadings('Q', q.length)],
    rows: samples.map((sample, i) => [sample, ...q.map((column) => column[i])]),
  };
}

export function entropyTable(summaries: readonly KSummary[]): Table {
  return {
    header: ['K', 'run', 'cross_entropy'],
    rows: summaries.flatMap(({ runs }) =>
      runs.map(({ k, run, crossEntropy }) => [k, run, crossEntropy]),
    ),
  };
}

export function everyRunTable(samples: readonly string[], summaries: readonly KSummary[]): Table {
  const headings = numberedHeadings('Q', Math.max(...summaries.map(({ k }) => k)));
  function* rows(): Generator<unknown[]> {
    for (const { k, run, q } of summaries.flatMap(({ runs }) => runs)) {
      for (const [i, sample] of samples.entries())
        yield [k, run, sample, ...headings.map((_, a) => q[a]?.[i])];
    }
  }
  return { header: ['K', 'run', 'sample', ...headings], rows: rows() };
}

/** The frequency of the counted allele in each ancestral population, from all the calls. */
export function frequenciesTable({ loci, calls, ploidy }: DosageMatrix, q: Ancestry): Table {
  function* rows(): Generator<unknown[]> {
    const solver = new FrequencySolver(ancestryLists(calls, q.length), ploidy, q);
    for (const [index, locus] of loci.entries()) {
      solver.solve(index);
      const inPopulation = (a: number): number =>
        solver.frequencies.reduce((sum, ofDosage, dosage) => sum + dosage * ofDosage[a], 0) /
        ploidy;
      yield [
        ...locusCells(locus),
        locus.alleleNames?.[1],
        ...q.map((_, a) => Math.min(1, inPopulation(a))),
      ];
    }
  }
  return {
    header: [...LOCUS_HEADINGS, 'allele', ...numberedHeadings('F', q.length)],
    rows: rows(),
  };
}
