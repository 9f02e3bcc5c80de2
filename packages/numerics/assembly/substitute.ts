/**
 * Forward substitution for 16 right sides at once, so that each entry of the factor is read once for
 * all of them. `factor` is a lower triangle, row after row; `panel` has 16 values for each row.
 */
export function substitute(factor: usize, panel: usize, rows: i32): void {
  let entry = factor;
  for (let row = 0; row < rows; row++) {
    const own = panel + ((<usize>row) << 7);
    let a = v128.load(own, 0);
    let b = v128.load(own, 16);
    let c = v128.load(own, 32);
    let d = v128.load(own, 48);
    let e = v128.load(own, 64);
    let f = v128.load(own, 80);
    let g = v128.load(own, 96);
    let h = v128.load(own, 112);
    for (let known = panel; known < own; known += 128, entry += 8) {
      const weight = v128.load64_splat(entry);
      a = f64x2.sub(a, f64x2.mul(weight, v128.load(known, 0)));
      b = f64x2.sub(b, f64x2.mul(weight, v128.load(known, 16)));
      c = f64x2.sub(c, f64x2.mul(weight, v128.load(known, 32)));
      d = f64x2.sub(d, f64x2.mul(weight, v128.load(known, 48)));
      e = f64x2.sub(e, f64x2.mul(weight, v128.load(known, 64)));
      f = f64x2.sub(f, f64x2.mul(weight, v128.load(known, 80)));
      g = f64x2.sub(g, f64x2.mul(weight, v128.load(known, 96)));
      h = f64x2.sub(h, f64x2.mul(weight, v128.load(known, 112)));
    }
    const pivot = v128.load64_splat(entry);
    entry += 8;
    v128.store(own, f64x2.div(a, pivot), 0);
    v128.store(own, f64x2.div(b, pivot), 16);
    v128.store(own, f64x2.div(c, pivot), 32);
    v128.store(own, f64x2.div(d, pivot), 48);
    v128.store(own, f64x2.div(e, pivot), 64);
    v128.store(own, f64x2.div(f, pivot), 80);
    v128.store(own, f64x2.div(g, pivot), 96);
    v128.store(own, f64x2.div(h, pivot), 112);
  }
}
