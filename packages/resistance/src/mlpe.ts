import { DataError } from '@thalweg/cli/errors';
import {
  pairsBetweenBasins,
  shareBasin,
  sumOverPairs,
  withinBasins,
  type Routes,
} from '@thalweg/network';
import { dot, forEachPair, type PairMatrix } from '@thalweg/numerics';
import { Profile, type Product } from './profile.js';
import { RouteSums, type SitePair } from './route-sums.js';
import { SiteSpectrum, type Split } from './site-spectrum.js';

export interface MlpeFit {
  loglik: number;
  /** At the mean resistance. */
  intercept: number;
  /** For each standard deviation of resistance. NaN in the null model. */
  slope: number;
  siteVariance: number;
  residualVariance: number;
  r2m: number;
}

/** Variation below this share of the sum of squares is rounding. */
const CONSTANT = 1e-12;
/** Pairs beyond those that site effects alone can fit: one for the slope, one for the residual. */
const SPARE_PAIRS = 2;

/**
 * Maximum-likelihood population effects (Clarke et al. 2002): genetic distance on the sum of a value
 * per edge along each route, with a random effect for each site. All buffers are made once.
 */
export class Mlpe {
  readonly pairCount: number;
  readonly nullFit: MlpeFit;
  readonly profile: Profile;

  private readonly sums: RouteSums;
  private readonly spectrum: SiteSpectrum;
  private readonly one: Split;
  private readonly x: Split;
  private readonly y: Split;
  private readonly misfit: Split;
  /** For each edge, the sum of the centred genetic distances of the pairs that cross it. */
  private readonly yByEdge: Float64Array;
  private readonly meanY: number;
  private meanX = NaN;
  private readonly siteScratch: Float64Array;
  private readonly edgeScratch: Float64Array;

  /** `distances` has the sites of `routes`, in their order. */
  constructor(routes: Routes, distances: PairMatrix) {
    const genetic = withinBasins(routes, distances);
    const n = genetic.names.length;
    const missing: SitePair[] = [];
    let [sum, squares] = [0, 0];
    forEachPair(n, (i, j) => {
      const value = genetic.values[i * n + j];
      if (!shareBasin(routes, i, j)) return;
      if (Number.isNaN(value)) missing.push([i, j]);
      else [sum, squares] = [sum + value, squares + value * value];
    });
    const pairCount = (this.pairCount =
      (n * (n - 1)) / 2 - pairsBetweenBasins(routes) - missing.length);
    const spectrum = (this.spectrum = new SiteSpectrum(n, missing, routes.basins));
    if (n < 4 || pairCount < spectrum.rank + SPARE_PAIRS) {
      throw new DataError(
        `too few pairs to fit a model: ${pairCount} among ${n} sites on different nodes; ` +
          'it takes at least four sites, and two more pairs than sites',
      );
    }
    const meanY = (this.meanY = sum / pairCount);
    const centred = genetic.values.map((value, cell) =>
      Number.isNaN(value) || cell % (n + 1) === 0 ? 0 : value - meanY,
    );
    const variation = centred.reduce((total, value) => total + value * value) / 2;
    if (!(variation > CONSTANT * CONSTANT * squares)) {
      throw new DataError(
        'all the distances are equal, so there is nothing to explain; check them',
      );
    }

    this.sums = new RouteSums(routes, missing);
    this.yByEdge = sumOverPairs(routes, centred);
    this.siteScratch = new Float64Array(n);
    this.edgeScratch = new Float64Array(routes.edges.length);
    [this.one, this.x, this.y, this.misfit] = Array.from({ length: 4 }, () =>
      spectrum.createSplit(),
    );
    const { one, y } = this;
    const yBySite = spectrum.degrees.map((_, i) =>
      centred.subarray(i * n, (i + 1) * n).reduce((total, value) => total + value),
    );
    spectrum.project(spectrum.degrees, one);
    spectrum.project(yBySite, y);

    const profile = (this.profile = new Profile(spectrum, pairCount));
    profile.yy.total = variation;
    profile.xx.total = profile.xx.rest = profile.xy.rest = 0;
    this.divide(profile.oneOne, one, one);
    this.divide(profile.oneY, one, y);
    this.divide(profile.yy, y, y);
    profile.maximise(false);
    this.nullFit = { ...this.summary(), slope: NaN };
  }

