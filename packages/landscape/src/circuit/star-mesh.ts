const PANEL = 32;

/** A panel's rows, transposed and divided by the roots of their sums. */
let packed = new Float64Array(0);

/** Adds to each pair from `start` on the product of their packed rows, 2 × 4 pairs at a time. */
function updateRest(mesh: Float64Array, size: number, start: number, depth: number): void {
  const rows = packed;
  for (let i = start; i < size - 1; i += 2) {
    const a = i * depth;
    const b = a + depth;
    let j = i + 1;
    for (; j + 3 < size; j += 4) {
      let a0 = 0, a1 = 0, a2 = 0, a3 = 0, b0 = 0, b1 = 0, b2 = 0, b3 = 0; // prettier-ignore
      for (let k = 0, at = j * depth; k < depth; k++, at++) {
        const x = rows[a + k];
        const y = rows[b + k];
        const c0 = rows[at];
        const c1 = rows[at + depth];
        const c2 = rows[at + 2 * depth];
        const c3 = rows[at + 3 * depth];
        a0 += x * c0;
        a1 += x * c1;
        a2 += x * c2;
        a3 += x * c3;
        b0 += y * c0;
        b1 += y * c1;
        b2 += y * c2;
        b3 += y * c3;
      }
      const to = i * size + j;
      mesh[to] += a0;
      mesh[to + 1] += a1;
      mesh[to + 2] += a2;
      mesh[to + 3] += a3;
      mesh[to + size] += b0;
      mesh[to + size + 1] += b1;
      mesh[to + size + 2] += b2;
      mesh[to + size + 3] += b3;
    }
    for (; j < size; j++) {
      let first = 0;
      let second = 0;
      for (let k = 0; k < depth; k++) {
        first += rows[a + k] * rows[j * depth + k];
        second += rows[b + k] * rows[j * depth + k];
      }
      mesh[i * size + j] += first;
      mesh[(i + 1) * size + j] += second;
    }
  }
}

/**
 * Removes the first `count` nodes of a network by star-mesh transforms, which is Cholesky's
 * factorisation of its Laplacian. `mesh` holds conductances above its diagonal. A removed node's row
 * is left with its conductances to the later nodes, and their sum on the diagonal. Taking the pivot
 * as that sum needs no subtraction, so no contrast in resistance costs digits (Grassmann et al. 1985).
 */
export function removeNodes(mesh: Float64Array, size: number, count: number): void {
  if (packed.length < size * PANEL) packed = new Float64Array(2 * size * PANEL);
  const rows = packed;
  for (let start = 0; start < count; start += PANEL) {
    const depth = Math.min(PANEL, count - start);
    for (let done = 0; done < depth; done++) {
      const node = start + done;
      let sum = 0;
      for (let j = node + 1; j < size; j++) {
        let conductance = mesh[node * size + j];
        for (let k = 0; k < done; k++) conductance += rows[node * depth + k] * rows[j * depth + k];
        sum += mesh[node * size + j] = conductance;
      }
      mesh[node * size + node] = sum;
      const scale = sum > 0 ? 1 / Math.sqrt(sum) : 0;
      for (let j = node + 1; j < size; j++) rows[j * depth + done] = scale * mesh[node * size + j];
    }
    updateRest(mesh, size, start + depth, depth);
  }
}
