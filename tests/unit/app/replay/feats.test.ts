import { expect, test } from "vitest";
import { bestFeat, type Feat, featOf } from "../../../../src/app/replay/feats.ts";
import { packCommand } from "../../../../src/flight/command.ts";
import { fixtureFlight } from "../../flight/fixtures.ts";

test("a move is a better feat than any pass, and names the chain that it makes", () => {
  const walls = (x: number, depth: number): object[] =>
    [-1, 1].map((side) => ({ block: [6, 40, depth], at: [side * (x + 3), 0, 24] }));
  const flight = fixtureFlight([{ things: walls(2.5, 2) }, { things: walls(1.4, 18) }]);
  const feats: (Feat | null)[] = [];
  while (flight.plane.z < 96 && !flight.crashedInto) {
    flight.step(packCommand(0, 0, [100, 110].includes(flight.plane.tick)));
    feats.push(featOf(flight));
  }
  expect(bestFeat(feats.filter((feat) => feat !== null))?.caption).toBe("Knife-edge! Paper Cut");
});
