import { memoryLimit } from '@thalweg/cli';
import { DataError } from '@thalweg/cli/errors';

/** A typed array holds 2³² numbers. */
const MOST_COMPARED = 65_535;

const gibibytes = (bytes: number): string => `${(bytes / 2 ** 30).toFixed(1)} GiB`;

/** Refuses, before any is made, so many square matrices as cannot be held at once. */
export function assertPairsFit(size: number, matrices: number, remedy = 'give fewer'): void {
  const [needed, limit] = [8 * matrices * size ** 2, memoryLimit()];
  if (size <= MOST_COMPARED && needed <= limit) return;
  const fault =
    size > MOST_COMPARED
      ? `the most is ${MOST_COMPARED}`
      : `that takes ${gibibytes(needed)} of memory, and there is ${gibibytes(limit)}`;
  throw new DataError(
    `cannot compare all pairs of ${size} samples or populations: ${fault}; ${remedy}`,
  );
}
