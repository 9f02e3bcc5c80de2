import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

export interface Random {
  /** In [0, 1). */
  uniform(): number;
  /** One of 0 … n − 1. */
  below(n: number): number;
  normal(): number;
  shuffle<T>(items: { length: number; [index: number]: T }): void;
}

/** A seed for one part of a job, so that the part draws the same whenever and wherever it runs. */
export function deriveSeed(seed: number, ...parts: number[]): number {
  // The finaliser of MurmurHash3, once for each number.
  return [seed % 2 ** 32, Math.floor(seed / 2 ** 32), ...parts].reduce((state, part) => {
    let hash = (state + 0x9e3779b9) ^ part;
    hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
    return (hash ^ (hash >>> 16)) >>> 0;
  }, 0);
}

export function createRandom(seed: number): Random {
  const generator = xoroshiro128plus((seed % 2 ** 32) ^ Math.floor(seed / 2 ** 32));
  // The first draws from neighbouring seeds are alike.
  generator.jump();
  const uniform = (): number => uniformFloat64(generator);
  const below = (n: number): number => uniformInt(generator, 0, n - 1);
  return {
    uniform,
    below,
    normal: () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform()),
    shuffle(items) {
      for (let i = items.length - 1; i > 0; i--) {
        const j = below(i + 1);
        const item = items[i];
        items[i] = items[j];
        items[j] = item;
      }
    },
  };
}

/** With rate 1 (Marsaglia & Tsang 2000). */
export function drawGamma(random: Random, shape: number): number {
  if (shape < 1) return drawGamma(random, shape + 1) * (1 - random.uniform()) ** (1 / shape);
  const base = shape - 1 / 3;
  for (;;) {
    const normal = random.normal();
    const cube = (1 + normal / Math.sqrt(9 * base)) ** 3;
    const logChance = normal ** 2 / 2 + base * (1 - cube + Math.log(cube));
    if (cube > 0 && Math.log(random.uniform()) < logChance) return base * cube;
  }
}
