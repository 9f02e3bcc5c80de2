import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAllClose } from '../../../test/support/results.js';
import { minimise } from '../dist/index.js';

const EFFORT = { tolerance: 1e-14, mostSteps: 500 };

function lowestPoint(start, valueAndGradient) {
  const point = Float64Array.from(start);
  const objective = (at, gradient) => {
    const [value, ...slopes] = valueAndGradient(...at);
    gradient.set(slopes);
    return value;
  };
  assert.equal(minimise(objective, point, EFFORT), valueAndGradient(...point)[0]);
  return point;
}

test("it follows Rosenbrock's valley", () => {
  const valley = (x, y) => [
    (1 - x) ** 2 + 100 * (y - x * x) ** 2,
    -2 * (1 - x) - 400 * x * (y - x * x),
    200 * (y - x * x),
  ];
  assertAllClose(lowestPoint([-1.2, 1], valley), [1, 1], 1e-6);
});

test('it follows a kink', () => {
  const crease = (x, y) => [
    (x - 2) ** 2 + 5 * Math.abs(y - x),
    2 * (x - 2) - 5 * Math.sign(y - x),
    5 * Math.sign(y - x),
  ];
  assertAllClose(lowestPoint([-1, 0.3], crease), [2, 2], 1e-4);
});

test('it keeps out of points to avoid, and stays where there is no slope', () => {
  assertAllClose(
    lowestPoint([3], (x) => (x <= 0 ? [Infinity, 0] : [x - Math.log(x) / 100, 1 - 0.01 / x])),
    [0.01],
    1e-6,
  );
  assert.deepEqual([...lowestPoint([3], () => [1, 0])], [3]);
});
