// Y: the centred genotypes, which stay packed and are met one locus at a time.
import { count, DataError, type Log } from '@thalweg/cli/errors';
import type { DosageMatrix, Locus } from '@thalweg/genotypes';
import type { Columns } from '@thalweg/numerics';
import {
  centredColumn,
  centreGenotypes,
  createLocusProducts,
  sampleProducts,
  varies,
  type CentredGenotypes,
} from '@thalweg/popgen';

export interface Responses {
  centred: CentredGenotypes;
  /** The loci that vary, and their rows in the matrix. */
  loci: Locus[];
  rows: number[];
  /** YYᵀ. */
  products: Float64Array;
}

/** From a matrix in which every sample has a call. */
export function responsesOf(matrix: DosageMatrix, log: Log): Responses {
  const centred = centreGenotypes(matrix, false, log);
  const rows = [...matrix.loci.keys()].filter((row) => varies(centred, row));
  if (rows.length === 0)
    throw new DataError('no locus varies among the samples; check the file and the filters');
  const constant = matrix.loci.length - rows.length;
  if (constant > 0)
    log.note(`left out ${count(constant, 'locus that does', 'loci that do')} not vary`);
  return {
    centred,
    rows,
    loci: rows.map((row) => matrix.loci[row]),
    products: sampleProducts(centred, log),
  };
}

/** `y` is written over for the next locus. */
export function forEachLocus(
  { centred, rows }: Responses,
  visit: (y: Float64Array, locus: number) => void,
  loci: Iterable<number> = rows.keys(),
): void {
  const y = new Float64Array(centred.matrix.samples.length);
  for (const locus of loci) visit(centredColumn(centred, rows[locus], y), locus);
}

/** `products` are the locus's with each column and then with itself, and are written over for the next. */
export function forEachProducts(
  { centred, rows }: Responses,
  columns: Columns,
  visit: (products: Float64Array, locus: number) => void,
): void {
  const productsOf = createLocusProducts(centred, columns);
  rows.forEach((row, locus) => visit(productsOf(row), locus));
}

/** YᵀA: for each of these columns, its product with each locus. */
export function locusProducts(responses: Responses, columns: Columns): Float64Array[] {
  const products = columns.map(() => new Float64Array(responses.rows.length));
  forEachProducts(responses, columns, (ofLocus, locus) => {
    for (let j = 0; j < columns.length; j++) products[j][locus] = ofLocus[j];
  });
  return products;
}
