/** Covariates are rescaled to run from 0 to this. */
export const SCALE = 10;

const ANCHORS = 128;
const powers = new Float64Array(ANCHORS + 1);

/**
 * e^(−x/shape) over fixed values of x in [0, 10]. Math.exp would take half of a model's time, so
 * this takes the power at the nearest anchor times a Taylor series, good to 10⁻¹³ so close by.
 */
export class Decay {
  private readonly anchors: Int32Array;
  private readonly offsets: Float64Array;

  constructor(readonly x: Float64Array) {
    this.anchors = Int32Array.from(x, (value) => Math.round((value * ANCHORS) / SCALE));
    this.offsets = x.map((value, i) => (this.anchors[i] * SCALE) / ANCHORS - value);
  }

  /** Writes each result times its factor. */
  apply(shape: number, factors: Float64Array, out: Float64Array): void {
    const { x, anchors, offsets } = this;
    const rate = 1 / shape;
    if (shape < 1 || x.length < ANCHORS / 4) {
      for (let i = 0; i < x.length; i++) out[i] = factors[i] * Math.exp(-x[i] * rate);
      return;
    }
    const ratio = Math.exp((-SCALE / ANCHORS) * rate);
    for (let i = 0, power = 1; i <= ANCHORS; i++, power *= ratio) powers[i] = power;
    for (let i = 0; i < offsets.length; i++) {
      const d = offsets[i] * rate;
      const d2 = d * d;
      const series =
        1 + d + d2 * (1 / 2 + d * (1 / 6) + d2 * (1 / 24 + d * (1 / 120) + d2 * (1 / 720)));
      out[i] = factors[i] * powers[anchors[i]] * series;
    }
  }
}
