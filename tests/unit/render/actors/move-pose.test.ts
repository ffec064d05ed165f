import { expect, test } from "vitest";
import { packCommand } from "../../../../src/flight/command.ts";
import { CATCH, isOnEdge } from "../../../../src/flight/moves/roll.ts";
import { PlaneActor } from "../../../../src/render/actors/plane-actor.ts";
import type { Instance } from "../../../../src/render/instances/instance.ts";
import { fixtureFlight } from "../../flight/fixtures.ts";

test("wherever a roll is caught, the wings are drawn upright while the collider is, with no jump", () => {
  for (let gap = CATCH.earliest; gap <= CATCH.latest; gap++) {
    const flight = fixtureFlight([]);
    const actor = new PlaneActor(flight);
    let last = 0;
    const add = ({ roll }: Instance): boolean => {
      const { plane } = flight;
      const where = `gap ${gap}, tick ${plane.tick}`;
      expect(Math.cos(roll - last), where).toBeGreaterThan(Math.cos(0.7));
      if (isOnEdge(plane) && plane.rollAge > gap + 8)
        expect(Math.abs(Math.sin(roll)), where).toBeGreaterThan(0.9);
      last = roll;
      return true;
    };
    for (let tick = 0; tick < 180; tick++) {
      flight.step(packCommand(0, 0, tick === 0 || tick === gap));
      actor.update(1, 1 / 60);
      actor.addBody({ add });
    }
    expect(Math.cos(last)).toBeGreaterThan(0.99);
  }
});
