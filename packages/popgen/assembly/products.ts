// Adds a block of loci to the products of every pair of samples. Every usize is an address.
//
// `rows` has a row of 2-bit calls for each locus. Four samples, a byte of such a row, make a quad.
// `tiles` has 4 × 4 sums for each quad and each quad up to it.

/** For each 64 loci, a quad has 64 bytes: by sample, a bit for homozygotes and a bit for dosage 2. */
export function makePlanes(rows: usize, rowBytes: i32, loci: i32, quads: i32, planes: usize): void {
  const stride = <usize>rowBytes;
  for (let locus: usize = 0; locus < <usize>loci; locus += 16) {
    for (let quad: usize = 0; quad < <usize>quads; quad++) {
      let low: u64 = 0;
      let high: u64 = 0;
      let at = rows + (locus + 7) * stride + quad;
      for (let i = 0; i < 8; i++, at -= stride) {
        low = (low << 8) | (<u64>load<u8>(at));
        high = (high << 8) | (<u64>load<u8>(at + 8 * stride));
      }
      let bytes = i64x2.replace_lane(i64x2.splat(low), 1, high);
      const start = planes + quad * <usize>loci + (locus & ~63) + ((locus & 63) >> 3);
      for (let sample = 3; sample >= 0; sample--) {
        store<u16>(start + 16 * sample, i8x16.bitmask(bytes), 8);
        bytes = i8x16.add(bytes, bytes);
        store<u16>(start + 16 * sample, ~i8x16.bitmask(bytes));
        bytes = i8x16.add(bytes, bytes);
      }
    }
  }
}

/** Over 64 loci, the sum of the products of two samples' dosages less one. */
function agreement(homozygous: u64, two: u64, other: usize): i64 {
  const both = homozygous & load<u64>(other);
  return popcnt(both) - (popcnt(both & (two ^ load<u64>(other, 8))) << 1);
}

/** The row of tiles of one quad, from planes. `loci` is a multiple of 64. */
export function addCounts(planes: usize, loci: i32, quad: i32, tiles: usize): void {
  const length = <usize>loci;
  const own = planes + <usize>quad * length;
  for (let other = planes; other <= own; other += length) {
    for (let sample: usize = 0; sample < 4; sample++, tiles += 32) {
      let a: i64 = 0;
      let b: i64 = 0;
      let c: i64 = 0;
      let d: i64 = 0;
      const apart = own + 16 * sample - other;
      for (let at = other, end = other + length; at < end; at += 64) {
        const homozygous = load<u64>(at + apart);
        const two = load<u64>(at + apart, 8);
        a += inline.always(agreement(homozygous, two, at));
        b += inline.always(agreement(homozygous, two, at + 16));
        c += inline.always(agreement(homozygous, two, at + 32));
        d += inline.always(agreement(homozygous, two, at + 48));
      }
      store<f64>(tiles, load<f64>(tiles) + <f64>a);
      store<f64>(tiles, load<f64>(tiles, 8) + <f64>b, 8);
      store<f64>(tiles, load<f64>(tiles, 16) + <f64>c, 16);
      store<f64>(tiles, load<f64>(tiles, 24) + <f64>d, 24);
    }
  }
}

/** For each locus, a quad has its four numbers. `values` has the number for each code of each locus. */
export function makePanels(
  rows: usize,
  rowBytes: i32,
  loci: i32,
  quads: i32,
  values: usize,
  panels: usize,
): void {
  for (let quad = 0; quad < quads; quad++) {
    for (let locus = 0; locus < loci; locus++, panels += 32) {
      const codes = <usize>load<u8>(rows + locus * rowBytes + quad);
      const table = values + 32 * locus;
      store<f64>(panels, load<f64>(table + ((codes << 3) & 24)));
      store<f64>(panels, load<f64>(table + ((codes << 1) & 24)), 8);
      store<f64>(panels, load<f64>(table + ((codes >> 1) & 24)), 16);
      store<f64>(panels, load<f64>(table + ((codes >> 3) & 24)), 24);
    }
  }
}

function addFour(at: usize, left: v128, right: v128): void {
  v128.store(at, f64x2.add(v128.load(at), left));
  v128.store(at, f64x2.add(v128.load(at, 16), right), 16);
}

/** The row of tiles of one quad, from panels. */
export function addProducts(panels: usize, loci: i32, quad: i32, tiles: usize): void {
  const length = <usize>loci * 32;
  const own = panels + <usize>quad * length;
  for (let other = panels; other <= own; tiles += 128) {
    let a0 = f64x2.splat(0);
    let a1 = a0;
    let b0 = a0;
    let b1 = a0;
    let c0 = a0;
    let c1 = a0;
    let d0 = a0;
    let d1 = a0;
    for (let at = own, end = own + length; at < end; at += 32, other += 32) {
      const left = v128.load(other);
      const right = v128.load(other, 16);
      let value = v128.load64_splat(at);
      a0 = f64x2.add(a0, f64x2.mul(value, left));
      a1 = f64x2.add(a1, f64x2.mul(value, right));
      value = v128.load64_splat(at, 8);
      b0 = f64x2.add(b0, f64x2.mul(value, left));
      b1 = f64x2.add(b1, f64x2.mul(value, right));
      value = v128.load64_splat(at, 16);
      c0 = f64x2.add(c0, f64x2.mul(value, left));
      c1 = f64x2.add(c1, f64x2.mul(value, right));
      value = v128.load64_splat(at, 24);
      d0 = f64x2.add(d0, f64x2.mul(value, left));
      d1 = f64x2.add(d1, f64x2.mul(value, right));
    }
    addFour(tiles, a0, a1);
    addFour(tiles + 32, b0, b1);
    addFour(tiles + 64, c0, c1);
    addFour(tiles + 96, d0, d1);
  }
}
