// Reads the tools' results without the product's own readers.
import assert from 'node:assert/strict';

export function assertClose(actual, expected, tolerance = 1e-12, what = '') {
  if (Number.isNaN(expected))
    return assert.ok(Number.isNaN(actual), `${what} ${actual} is not NaN`);
  assert.ok(Math.abs(actual - expected) <= tolerance, `${what} ${actual} is not ${expected}`);
}

export function assertAllClose(actual, expected, tolerance) {
  assert.equal(actual.length, expected.length);
  expected.forEach((value, i) => assertClose(actual[i], value, tolerance, `[${i}]`));
}

export function assertRelativelyClose(actual, expected, tolerance) {
  assert.equal(actual.length, expected.length);
  expected.forEach((value, i) =>
    assertClose(actual[i], value, tolerance * Math.abs(value), `[${i}]`),
  );
}

export const cellsOf = (text) =>
  text
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => line.split('\t'));

export function recordsOf(text) {
  const [header, ...rows] = cellsOf(text);
  return rows.map((row) => Object.fromEntries(header.map((name, i) => [name, row[i]])));
}

export function matrixOf(text) {
  const [[corner, ...names], ...rows] = cellsOf(text);
  assert.equal(corner, '');
  assert.deepEqual(
    rows.map(([name]) => name),
    names,
  );
  const values = rows.flatMap((row) => row.slice(1).map(Number));
  return {
    names,
    values,
    get: (a, b) => values[names.indexOf(a) * names.length + names.indexOf(b)],
  };
}

export function networkOf(text) {
  const { features, thalweg } = JSON.parse(text);
  const ofType = (type) => features.filter(({ geometry }) => geometry.type === type);
  return {
    thalweg,
    features,
    reaches: ofType('LineString').map(({ properties }) => properties),
    sites: ofType('Point').map(({ properties }) => properties),
  };
}

/** A log that keeps what it is told. */
export function recordingLog() {
  const [notes, warnings] = [[], []];
  return { notes, warnings, note: (text) => notes.push(text), warn: (text) => warnings.push(text) };
}

/** An input that yields its content in chunks of this size. */
export function inputOf(content, chunkBytes = 1 << 16) {
  const bytes = Buffer.from(content);
  return {
    name: 'input',
    async *chunks() {
      for (let at = 0; at < bytes.length; at += chunkBytes)
        yield bytes.subarray(at, at + chunkBytes);
    },
  };
}
