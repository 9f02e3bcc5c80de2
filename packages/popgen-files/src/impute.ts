import type { Run } from '@thalweg/cli';
import { count, SILENT } from '@thalweg/cli/errors';
import { countMissing, type DosageMatrix } from '@thalweg/genotypes';
import { imputeByAncestry, usablePart } from '@thalweg/popgen';
import type { ImputeArguments } from './ancestry-flags.js';
import { fitAncestry } from './fit-ancestry.js';

const USUAL_K_IMPUTE = [1, 2, 3, 4, 5, 6];

/** `--impute structure`: each missing call becomes the likeliest under the best run. */
export async function imputeStructure(
  whole: DosageMatrix,
  worker: URL,
  args: ImputeArguments,
  run: Run,
): Promise<DosageMatrix> {
  // Whoever takes the result names the samples that have no calls.
  const part = usablePart(whole, SILENT);
  const missing = countMissing(part.matrix.calls);
  if (missing === 0) return whole;
  const ks = args['k-impute'] ?? USUAL_K_IMPUTE.slice(0, part.samples.length);
  const { chosen } = await fitAncestry(part.matrix, { ks, worker }, args, run);
  run.log.note(`filled ${count(missing, 'missing call')} by ancestry`);
  return imputeByAncestry(whole, part, chosen.best.q);
}
