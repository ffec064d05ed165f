import fc from "fast-check";
import { expect, test } from "vitest";
import { BoundedCache } from "../../../src/math/bounded-cache.ts";
import { hashText, Random } from "../../../src/math/random.ts";
import { clamp, gap, smoothstep, wrap } from "../../../src/math/scalar.ts";
import { type Point, point, sweepBox, sweepEllipsoid } from "../../../src/math/shapes.ts";
import { cosTurns, sinTurns, TURN } from "../../../src/math/trig.ts";

test("the portable sine and cosine are within 4e-6, near and far from zero", () => {
  let worst = 0;
  for (let turns = -2; turns < 2; turns += 1 / 1024) {
    for (const whole of [0, 100_000]) {
      const [sin, cos] = [sinTurns(turns + whole), cosTurns(turns + whole)];
      worst = Math.max(worst, Math.abs(sin - Math.sin(turns * TURN)), Math.abs(cos - Math.cos(turns * TURN)));
    }
  }
  expect(worst).toBeLessThan(4e-6);
});

test("scalar functions are correct inside and outside their ranges", () => {
  expect([-1, 0.5, 2].map((value) => clamp(value, 0, 1))).toEqual([0, 0.5, 1]);
  expect([-1, 0, 7, 12].map((value) => wrap(value, 6))).toEqual([5, 0, 1, 0]);
  expect([0, 3, 9].map((value) => smoothstep(4, 2, value))).toEqual([1, 0.5, 0]);
  expect([0, 3, 9].map((value) => gap(value, 2, 4))).toEqual([2, 0, 5]);
});

test("a random generator depends on all of its keys, and on nothing else", () => {
  const first = (...name: number[]): number => new Random(...name).next();
  expect(first(1, 2)).toBe(first(1, 2));
  expect(new Set([first(1, 2), first(2, 1), first(1, -2), first(1, 2, 0)]).size).toBe(4);
  expect(hashText("ab")).not.toBe(hashText("ba"));
});

test("every order of a shuffle is about as likely", () => {
  const random = new Random(1);
  const counts = new Map<string, number>();
  for (let draw = 0; draw < 6000; draw++) {
    const order = random.shuffled([1, 2, 3]).join("");
    counts.set(order, (counts.get(order) ?? 0) + 1);
  }
  expect(counts.size).toBe(6);
  for (const count of counts.values()) expect(Math.abs(count - 1000)).toBeLessThan(100);
});

test("a bounded cache evicts its oldest entry first", () => {
  const computed: number[] = [];
  const recent = new BoundedCache(2, (key) => computed.push(key));
  for (const key of [1, 2, 1, 3, 2, 1]) recent.get(key);
  expect(computed).toEqual([1, 2, 3, 1]);
});

test.each([
  ["box", sweepBox, (...parts: number[]) => Math.max(...parts.map(Math.abs))],
  ["ellipsoid", sweepEllipsoid, Math.hypot],
])("the swept %s test agrees with sampling the segment in small steps", (_, sweep, norm) => {
  const triple = (min: number, max: number): fc.Arbitrary<Point> =>
    fc.array(fc.integer({ min, max }), { minLength: 3, maxLength: 3 }).map((parts) => point(...parts));
  const agrees = fc.property(triple(-6, 6), triple(-9, 9), triple(1, 5), (start, step, half) => {
    let nearest = Infinity;
    for (let share = 0; share <= 1; share += 1 / 512) {
      const along = (axis: keyof Point): number => (start[axis] + step[axis] * share) / half[axis];
      nearest = Math.min(nearest, norm(along("x"), along("y"), along("z")));
    }
    return Math.abs(nearest - 1) < 0.02 || sweep(start, step, half) === nearest < 1;
  });
  fc.assert(agrees, { seed: 1, numRuns: 500 });
});
