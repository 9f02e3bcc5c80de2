import { removeNodes } from './star-mesh.js';

/**
 * Effective resistances in a connected network. Its nodes are removed and then put back in reverse.
 * A node with conductance d, shared as w, is 1/d + (Rw)ⱼ − wᵀRw/2 from node j. Unlike differences of
 * a grounded inverse, these terms are never much larger than their sum.
 */
function inOnePart(mesh: Float64Array, size: number): Float64Array {
  removeNodes(mesh, size, size - 1);
  const resistances = new Float64Array(size * size);
  const means = new Float64Array(size);
  for (let node = size - 2; node >= 0; node--) {
    const sum = mesh[node * size + node];
    let spread = 0;
    for (let i = node + 1; i < size; i++) {
      let total = 0;
      for (let j = node + 1; j < size; j++) {
        total += resistances[i * size + j] * mesh[node * size + j];
      }
      means[i] = total / sum;
      spread += (means[i] * mesh[node * size + i]) / sum;
    }
    for (let i = node + 1; i < size; i++) {
      resistances[node * size + i] = resistances[i * size + node] = 1 / sum + means[i] - spread / 2;
    }
  }
  return resistances;
}

/** Between all the nodes of a mesh, whose connected parts are given in rising order. */
export function effectiveResistances(
  mesh: Float64Array,
  size: number,
  parts: Iterable<readonly number[]>,
): Float64Array {
  const all = new Float64Array(size * size).fill(Infinity);
  for (const members of parts) {
    const n = members.length;
    const own = new Float64Array(n * n);
    members.forEach((a, i) => members.forEach((b, j) => (own[i * n + j] = mesh[a * size + b])));
    const found = inOnePart(own, n);
    members.forEach((a, i) => members.forEach((b, j) => (all[a * size + b] = found[i * n + j])));
  }
  return all;
}
