// Damage of the kinds that editors, transfers and other programs do, and some that none does.

const WORDS = [
  ...['\t', '\n', '\r', '\r\n', ' ', ',', ';', ':', '/', '|', '.', '"', '#', '\0', '\uFEFF', 'é'],
  ...['0', '1', '2', '9', '-9', '-1', 'NA', '1e999', '2147483648', '9'.repeat(400), '__proto__'],
];

/** One to four changes. `words` are those of the format; `below(n)` draws from 0 to n − 1. */
export function mutate(original, words, below) {
  let bytes = Buffer.from(original);
  const pick = (items) => items[below(items.length)];
  const word = () => Buffer.from(pick(words.length > 0 && below(2) ? words : WORDS));
  const splice = (from, to, ...added) =>
    Buffer.concat([bytes.subarray(0, from), ...added, bytes.subarray(to)]);
  const around = (at, isEdge) => {
    let [from, to] = [at, at];
    while (from > 0 && !isEdge(bytes[from - 1])) from--;
    while (to < bytes.length && !isEdge(bytes[to])) to++;
    return [from, to];
  };
  const lineAt = (at) => around(at, (byte) => byte === 10);
  const changes = [
    (at) => splice(at, at + 1, Buffer.of(below(256))),
    (at) => splice(at, at + 1, Buffer.of(bytes[at] ^ (1 << below(8)))),
    (at) => splice(at, at + 1, Buffer.of(pick(bytes))),
    (at) => splice(at, at + 1, word()),
    (at) => splice(at, at, word()),
    (at) => splice(...around(at, (byte) => byte <= 32), word()),
    (at) => splice(at, at + 1 + below(8)),
    (at) => splice(at, bytes.length),
    (at) => splice(at, at, bytes.subarray(below(bytes.length + 1)).subarray(0, below(40))),
    (at) => splice(at, at, ...Array(1 << below(9)).fill(bytes.subarray(at, at + 1 + below(8)))),
    (at) => splice(...lineAt(at)),
    (at) => splice(...lineAt(at), bytes.subarray(...lineAt(below(bytes.length + 1)))),
  ];
  for (let left = below(2) ? 1 : 2 + below(3); left > 0; left--) {
    bytes = pick(changes)(below(bytes.length + 1));
  }
  return bytes;
}
