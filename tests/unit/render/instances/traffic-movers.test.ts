import { expect, test } from "vitest";
import { GOLDEN_RATIO } from "../../../../src/render/instances/thinning.ts";
import { vehicleSize } from "../../../../src/render/instances/traffic-movers.ts";

const RANKS = Array.from({ length: 400 }, (_, index) => index * GOLDEN_RATIO);
const shareDrawn = (distance: number): number =>
  RANKS.filter((rank) => vehicleSize(rank, distance, 1) > 0).length / RANKS.length;

test("traffic is whole nearby, and thins with distance without ending", () => {
  expect(RANKS.every((rank) => vehicleSize(rank, 100, 1) === 1)).toBe(true);
  expect(shareDrawn(300)).toBeLessThan(0.3);
  expect(shareDrawn(800)).toBeGreaterThan(0.04);
});

test("no vehicle changes size abruptly", () => {
  for (let distance = 0; distance < 960; distance++) {
    const changes = RANKS.map((rank) => vehicleSize(rank, distance + 1, 1) - vehicleSize(rank, distance, 1));
    expect(Math.max(...changes.map(Math.abs))).toBeLessThan(0.2);
  }
});
