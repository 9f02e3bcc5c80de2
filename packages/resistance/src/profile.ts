import type { SiteSpectrum } from './site-spectrum.js';

/** Residuals count as at least this share of y's sum of squares, so a perfect fit stays finite. */
const LEAST_RESIDUAL = 1e-10;
const GRID_GROWTH = 2.5;
const LARGEST_RATIO = 1e14;
const RATIO_PRECISION = 1e-10;
const MOST_ROOT_STEPS = 60;

/** The product of two vectors over the pairs, and the part of it in each eigenspace of ZZᵀ. */
export class Product {
  total = NaN;
  /** The part that no site effects can explain. */
  rest = NaN;
  readonly parts: Float64Array;

  constructor(size: number) {
    this.parts = new Float64Array(size);
  }
}

/**
 * The likelihood of y = intercept + slope·x + Zu + ε, for centred x and y. Given the ratio
 * var(u)/var(ε), all else has a closed form in the products of 1, x and y.
 */
export class Profile {
  readonly oneOne: Product;
  readonly oneX: Product;
  readonly oneY: Product;
  readonly xx: Product;
  readonly xy: Product;
  readonly yy: Product;

  ratio = NaN;
  intercept = NaN;
  slope = NaN;
  /** The weighted residual sum of squares. */
  residual = NaN;
  /** At the maximum, the derivative of −2 loglik by that sum. */
  residualCost = NaN;
  loglik = NaN;

  private hasSlope = false;
  /** The derivative by the ratio of −2 loglik, and of its determinant term alone. */
  private trend = NaN;
  private determinantTrend = NaN;
  private readonly weights: Float64Array;

  constructor(
    private readonly spectrum: SiteSpectrum,
    private readonly pairCount: number,
  ) {
    const size = spectrum.eigenvalues.length;
    this.weights = new Float64Array(size);
    [this.oneOne, this.oneX, this.oneY, this.xx, this.xy, this.yy] = Array.from(
      { length: 6 },
      () => new Product(size),
    );
  }

  /** There can be several peaks, so a grid brackets each, until no more can lie beyond. */
  maximise(hasSlope: boolean): void {
    const { xx, xy, yy, pairCount } = this;
    this.hasSlope = hasSlope;
    const explained = hasSlope && xx.rest > LEAST_RESIDUAL * xx.total ? xy.rest ** 2 / xx.rest : 0;
    const leastResidual = Math.max(yy.rest - explained, LEAST_RESIDUAL * yy.total);

    this.ratio = 0;
    this.solve();
    this.score();
    let bestRatio = 0;
    let bestLoglik = this.loglik;
    let low = 0;
    let lowTrend = this.trend;
    const siteCount = this.spectrum.degrees.length;
    for (let high = 0.1 / (siteCount - 2); high < LARGEST_RATIO; high *= GRID_GROWTH) {
      this.ratio = high;
      this.solve();
      const highTrend = this.trend;
      const isLast = pairCount * (1 - leastResidual / this.residual) < high * this.determinantTrend;
      if (lowTrend < 0 && highTrend >= 0) {
        this.findPeak(low, lowTrend, high, highTrend);
        this.score();
        if (this.loglik > bestLoglik) {
          bestLoglik = this.loglik;
          bestRatio = this.ratio;
        }
      }
      if (isLast) break;
      low = high;
      lowTrend = highTrend;
    }
    this.ratio = bestRatio;
    this.solve();
    this.loglik = bestLoglik;
  }

  /** Regula falsi, in the Illinois form. */
  private findPeak(low: number, lowTrend: number, high: number, highTrend: number): void {
    for (let step = 0, side = 0; step < MOST_ROOT_STEPS; step++) {
      const ratio = (this.ratio = (low * highTrend - high * lowTrend) / (highTrend - lowTrend));
      this.solve();
      const { trend } = this;
      if (Math.abs(trend) < RATIO_PRECISION * this.determinantTrend) return;
      if (high - low < RATIO_PRECISION * high) return;
      if (trend < 0) {
        low = ratio;
        lowTrend = trend;
        if (side < 0) highTrend /= 2;
      } else {
        high = ratio;
        highTrend = trend;
        if (side > 0) lowTrend /= 2;
      }
      side = trend < 0 ? -1 : 1;
    }
  }

  /** Generalised least squares at the present ratio. */
  private solve(): void {
    const { eigenvalues, multiplicities } = this.spectrum;
    const { weights, ratio, oneOne, oneX, oneY, xx, xy, yy } = this;
    // The constant is a sum of site effects, so none of its products has a rest.
    let s11 = 0;
    let s1x = 0;
    let s1y = 0;
    let sxx = xx.rest;
    let sxy = xy.rest;
    let syy = yy.rest;
    for (let i = 0; i < weights.length; i++) {
      const weight = (weights[i] = 1 / (1 + ratio * eigenvalues[i]));
      s11 += weight * oneOne.parts[i];
      s1x += weight * oneX.parts[i];
      s1y += weight * oneY.parts[i];
      sxx += weight * xx.parts[i];
      sxy += weight * xy.parts[i];
      syy += weight * yy.parts[i];
    }
    const covariation = sxy - (s1x * s1y) / s11;
    const slope = this.hasSlope ? covariation / (sxx - (s1x * s1x) / s11) : 0;
    const intercept = (s1y - slope * s1x) / s11;
    const residual = syy - (s1y * s1y) / s11 - slope * covariation;

    let shrinkage = 0;
    let determinantTrend = 0;
    for (let i = 0; i < weights.length; i++) {
      const misfit =
        yy.parts[i] +
        slope * (slope * xx.parts[i] - 2 * xy.parts[i]) +
        intercept * (intercept * oneOne.parts[i] + 2 * (slope * oneX.parts[i] - oneY.parts[i]));
      shrinkage += eigenvalues[i] * weights[i] * weights[i] * misfit;
      determinantTrend += multiplicities[i] * eigenvalues[i] * weights[i];
    }
    this.slope = slope;
    this.intercept = intercept;
    const isPerfect = !(residual > LEAST_RESIDUAL * yy.total);
    const plainCost = isPerfect ? 0 : this.pairCount / residual;
    // The two are equal at a smooth peak. Where site effects just make a fit perfect, the first holds.
    this.residualCost = ratio > 0 && shrinkage > 0 ? determinantTrend / shrinkage : plainCost;
    this.residual = isPerfect ? LEAST_RESIDUAL * yy.total : residual;
    this.determinantTrend = determinantTrend;
    this.trend = determinantTrend - plainCost * shrinkage;
  }

  private score(): void {
    const { weights, pairCount } = this;
    let deviance = pairCount * (Math.log((2 * Math.PI * this.residual) / pairCount) + 1);
    for (let i = 0; i < weights.length; i++) {
      deviance -= this.spectrum.multiplicities[i] * Math.log(weights[i]);
    }
    this.loglik = -deviance / 2;
  }
}
