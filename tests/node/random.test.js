import assert from "node:assert/strict";
import { test } from "node:test";
import { randomBelow } from "../../www/views/list/random.js";

const groups = (items, key) =>
  [...new Set(items.map(key))].map((value) => [value, items.filter((item) => key(item) === value)]);

test("a random position takes every value equally often", (context) => {
  let next = 0n;
  context.mock.method(crypto, "getRandomValues", (words) => words.fill(next++));
  const drawn = Array.from({ length: 50 }, () => randomBelow(5n));
  assert.deepEqual(
    groups(drawn, Number).map(([value, times]) => [value, times.length]),
    [0, 1, 2, 3, 4].map((value) => [value, 10]),
  );
});
