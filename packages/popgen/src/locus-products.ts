import type { Columns } from '@thalweg/numerics';
import type { CentredGenotypes } from './centred.js';
import { ClassLists } from './class-lists.js';
import { CODES } from './code-counts.js';

/**
 * Makes a function that gives a locus's products with the columns, and last its product with
 * itself. The next call writes over them. Samples of the commonest dosage are never visited.
 */
export function createLocusProducts(
  { matrix, values }: CentredGenotypes,
  columns: Columns,
): (locus: number) => Float64Array {
  const count = columns.length;
  const lists = new ClassLists(matrix.calls, { columns: count });
  const totals = lists.tables.columns.fill(columns);
  const products = new Float64Array(count + 1);
  return (locus) => {
    lists.load(locus);
    const usual = values[CODES * locus + lists.common];
    for (let j = 0; j < count; j++) products[j] = usual * totals[j];
    products[count] = 0;
    for (let code = 0; code < CODES; code++) {
      const value = values[CODES * locus + code];
      products[count] += lists.sizes[code] * value * value;
      if (value === usual) continue;
      const sums = lists.sum(lists.tables.columns, code);
      for (let j = 0; j < count; j++) products[j] += (value - usual) * sums[j];
    }
    return products;
  };
}
