/** Four running sums, since V8 neither unrolls nor overlaps the additions. */
export function dot(a: Float64Array, b: Float64Array, length = a.length): number {
  let sum0 = 0;
  let sum1 = 0;
  let sum2 = 0;
  let sum3 = 0;
  let i = 0;
  for (const end = length - 3; i < end; i += 4) {
    sum0 += a[i] * b[i];
    sum1 += a[i + 1] * b[i + 1];
    sum2 += a[i + 2] * b[i + 2];
    sum3 += a[i + 3] * b[i + 3];
  }
  for (; i < length; i++) sum0 += a[i] * b[i];
  return sum0 + sum1 + sum2 + sum3;
}
