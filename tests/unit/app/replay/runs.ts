// Runs for the replay's tests, flown by the autopilot.

import { Recording } from "../../../../src/app/replay/recording.ts";
import { City } from "../../../../src/city/city.ts";
import { Autopilot } from "../../../../src/flight/autopilot.ts";
import { NEUTRAL_COMMAND } from "../../../../src/flight/command.ts";
import { catalogue, createFlight } from "../../flight/fixtures.ts";

/** The autopilot flies as far as `z`, and then the plane is left to crash. */
export function autopilotRun(seed, z, onTick = () => {}) {
  const city = new City({ seed }, catalogue);
  const flight = createFlight(city);
  const pilot = new Autopilot(flight);
  const commands = [];
  while (!flight.crashedInto) {
    commands.push(flight.plane.z < z ? pilot.command() : NEUTRAL_COMMAND);
    flight.step(commands.at(-1));
    onTick(flight);
  }
  return { city, commands, recording: new Recording(createFlight(city), commands).simulate() };
}
