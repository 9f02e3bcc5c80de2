import { Curve } from './curve.js';
import type { Model } from './model.js';
import type { Terrain } from './terrain.js';

/** Below this share of the weights, what differences there are may be rounding. */
const FLAT = 1e-9;

/** Turns one model after another into resistances, in the same buffers. */
export class Surface {
  /** For each edge, the sum of its units' resistances. */
  readonly edgeValues: Float64Array;

  private readonly curves: Curve[];
  private readonly sums: Float64Array;
  private readonly unitPulls: Float64Array;
  private readonly valuesTimesX: Float64Array;
  private readonly edgeExtents: Float64Array;
  private lowestUnit = 0;
  private range = NaN;

  constructor(private readonly terrain: Terrain) {
    const { covariates, extents, firstUnit } = terrain;
    this.curves = covariates.map(({ levels }) => new Curve(levels));
    this.sums = new Float64Array(extents.length);
    this.unitPulls = new Float64Array(extents.length);
    this.valuesTimesX = new Float64Array(extents.length);
    this.edgeValues = new Float64Array(firstUnit.length - 1);
    this.edgeExtents = this.edgeValues.map((_, edge) =>
      extents.subarray(firstUnit[edge], firstUnit[edge + 1]).reduce((sum, each) => sum + each, 0),
    );
  }

  /** False if the model gives every unit the same value, which cannot be rescaled. */
  set(model: Model): boolean {
    const { sums, edgeValues, edgeExtents } = this;
    const { covariates, extents, firstUnit } = this.terrain;
    sums.fill(0);
    let totalWeight = 0;
    for (let i = 0; i < model.length; i++) {
      const { covariate, weight, transform, shape } = model[i];
      const curve = this.curves[covariate];
      curve.set(transform, shape);
      addLevels(sums, covariates[covariate].levelOf, curve.values, weight * curve.scale);
      totalWeight += Math.abs(weight);
    }

    let lowestUnit = 0;
    let lowest = Infinity;
    let highest = -Infinity;
    for (let edge = 0, unit = 0; edge < edgeValues.length; edge++) {
      let total = 0;
      for (const end = firstUnit[edge + 1]; unit < end; unit++) {
        const sum = sums[unit];
        total += sum * extents[unit];
        if (sum > highest) highest = sum;
        if (sum >= lowest) continue;
        lowest = sum;
        lowestUnit = unit;
      }
      edgeValues[edge] = total;
    }
    this.lowestUnit = lowestUnit;
    const range = (this.range = highest - lowest);
    for (let edge = 0; edge < edgeValues.length; edge++) {
      edgeValues[edge] = (edgeValues[edge] - lowest * edgeExtents[edge]) / range;
    }
    return range > FLAT * totalWeight && range < Infinity;
  }

  /** Each unit's resistance in [0, 1], before its extent counts. */
  unitValues(): Float64Array {
    return this.sums.map((sum) => (sum - this.sums[this.lowestUnit]) / this.range);
  }

  /**
   * The chain rule, for the model last set. Takes the derivatives by the edge values of something
   * that does not feel their scale, and gives those by each term's weight and log shape.
   */
  pullBack(
    model: Model,
    byEdge: Float64Array,
    byWeight: Float64Array,
    byShape: Float64Array,
  ): void {
    const { unitPulls, valuesTimesX } = this;
    const { covariates, extents, firstUnit } = this.terrain;
    let total = 0;
    for (let edge = 0, unit = 0; edge < byEdge.length; edge++) {
      const pull = byEdge[edge] / this.range;
      total += pull * this.edgeExtents[edge];
      for (const end = firstUnit[edge + 1]; unit < end; unit++) {
        unitPulls[unit] = pull * extents[unit];
      }
    }
    unitPulls[this.lowestUnit] -= total;

    for (let i = 0; i < model.length; i++) {
      const { covariate, weight, transform, shape } = model[i];
      const { x, values, scale, rangeGrowth } = this.curves[covariate];
      const { levelOf } = covariates[covariate];
      const plain = sumLevels(unitPulls, levelOf, values);
      byWeight[i] = plain * scale;
      byShape[i] = 0;
      if (transform === 0) continue;
      for (let level = 0; level < x.length; level++) valuesTimesX[level] = values[level] * x[level];
      byShape[i] =
        weight *
        scale *
        (sumLevels(unitPulls, levelOf, valuesTimesX) / shape - plain * rangeGrowth);
    }
  }
}

function addLevels(
  sums: Float64Array,
  levelOf: Int32Array,
  values: Float64Array,
  factor: number,
): void {
  // V8 does not unroll, and this is the hottest loop.
  let unit = 0;
  for (const end = sums.length - 3; unit < end; unit += 4) {
    sums[unit] += factor * values[levelOf[unit]];
    sums[unit + 1] += factor * values[levelOf[unit + 1]];
    sums[unit + 2] += factor * values[levelOf[unit + 2]];
    sums[unit + 3] += factor * values[levelOf[unit + 3]];
  }
  for (; unit < sums.length; unit++) sums[unit] += factor * values[levelOf[unit]];
}

function sumLevels(factors: Float64Array, levelOf: Int32Array, values: Float64Array): number {
  let even = 0;
  let odd = 0;
  let unit = 0;
  for (const end = factors.length - 3; unit < end; unit += 4) {
    even += factors[unit] * values[levelOf[unit]] + factors[unit + 2] * values[levelOf[unit + 2]];
    odd +=
      factors[unit + 1] * values[levelOf[unit + 1]] + factors[unit + 3] * values[levelOf[unit + 3]];
  }
  for (; unit < factors.length; unit++) even += factors[unit] * values[levelOf[unit]];
  return even + odd;
}
