// The governor's two state machines. One says what the governor is doing, and the other why it is not
// using a faster frame rate. They run side by side, because levels are still probed under a browser's cap.
// The step-*.ts files choose the steps that drive them, and docs/governor.md draws both.

/** A change of quality level or frame rate. The overlay and the benchmark show these texts. */
export type Step =
  | "pixel-bound"
  | "script-bound"
  | "too slow for this rate"
  | "drop bought nothing"
  | "try failed"
  | "trying a better level"
  | "trying a faster rate"
  | "faster rate is free again"
  | "cost forecast";

/** For each state, the state that each event leads to. An event that is not listed changes nothing. */
export type Transitions<State extends string, Event extends string> = Readonly<
  Record<State, Readonly<Partial<Record<Event, State>>>>
>;

export type Activity = "holding" | "dropping" | "probingLevel" | "probingRate";
/** `proven` is sent once a level and rate have held long enough to be trusted. */
export type ActivityEvent = Step | "proven";

export const ACTIVITY_TRANSITIONS: Transitions<Activity, ActivityEvent> = {
  // Waiting for an overload, or for the backoff to allow a probe.
  holding: {
    "pixel-bound": "dropping",
    "trying a better level": "probingLevel",
    "trying a faster rate": "probingRate",
  },
  // Lowering the level, and remembering where the drops began so that they can be undone.
  dropping: {
    "trying a better level": "probingLevel",
    "trying a faster rate": "probingRate",
    "drop bought nothing": "holding",
    "too slow for this rate": "holding",
    "script-bound": "holding",
    "faster rate is free again": "holding",
    "cost forecast": "holding",
  },
  // On a better level than is known to hold. An overload is detected sooner, and steps back.
  probingLevel: {
    "trying a faster rate": "probingRate",
    "try failed": "holding",
    "script-bound": "holding",
    "faster rate is free again": "holding",
    "cost forecast": "holding",
    proven: "holding",
  },
  // On a faster frame rate than is known to hold. An overload is detected sooner, and steps back.
  probingRate: {
    "trying a better level": "probingLevel",
    "try failed": "holding",
    "script-bound": "holding",
    "cost forecast": "holding",
    proven: "holding",
  },
};

export type RateLimit = "gpu" | "suspectedCap" | "cap" | "script";
export type RateLimitEvent =
  "rate changed" | "script too slow" | "cap suspected" | "cap confirmed" | "cap ruled out";

export const RATE_LIMIT_TRANSITIONS: Transitions<RateLimit, RateLimitEvent> = {
  // GPU time cannot be measured, so only a probe shows whether a faster rate would hold.
  gpu: { "script too slow": "script", "cap suspected": "suspectedCap" },
  // The rate was lowered because no level helped. The cause is a browser's cap or a high fixed GPU cost.
  suspectedCap: { "cap confirmed": "cap", "cap ruled out": "gpu", "rate changed": "gpu" },
  // The end of a cap or of slow script can be measured, so the faster rate returns without a probe.
  cap: { "rate changed": "gpu" },
  script: { "rate changed": "gpu" },
};

export class StateMachine<State extends string, Event extends string> {
  private current: State;
  private readonly initial: State;
  private readonly transitions: Transitions<State, Event>;

  constructor(transitions: Transitions<State, Event>, initial: State) {
    this.transitions = transitions;
    this.initial = initial;
    this.current = initial;
  }

  get state(): State {
    return this.current;
  }

  send(event: Event): void {
    this.current = this.transitions[this.current][event] ?? this.current;
  }

  reset(): void {
    this.current = this.initial;
  }
}
