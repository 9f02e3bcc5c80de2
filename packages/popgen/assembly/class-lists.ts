// Lists of the samples that share a call, and sums over them. Every usize is an address.
//
// A table has a row of doubles for each sample, `width` long, which is a multiple of 6.

/**
 * Lists the samples whose 2-bit call is `code`, and returns how many. `lookup` has, for each byte,
 * the samples that its set bits stand for: bit 2j for sample j, and bit 2j + 1 for sample 8 + j.
 * Up to 8 entries beyond the end are written over.
 */
export function listClass(row: usize, samples: i32, code: u32, lookup: usize, list: usize): i32 {
  const pattern = ~(code * 0x55555555);
  const four = i32x4.splat(4);
  const twelve = i32x4.splat(12);
  let first = i32x4.splat(0);
  let end = list;
  for (let left = samples; left > 0; left -= 16, row += 4) {
    const same = load<u32>(row) ^ pattern;
    let hits = same & (same >> 1) & 0x55555555;
    if (left < 16) hits &= (1 << (2 * left)) - 1;
    hits |= hits >> 15;
    end = inline.always(listByte(hits & 255, first, lookup, end));
    first = i32x4.add(first, four);
    end = inline.always(listByte((hits >> 8) & 255, first, lookup, end));
    first = i32x4.add(first, twelve);
  }
  return <i32>((end - list) >> 2);
}

function listByte(bits: u32, first: v128, lookup: usize, end: usize): usize {
  v128.store(end, i32x4.add(first, v128.load(lookup + 32 * bits)));
  v128.store(end, i32x4.add(first, v128.load(lookup + 32 * bits, 16)), 16);
  return end + 4 * popcnt(bits);
}

/** Stores the sum of the listed rows. */
export function sumRows(table: usize, width: i32, list: usize, count: i32, sums: usize): void {
  const stride = <usize>width * 8;
  const end = list + 4 * <usize>count;
  for (let column: usize = 0; column < stride; column += 48) {
    let a = f64x2.splat(0);
    let b = a;
    let c = a;
    for (let entry = list; entry < end; entry += 4) {
      const at = table + column + stride * load<u32>(entry);
      a = f64x2.add(a, v128.load(at));
      b = f64x2.add(b, v128.load(at, 16));
      c = f64x2.add(c, v128.load(at, 32));
    }
    v128.store(sums + column, a);
    v128.store(sums + column, b, 16);
    v128.store(sums + column, c, 32);
  }
}

/** Adds `terms` to each listed row. */
export function addToRows(table: usize, width: i32, list: usize, count: i32, terms: usize): void {
  const stride = <usize>width * 8;
  const end = list + 4 * <usize>count;
  for (let column: usize = 0; column < stride; column += 48) {
    const a = v128.load(terms + column);
    const b = v128.load(terms + column, 16);
    const c = v128.load(terms + column, 32);
    for (let entry = list; entry < end; entry += 4) {
      const at = table + column + stride * load<u32>(entry);
      v128.store(at, f64x2.add(a, v128.load(at)));
      v128.store(at, f64x2.add(b, v128.load(at, 16)), 16);
      v128.store(at, f64x2.add(c, v128.load(at, 32)), 32);
    }
  }
}
