// The cubic steps of a symmetric eigendecomposition. Every usize is an address.

/**
 * Subtracts vwᵀ + wvᵀ from the first rows of a lower triangle, and in the same pass over memory
 * adds the result times u to p. Rows 2r and 2r + 1 both hold 2r + 2 cells.
 */
export function updateAndMultiply(
  triangle: usize,
  rows: i32,
  v: usize,
  w: usize,
  u: usize,
  p: usize,
): void {
  let upper = triangle;
  for (let i: usize = 0; i < 8 * <usize>rows; i += 16) {
    const lower = upper + i + 16;
    const v0 = v128.load64_splat(v + i);
    const v1 = v128.load64_splat(v + i, 8);
    const w0 = v128.load64_splat(w + i);
    const w1 = v128.load64_splat(w + i, 8);
    const u0 = v128.load64_splat(u + i);
    const u1 = v128.load64_splat(u + i, 8);
    let sum0 = f64x2.splat(0);
    let sum1 = sum0;
    for (let j: usize = 0; ; j += 16) {
      const vj = v128.load(v + j);
      const wj = v128.load(w + j);
      const a = f64x2.sub(v128.load(upper + j), f64x2.add(f64x2.mul(v0, wj), f64x2.mul(w0, vj)));
      const b = f64x2.sub(v128.load(lower + j), f64x2.add(f64x2.mul(v1, wj), f64x2.mul(w1, vj)));
      v128.store(upper + j, a);
      v128.store(lower + j, b);
      const uj = v128.load(u + j);
      sum0 = f64x2.add(sum0, f64x2.mul(a, uj));
      sum1 = f64x2.add(sum1, f64x2.mul(b, uj));
      // The square on the diagonal is held whole, so it has no mirror image to add.
      if (j == i) break;
      v128.store(p + j, f64x2.add(v128.load(p + j), f64x2.add(f64x2.mul(a, u0), f64x2.mul(b, u1))));
    }
    store<f64>(p + i, f64x2.extract_lane(sum0, 0) + f64x2.extract_lane(sum0, 1));
    store<f64>(p + i, f64x2.extract_lane(sum1, 0) + f64x2.extract_lane(sum1, 1), 8);
    upper = lower + i + 16;
  }
}

// A panel is eight vectors side by side: a row of 64 bytes for each coordinate.

function rotatePair(at: usize, carried: v128, cosine: v128, sine: v128): v128 {
  const y = v128.load(at);
  v128.store(at, f64x2.add(f64x2.mul(sine, y), f64x2.mul(cosine, carried)), 64);
  return f64x2.sub(f64x2.mul(cosine, y), f64x2.mul(sine, carried));
}

/** Undoes a sweep over the rows from `first` to `last`. `turns` has each row's cosine and sine. */
export function unsweep(panel: usize, first: i32, last: i32, turns: usize): void {
  let at = panel + 64 * <usize>last;
  let a = v128.load(at);
  let b = v128.load(at, 16);
  let c = v128.load(at, 32);
  let d = v128.load(at, 48);
  for (let row = last - 1; row >= first; row--) {
    at -= 64;
    const cosine = v128.load64_splat(turns + 16 * <usize>row);
    const sine = v128.load64_splat(turns + 16 * <usize>row, 8);
    a = inline.always(rotatePair(at, a, cosine, sine));
    b = inline.always(rotatePair(at + 16, b, cosine, sine));
    c = inline.always(rotatePair(at + 32, c, cosine, sine));
    d = inline.always(rotatePair(at + 48, d, cosine, sine));
  }
  v128.store(at, a);
  v128.store(at, b, 16);
  v128.store(at, c, 32);
  v128.store(at, d, 48);
}

/** Multiplies the first rows of a panel by I − uuᵀ. */
export function reflect(panel: usize, rows: i32, u: usize): void {
  const end = u + 8 * <usize>rows;
  let a = f64x2.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (let entry = u, at = panel; entry < end; entry += 8, at += 64) {
    const weight = v128.load64_splat(entry);
    a = f64x2.add(a, f64x2.mul(weight, v128.load(at)));
    b = f64x2.add(b, f64x2.mul(weight, v128.load(at, 16)));
    c = f64x2.add(c, f64x2.mul(weight, v128.load(at, 32)));
    d = f64x2.add(d, f64x2.mul(weight, v128.load(at, 48)));
  }
  for (let entry = u, at = panel; entry < end; entry += 8, at += 64) {
    const weight = v128.load64_splat(entry);
    v128.store(at, f64x2.sub(v128.load(at), f64x2.mul(weight, a)));
    v128.store(at, f64x2.sub(v128.load(at, 16), f64x2.mul(weight, b)), 16);
    v128.store(at, f64x2.sub(v128.load(at, 32), f64x2.mul(weight, c)), 32);
    v128.store(at, f64x2.sub(v128.load(at, 48), f64x2.mul(weight, d)), 48);
  }
}
