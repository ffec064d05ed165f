import { describe, expect, it } from "vitest";
import { readUnfinishedRun, restoreFlight } from "../../../../src/app/save/unfinished-run.ts";
import { RUN_KEY, UnfinishedRunStore } from "../../../../src/app/save/unfinished-run-store.ts";
import { City } from "../../../../src/city/city.ts";
import { Autopilot } from "../../../../src/flight/autopilot.ts";
import { NEUTRAL_COMMAND } from "../../../../src/flight/command.ts";
import { Flight } from "../../../../src/flight/flight.ts";
import { Recorder } from "../../../../src/flight/replay/replay.ts";
import { encodeReplay } from "../../../../src/flight/replay/replay-text.ts";
import { STANDARD_TUNING } from "../../../../src/flight/tuning.ts";
import { loadCatalogue } from "../../../../tools/content/catalogue.ts";
import sample from "../../../samples/saved-run-1.json" with { type: "json" };
import { openSaveStore } from "./fake-storage.ts";

const city = new City({ seed: sample.seed }, await loadCatalogue());
const restore = (saved: object) =>
  restoreFlight(readUnfinishedRun(JSON.stringify(saved)), city, STANDARD_TUNING);
const standingOf = ({ score, multiplier, tornWing, hasShield, tally }: Flight) => ({
  score,
  multiplier,
  tornWing,
  hasShield,
  tally,
});

function flyAndSave() {
  const flight = new Flight(city, { start: 0, immortal: false, tuning: STANDARD_TUNING });
  const [pilot, recorder] = [new Autopilot(flight), new Recorder()];
  while (flight.plane.tick < 900) {
    const command = pilot.command();
    flight.step(command);
    recorder.record(command);
  }
  const saved = { ...sample, distance: flight.plane.z, standing: standingOf(flight) };
  return { flight, saved, replay: recorder.replayOf(flight) };
}

describe("a saved run", () => {
  const { flight, saved, replay } = flyAndSave();

  it("of version 1 is restored with its distance and score", () => {
    expect(restore(sample).flight).toMatchObject({
      score: 89,
      plane: { z: sample.distance },
      tally: { rolls: 1 },
    });
  });

  it("of version 1 continues in open air, at any distance in any stretch", () => {
    const blocked = [];
    for (let distance = 100; distance < 8000; distance += 37) {
      const { flight: continued } = restore({ ...sample, distance });
      expect(continued.plane.z).toBe(distance);
      expect(continued.plane.y).toBeLessThan(city.route.ceiling(distance));
      if (continued.collisionWorld.hit(continued.plane, continued.tuning, 1)) blocked.push(distance);
    }
    expect(blocked).toEqual([]);
  });

  it("is replayed to exactly the tick at which it was saved", () => {
    const restored = restore({ ...saved, replay: encodeReplay(replay) });
    expect(restored.flight.plane).toEqual(flight.plane);
    expect(standingOf(restored.flight)).toEqual(saved.standing);
    expect(restored.flown).toEqual(replay.commands);
  });

  it.each([
    ["was too long to record", { commands: null }],
    ["was flown under other rules", { rules: 1 }],
    ["has commands that lead elsewhere", { commands: [NEUTRAL_COMMAND] }],
  ])("keeps its distance and all it earned if it %s", (_why, change) => {
    const standing = { ...saved.standing, multiplier: 3, tornWing: -1 };
    const restored = restore({ ...saved, standing, replay: encodeReplay({ ...replay, ...change }) });
    expect(standing.tally.stars).toBeGreaterThan(0);
    expect(standingOf(restored.flight)).toEqual(standing);
    expect(restored).toMatchObject({
      flown: null,
      flight: { isInvulnerable: true, plane: { z: saved.distance } },
    });
  });
});

describe("the unfinished-run store", () => {
  it("backs up an unreadable run, and shows one notice", () => {
    const stored = new Map([[RUN_KEY, '{"version":2}']]);
    const { saveStore, notices } = openSaveStore(stored);
    const runStore = new UnfinishedRunStore(saveStore.storage, (text) => notices.push(text));
    expect([runStore.read(), runStore.read(), notices.length]).toEqual([null, null, 1]);
    expect([...stored]).toEqual([[`${RUN_KEY}.kept`, '{"version":2}']]);
  });

  it("is not emptied by the end of another tab's run", () => {
    const runStore = new UnfinishedRunStore(openSaveStore(new Map()).saveStore.storage, () => {});
    runStore.write(sample);
    runStore.clear("other");
    expect(runStore.read()).toMatchObject(sample);
    runStore.clear(sample.id);
    expect(runStore.read()).toBeNull();
  });
});
