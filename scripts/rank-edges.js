// Lists the edges of the fitted example with the largest genetic distance.
import { readFileSync } from 'node:fs';

const edges = new Map();
for (const { properties } of JSON.parse(readFileSync(process.argv[2], 'utf8')).features) {
  const { EDGE_ID: id, fittedD, LENGTH_KM, DAM } = properties;
  if (id === undefined) continue;
  const { km = 0, dams = 0 } = edges.get(id) ?? {};
  edges.set(id, { id, fittedD, km: km + LENGTH_KM, dams: dams + DAM });
}

const rows = [...edges.values()]
  .sort((a, b) => b.fittedD - a.fittedD)
  .slice(0, 5)
  .map(({ id, km, fittedD, dams }) => [
    id,
    km.toFixed(1),
    fittedD.toFixed(4),
    dams ? '<- the dam' : '',
  ]);
for (const row of [['EDGE_ID', 'km', 'fittedD'], ...rows]) {
  console.log(
    row
      .map((cell) => String(cell).padStart(8))
      .join(' ')
      .trimEnd(),
  );
}
