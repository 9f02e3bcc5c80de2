// A river small enough to work out by hand. Reach ids and km:
//
//   A (0, 0) --1: 10-- + --2: 20-- B ==3: 5== + --5: 1-- C (0.4, 0)
//                      |             ==4: 8==
//                    6: 7
//                      |
//                      D --7: 3-- (a dead end)
//
// Reaches 3 and 4 are the two channels of a braid. Reach 2 has a dam.

export const line = (properties, ...coordinates) => ({
  type: 'Feature',
  properties,
  geometry: { type: 'LineString', coordinates },
});

export const collection = (features) => ({ type: 'FeatureCollection', features });

export const tsv = (...rows) => rows.map((row) => `${row.replaceAll(' ', '\t')}\n`).join('');

const reach = (id, km, ...coordinates) =>
  line(
    { HYRIV_ID: id, LENGTH_KM: km, DAMS: +(id === 2), CODE: `r${id}`, OTHER_KM: id === 3 ? 9 : km },
    ...coordinates,
  );

export const RIVERS = collection([
  reach(1, 10, [0, 0], [0.1, 0]),
  reach(2, 20, [0.1, 0], [0.2, 0]),
  reach(4, 8, [0.2, 0], [0.25, -0.02], [0.3, 0]),
  reach(3, 5, [0.3, 0], [0.2, 0]),
  reach(5, 1, [0.3, 0], [0.4, 0]),
  reach(6, 7, [0.1, -0.1], [0.1, 0]),
  reach(7, 3, [0.1, -0.1], [0.2, -0.1]),
]);

export function vcf(samples, ...records) {
  const header = `#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT ${samples}`;
  const rows = records.map((record) => record.replace(/^(\S+ \S+) /, '$1 . A C,G . PASS . GT '));
  return tsv('##fileformat=VCFv4.2', header, ...rows);
}

export const TOY_FILES = {
  'rivers.geojson': RIVERS,
  'fish.coords': tsv(
    'sample lat long',
    'a1 0.001 0',
    'a2 -0.001 0',
    'b1 0 0.2',
    'b2 0.001 0.18',
    'c1 0 0.4',
    'd1 -0.1 0.1',
  ),
  'fish.popmap': tsv('a1 A', 'a2 A', 'b1 B', 'b2 B', 'c1 C', 'd1 D'),
  // The edges from A, to B, from B to C and to D are worth 1, 2, 3 and 4.
  'gen.tsv': tsv(' A B C D', 'A 0 3 6 5', 'B 3 0 3 6', 'C 6 3 0 9', 'D 5 6 9 0'),
};

export const MAKE_NETWORK =
  'st-network rivers.geojson --coords fish.coords --popmap fish.popmap -q';
