import { expect, it } from "vitest";
import { Recording } from "../../../../src/app/replay/recording.ts";
import { sourceOfChallenge, sourceOfRun } from "../../../../src/app/replay/replay-source.ts";
import { openChallenge } from "../../../../src/app/run/challenge-link.ts";
import { FlightDriver } from "../../../../src/app/run/flight-driver.ts";
import { placeAtStart } from "../../../../src/app/run/start-position.ts";
import { City } from "../../../../src/city/city.ts";
import { packCommand } from "../../../../src/flight/command.ts";
import { ASSIST_SPEEDS, PLANES } from "../../../../src/flight/plane-kinds.ts";
import { MAX_REPLAY_TICKS } from "../../../../src/flight/replay/replay.ts";
import { catalogue, createFlight } from "../../flight/fixtures.ts";

const city = new City({ seed: "source" }, catalogue);

function fly({ place = {}, flown, ...options } = {}) {
  const flight = createFlight(city, options);
  placeAtStart(flight, place);
  const driver = new FlightDriver(flight, { command: () => packCommand(0.3, -0.2, false) }, { flown });
  driver.advance(2);
  return driver;
}

function endOf({ takeOff, commands }) {
  const recording = new Recording(takeOff(), commands).simulate();
  const plane = {};
  recording.readPlane(recording.lastTick, plane);
  return plane;
}

it("replays a practice run from where it took off", () => {
  const place = { startX: -9, startY: 30 };
  const driver = fly({ start: 700, place });
  expect(endOf(sourceOfRun(driver, place, false))).toEqual(driver.flight.plane);
});

it("replays a challenge in its own plane, at its own speed", () => {
  const driver = fly({ plane: PLANES[2].id, assist: ASSIST_SPEEDS[2] });
  expect(endOf(sourceOfChallenge(openChallenge(driver.replay(), catalogue), city))).toEqual(
    driver.flight.plane,
  );
});

it("says why a run has no replay", () => {
  expect(sourceOfRun(fly(), {}, true)).toContain("changed tuning");
  const driver = fly({ flown: null });
  expect(sourceOfRun(driver, {}, false)).toContain("continued after the page closed");
  driver.flight.plane.tick = MAX_REPLAY_TICKS + 1;
  expect(sourceOfRun(driver, {}, false)).toContain("over 20 minutes");
});

it("says why a challenge has no replay", () => {
  const replay = fly().replay();
  const reason = (change, where = city) =>
    sourceOfChallenge(openChallenge({ ...replay, ...change }, catalogue), where);
  expect(reason({ commands: null })).toContain("only the city and the score");
  expect(reason({ rules: replay.rules + 1 })).toContain("other rules");
  expect(reason({}, new City({ seed: "source", preview: "park-wheel" }, catalogue))).toContain(
    "previews a design",
  );
});
