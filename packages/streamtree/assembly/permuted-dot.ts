function twoAt(row: usize, place: usize): v128 {
  const first = v128.load64_zero(row + ((<usize>load<u16>(place, 0)) << 3));
  return v128.load64_lane(row + ((<usize>load<u16>(place, 2)) << 3), first, 1);
}

/**
 * For each of `count` orders, the sum over pairs of square[order[i]][order[j]] times a fixed value.
 * A row of the square serves every order while it is in the nearest cache, since it is read at
 * random; `inverses` says where each order has put it.
 */
export function permutedDots(
  square: usize,
  fixed: usize,
  orders: usize,
  inverses: usize,
  sums: usize,
  n: usize,
  count: usize,
): void {
  memory.fill(sums, 0, count << 3);
  for (let site: usize = 0; site < n; site++) {
    const row = square + ((site * n) << 3);
    for (let k: usize = 0; k < count; k++) {
      const i = <usize>load<u16>(inverses + ((site * count + k) << 1));
      const end = orders + (((k + 1) * n) << 1);
      let place = orders + ((k * n + i + 1) << 1);
      let value = fixed + ((i * (2 * n - i - 1)) << 2);
      let even = f64x2.splat(0);
      let odd = f64x2.splat(0);
      for (; place + 16 <= end; place += 16, value += 64) {
        const a = f64x2.mul(inline.always(twoAt(row, place)), v128.load(value, 0));
        const b = f64x2.mul(inline.always(twoAt(row, place + 4)), v128.load(value, 16));
        const c = f64x2.mul(inline.always(twoAt(row, place + 8)), v128.load(value, 32));
        const d = f64x2.mul(inline.always(twoAt(row, place + 12)), v128.load(value, 48));
        even = f64x2.add(even, f64x2.add(a, b));
        odd = f64x2.add(odd, f64x2.add(c, d));
      }
      even = f64x2.add(even, odd);
      let sum = f64x2.extract_lane(even, 0) + f64x2.extract_lane(even, 1);
      for (; place < end; place += 2, value += 8) {
        sum += load<f64>(row + ((<usize>load<u16>(place)) << 3)) * load<f64>(value);
      }
      store<f64>(sums + (k << 3), load<f64>(sums + (k << 3)) + sum);
    }
  }
}
