import { quantile } from 'd3-array';
import { scaleLinear, scaleLog } from 'd3-scale';
import { interpolateViridis } from 'd3-scale-chromatic';

export const INK = '#222222';
export const GREY = '#777777';
export const PALE = '#c8c8c8';
export const WHITE = '#ffffff';
export const BLUE = '#0072b2';
export const VERMILION = '#d55e00';

/** Okabe & Ito (2008), which stay apart under every common colour blindness. */
export const DISTINCT = [
  BLUE,
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#56b4e9',
  VERMILION,
  '#333333',
  '#f0e442',
];
/** Darker colours of Tol's muted scheme, for when those run out. */
const FURTHER = ['#332288', '#999933', '#882255', '#44aa99', '#bbbbbb', '#117733'];

export function colourOfGroup(group: number): string {
  return [...DISTINCT, ...FURTHER][group % (DISTINCT.length + FURTHER.length)];
}

export const SHADES = 64;
/** Viridis from light to dark, without the end that is lost on white paper. */
export const RAMP = Array.from({ length: SHADES }, (_, i) =>
  interpolateViridis(0.94 * (1 - i / (SHADES - 1))),
);

export interface Shading {
  domain: [number, number];
  isLog: boolean;
  /** Some values lie below the domain, and take its lightest shade. */
  isClipped: boolean;
  /** A place in the ramp, or −1 for a value that has none. */
  shadeOf: (value: number) => number;
}

export function finiteRange(values: Iterable<number>, isLog = false): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (!Number.isFinite(value) || (isLog && value <= 0)) continue;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  if (low > high) return isLog ? [1, 10] : [0, 1];
  if (high - low > 1e-12 * Math.abs(high)) return [low, high];
  if (isLog) return [low / 2, low * 2];
  return low === 0 ? [0, 1] : [low - Math.abs(low) / 2, low + Math.abs(low) / 2];
}

/** Rounding leaves values near 0 in a map of current, which would take up most of a log scale. */
const WIDEST_RATIO = 1e8;
const CLIPPED_SHARE = 0.02;

export function shadingOf(values: readonly number[] | Float64Array, isLog = false): Shading {
  const domain = finiteRange(values, isLog);
  const floor =
    isLog &&
    domain[1] > WIDEST_RATIO * domain[0] &&
    quantile(
      values.filter((value) => value > 0),
      CLIPPED_SHARE,
    );
  const isClipped = !!floor && floor > domain[0] && floor < domain[1];
  if (isClipped) domain[0] = floor;
  const scale = (isLog ? scaleLog() : scaleLinear()).domain(domain).range([0, SHADES]);
  const shadeOf = (value: number): number =>
    !Number.isFinite(value) || (isLog && value <= 0)
      ? -1
      : Math.max(0, Math.min(SHADES - 1, Math.floor(scale(value))));
  return { domain, isLog, isClipped, shadeOf };
}
