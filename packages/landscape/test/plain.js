// Every step listed, Floyd-Warshall, and a dense pseudo-inverse.
import { Matrix, solve } from 'ml-matrix';

export const COSTS = {
  mean: (a, b) => (a + b) / 2,
  destination: (a, b) => b,
  makurhini: (a, b, from, to) => (to > from ? b : a),
  min: (a, b) => Math.min(a, b),
  max: (a, b) => Math.max(a, b),
  '1/sqrt(prod(x))': (a, b) => Math.sqrt(a * b),
  '1/(x[1] + 3*x[2])': (a, b) => a + 3 * b,
};

function plainLength({ transform: t, isLonLat }, [c1, r1], [c2, r2]) {
  if (!isLonLat)
    return Math.hypot((c1 - c2) * t[1] + (r1 - r2) * t[2], (c1 - c2) * t[4] + (r1 - r2) * t[5]);
  const [a, b] = [
    [c1, r1],
    [c2, r2],
  ].map(([column, row]) => {
    const [long, lat] = [t[0] + (column + 0.5) * t[1], t[3] + (row + 0.5) * t[5]].map(
      (d) => (d * Math.PI) / 180,
    );
    return [Math.cos(lat) * Math.cos(long), Math.cos(lat) * Math.sin(long), Math.sin(lat)];
  });
  return 2 * 6371008.8 * Math.asin(Math.hypot(...a.map((value, i) => value - b[i])) / 2);
}

/** Each step in each direction, as [from, to, cost]. */
export function plainSteps({ grid, resistance, neighbours, cost }) {
  const isGlobal = grid.isLonLat && Math.abs(grid.width * grid.transform[1] - 360) < 1e-9;
  const open = [...resistance.keys()].filter((cell) => resistance[cell] > 0);
  const placeOf = (cell) => [cell % grid.width, Math.floor(cell / grid.width)];
  const squares = { 4: [1], 8: [1, 2], 16: [1, 2, 5] }[neighbours];
  return open.flatMap((from) =>
    open.flatMap((to) => {
      const [a, b] = [placeOf(from), placeOf(to)];
      const apart = Math.abs(a[0] - b[0]);
      const across = isGlobal ? Math.min(apart, grid.width - apart) : apart;
      if (!squares.includes(across ** 2 + (a[1] - b[1]) ** 2)) return [];
      return [
        [
          from,
          to,
          plainLength(grid, a, b) * COSTS[cost](resistance[from], resistance[to], from, to),
        ],
      ];
    }),
  );
}

function allPairs(size, steps) {
  const d = Array.from({ length: size }, (_, i) =>
    new Float64Array(size).fill(Infinity).fill(0, i, i + 1),
  );
  for (const [from, to, cost] of steps) d[from][to] = Math.min(d[from][to], cost);
  for (let k = 0; k < size; k++)
    for (const row of d) for (let j = 0; j < size; j++) row[j] = Math.min(row[j], row[k] + d[k][j]);
  return d;
}

export function plainLeastCosts(surface, patchCells) {
  const d = allPairs(surface.resistance.length, plainSteps(surface));
  return patchCells.flatMap((from) =>
    patchCells.map((to) => Math.min(...[...from].flatMap((a) => [...to].map((b) => d[a][b])))),
  );
}

/** Solves each pair by itself. */
export function plainCircuit(surface, patchCells) {
  let nodeOf = [...surface.resistance.keys()];
  for (const cells of patchCells) {
    const merged = [...cells].map((cell) => nodeOf[cell]);
    nodeOf = nodeOf.map((node) => (merged.includes(node) ? merged[0] : node));
  }
  const steps = plainSteps(surface).map(([from, to, cost]) => [nodeOf[from], nodeOf[to], cost]);
  const d = allPairs(nodeOf.length, steps);
  const through = nodeOf.map(() => 0);
  const [resistances, commutes] = [[], []];
  for (const [i, first] of patchCells.entries()) {
    for (const [j, second] of patchCells.entries()) {
      const [source, ground] = [nodeOf[first[0]], nodeOf[second[0]]];
      const isJoined = first.length > 0 && second.length > 0 && d[source][ground] < Infinity;
      if (!isJoined || source === ground) {
        for (const list of [resistances, commutes]) list.push(isJoined ? 0 : Infinity);
        continue;
      }
      if (j < i) {
        for (const list of [resistances, commutes]) list.push(list[j * patchCells.length + i]);
        continue;
      }
      const own = steps.filter(([from]) => d[source][from] < Infinity);
      const free = [...new Set(own.map(([from]) => from))].filter((node) => node !== ground);
      const laplacian = Matrix.zeros(free.length, free.length);
      for (const [from, to, cost] of own) {
        const [a, b] = [free.indexOf(from), free.indexOf(to)];
        if (a < 0 || a === b) continue;
        laplacian.set(a, a, laplacian.get(a, a) + 1 / cost);
        if (b >= 0) laplacian.set(a, b, laplacian.get(a, b) - 1 / cost);
      }
      const volts = solve(
        laplacian,
        Matrix.columnVector(free.map((node) => +(node === source))),
      ).to1DArray();
      const at = (node) => volts[free.indexOf(node)] ?? 0;
      resistances.push(at(source));
      commutes.push(at(source) * own.reduce((sum, [, , cost]) => sum + 1 / cost, 0));
      for (const [from, to, cost] of own) through[to] += Math.max(0, at(from) - at(to)) / cost;
      through[source] += 1;
    }
  }
  const current = nodeOf.map((node, cell) => (surface.resistance[cell] > 0 ? through[node] : NaN));
  return { resistances, commutes, current };
}
