// The state machines' tables, and the diagrams of them in docs/governor.md.

import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import {
  ACTIVITY_TRANSITIONS,
  RATE_LIMIT_TRANSITIONS,
  StateMachine,
} from "../../../../src/quality/governor/state-machine.ts";

describe("a state machine", () => {
  it("follows listed events, ignores others, and resets to its first state", () => {
    const machine = new StateMachine(RATE_LIMIT_TRANSITIONS, "gpu");
    machine.send("cap confirmed");
    expect(machine.state).toBe("gpu");
    machine.send("cap suspected");
    machine.send("cap confirmed");
    expect(machine.state).toBe("cap");
    machine.reset();
    expect(machine.state).toBe("gpu");
  });
});

describe("docs/governor.md", () => {
  it("draws exactly the transitions in the tables", () => {
    const doc = readFileSync(new URL("../../../../docs/governor.md", import.meta.url), "utf8");
    const drawn = [...doc.matchAll(/^ +(\w+) --> (\w+): (.+)$/gm)].flatMap(([, from, to, events = ""]) =>
      events.split("<br>").map((event) => `${from}, ${event}: ${to}`),
    );
    const listed = Object.entries({ ...ACTIVITY_TRANSITIONS, ...RATE_LIMIT_TRANSITIONS }).flatMap(
      ([from, events]) => Object.entries(events).map(([event, to]) => `${from}, ${event}: ${to}`),
    );
    expect(drawn.sort()).toEqual(listed.sort());
  });
});
