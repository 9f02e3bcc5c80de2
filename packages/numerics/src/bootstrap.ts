import type { Random } from './random.js';

/**
 * How often each resample draws one item. A Poisson count of mean 1 resamples a stream whose length
 * is not known (Hanley & MacGibbon 2006).
 */
export function drawMultiplicities(random: Random, resamples: number): Uint8Array {
  return new Uint8Array(resamples).map(() => {
    let [left, times] = [random.uniform(), 0];
    for (let chance = 1 / Math.E; left >= chance && times < 20; chance /= ++times) left -= chance;
    return times;
  });
}

/** Of values in rising order, as R's type 7. NaN if there are none. */
export function quantile(sorted: ArrayLike<number>, share: number): number {
  if (sorted.length === 0) return NaN;
  const place = share * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below + (place - Math.floor(place)) * (above - below);
}
