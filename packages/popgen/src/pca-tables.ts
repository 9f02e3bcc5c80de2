import type { Table } from '@thalweg/tables';
import { createLocusProducts } from './locus-products.js';
import type { Pca } from './pca.js';
import { LOCUS_HEADINGS, locusCells, numberedHeadings } from './table-cells.js';
import { tracyWidomTail } from './tracy-widom.js';

export function scoresTable({ centred, leadingScores }: Pca, axes: number): Table {
  const scores = leadingScores(axes);
  return {
    header: ['sample', ...numberedHeadings('PC', axes)],
    rows: centred.matrix.samples.map((sample, i) => [sample, ...scores.map((axis) => axis[i])]),
  };
}

export function eigenvaluesTable({ eigenvalues, tracyWidom }: Pca): Table {
  const total = eigenvalues.reduce((sum, value) => sum + value);
  return {
    header: ['axis', 'eigenvalue', 'proportion', 'tracy_widom', 'p'],
    rows: eigenvalues.map((value, axis) => [
      axis + 1,
      value,
      value / total,
      tracyWidom[axis],
      tracyWidomTail(tracyWidom[axis]),
    ]),
  };
}

/** Each axis's loadings have length 1, and the centred genotypes times them give its scores. */
export function loadingsTable({ centred, leadingScores, eigenvalues }: Pca, axes: number): Table {
  const { samples, loci } = centred.matrix;
  const scores = leadingScores(axes);
  function* rows(): Generator<unknown[]> {
    const productsOf = createLocusProducts(centred, scores);
    for (const [index, locus] of loci.entries()) {
      const products = productsOf(index);
      const loadings = scores.map((_, i) => products[i] / (eigenvalues[i] * (samples.length - 1)));
      yield [...locusCells(locus), locus.alleleNames?.[1], ...loadings];
    }
  }
  return { header: [...LOCUS_HEADINGS, 'allele', ...numberedHeadings('PC', axes)], rows: rows() };
}