  /** False if all the pairs come out alike, which leaves no slope to fit. */
  fit(edgeValues: Float64Array): boolean {
    const { sums, spectrum, profile, x, siteScratch, yByEdge } = this;
    const { bySite, byEdge } = sums;
    sums.compute(edgeValues, siteScratch.fill(0));
    const squares = dot(edgeValues, byEdge);
    let twiceSum = 0;
    for (let site = 0; site < bySite.length; site++) twiceSum += bySite[site];
    const mean = (this.meanX = twiceSum / 2 / this.pairCount);
    profile.xx.total = squares - this.pairCount * mean * mean;
    profile.xy.total = dot(edgeValues, yByEdge);
    if (!(profile.xx.total > CONSTANT * Math.max(squares, 1))) return false;

    for (let site = 0; site < bySite.length; site++) bySite[site] -= spectrum.degrees[site] * mean;
    spectrum.project(bySite, x);
    this.divide(profile.oneX, this.one, x);
    this.divide(profile.xx, x, x);
    this.divide(profile.xy, x, this.y);
    profile.maximise(true);
    return true;
  }

  /** The marginal R² of the last fit (Nakagawa & Schielzeth 2013). */
  r2m(): number {
    const { slope, xx, residual, ratio } = this.profile;
    const fixed = (slope * slope * xx.total) / (this.pairCount - 1);
    return fixed / (fixed + ((1 + ratio) * residual) / this.pairCount);
  }

  summary(): MlpeFit {
    const { loglik, intercept, slope, xx, residual, ratio } = this.profile;
    return {
      loglik,
      intercept: this.meanY + intercept,
      slope: slope * Math.sqrt(xx.total / (this.pairCount - 1)),
      siteVariance: (ratio * residual) / this.pairCount,
      residualVariance: residual / this.pairCount,
      r2m: this.r2m(),
    };
  }

  /**
   * The derivatives of the last fit's log-likelihood by its edge values. At the maximum, only the
   * residuals' direct dependence on them counts. The result is overwritten by the next call.
   */
  gradient(edgeValues: Float64Array): Float64Array {
    const { spectrum, one, x, y, misfit, siteScratch: offsets, edgeScratch: result } = this;
    const { slope, intercept, ratio, residualCost } = this.profile;
    for (let basin = 0; basin < misfit.length; basin++) {
      const [out, ys, xs, ones] = [misfit[basin], y[basin], x[basin], one[basin]];
      for (let i = 0; i < out.length; i++) out[i] = ys[i] - slope * xs[i] - intercept * ones[i];
    }
    spectrum.predict(misfit, ratio, offsets);
    for (let site = 0; site < offsets.length; site++) {
      offsets[site] += (intercept - slope * this.meanX) / 2;
    }
    for (let edge = 0; edge < result.length; edge++) result[edge] = slope * edgeValues[edge];
    this.sums.compute(result, offsets);
    const factor = slope * residualCost;
    for (let edge = 0; edge < result.length; edge++) {
      result[edge] = factor * (this.yByEdge[edge] - this.sums.byEdge[edge]);
    }
    return result;
  }

  /** Fills in the parts of a product whose total is set. */
  private divide(product: Product, a: Split, b: Split): void {
    const { parts } = product;
    this.spectrum.multiply(a, b, parts);
    let inSites = 0;
    for (let i = 0; i < parts.length; i++) inSites += parts[i];
    product.rest = product.total - inSites;
  }
}
