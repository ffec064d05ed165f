// Cuts a recorded run into a film. It first divides the run into slots, round the best feat and the crash, and gives
// each a kind of shot. A slot's camera is chosen only when it is needed, and depends on no other slot's, so a long run
// opens and scrubs as quickly as a short one.

import { TICK_RATE } from "../../city/grid.ts";
import { BoundedCache } from "../../math/bounded-cache.ts";
import { lerp, smoothstep } from "../../math/scalar.ts";
import { bestFeat, type Feat } from "./feats.ts";
import type { Recording } from "./recording.ts";
import { dollyRig, type Rig, type Span, tripodRig } from "./rigs.ts";
import { mirrored, SHOT_LIST, type ShotKind } from "./shot-list.ts";
import { SightCheck } from "./sight-check.ts";

export interface Shot extends Span {
  kind: ShotKind;
  rig: Rig;
  /**
   * Whatever is between the camera and the plane dissolves, as it does in flight. That is for a crash, which may be
   * deep in a tree, and where no camera had a clear view, as when a gust carries the plane through a wall.
   */
  dissolves: boolean;
}

type Beat = readonly [kind: ShotKind, seconds: number];

interface Style {
  /** The shots in the order that they repeat. */
  rhythm: readonly Beat[];
  /** The kinds to try when the one that was wanted has no clear view. */
  standIns: readonly ShotKind[];
  feat: ShotKind;
}

const LIVELY: Style = {
  rhythm: [
    ["wide", 3],
    ["chase", 3.2],
    ["flyBy", 2.2],
    ["alongside", 2.8],
    ["wide", 3.4],
    ["lead", 2.4],
    ["chase", 3.4],
    ["flyBy", 2.2],
    ["alongside", 2.6],
    ["flyBy", 2],
  ],
  standIns: ["alongside", "lead", "flyBy", "wide", "chase"],
  feat: "slowMotion",
};

/** For reduced motion: fewer cuts, and no camera that whips or sweeps round. */
const CALM: Style = {
  rhythm: [
    ["steady", 6],
    ["wide", 5],
  ],
  standIns: ["steady", "wide", "chase"],
  feat: "steady",
};

/** The feat's shot in ticks either side of it, and time's rate within `full` ticks of it, which eases back by `ends`. */
const SLOW_MOTION = { before: 36, after: 27, rate: 0.2, full: 9, ends: 27 } as const;

/** The last shot's ticks before and after the impact. */
const CRASH = { before: 66, after: 108 } as const;

/** No shot is shorter than this many ticks, unless the run is. */
const SHORTEST = 42;

interface Slot extends Span {
  kind: ShotKind;
}

/** The shots for a span, and the cost of their faults. */
interface Cover {
  shots: Shot[];
  cost: number;
}

export class Director {
  /** The film's length in ticks, with the crash played out. */
  readonly length: number;
  /** The feat that is shown in slow motion. */
  readonly feat: Feat | null;
  private readonly style: Style;
  private readonly slots: Slot[] = [];
  private readonly sightCheck: SightCheck;
  private readonly shotsBySlot = new BoundedCache(32, (index) => this.direct(index));

  constructor(
    private readonly recording: Recording,
    reducedMotion: boolean,
  ) {
    const { lastTick, crashedInto, endTick, feats } = recording;
    const { before, after } = SLOW_MOTION;
    this.style = reducedMotion ? CALM : LIVELY;
    this.sightCheck = new SightCheck(recording);
    this.length = Math.max(1, lastTick + (crashedInto ? CRASH.after : 0));
    this.feat = bestFeat(feats.filter(({ tick }) => tick >= before && tick + after <= (endTick ?? lastTick)));
    if (this.feat) this.addSlot(this.style.feat, this.feat.tick - before, this.feat.tick + after);
    if (crashedInto) this.addSlot("crash", lastTick - CRASH.before, this.length);
    else if (endTick !== null) this.addSlot("landing", endTick - CRASH.before, this.length);
    else this.fillTo(this.length);
  }

  /** How fast time passes at a tick, as a share of real time. */
  rateAt(tick: number): number {
    const { rate, full, ends } = SLOW_MOTION;
    return this.feat ? lerp(rate, 1, smoothstep(full, ends, Math.abs(tick - this.feat.tick))) : 1;
  }

  shotAt(tick: number): Shot {
    const index = this.slots.filter(({ from }) => from <= tick).length - 1;
    const shot = this.shotsBySlot.get(index).findLast(({ from }) => from <= tick);
    if (!shot) throw new Error(`The film has no shot at tick ${tick}.`);
    return shot;
  }

  private get filledTo(): number {
    return this.slots.at(-1)?.to ?? 0;
  }

  /** It starts early instead of leaving a gap too short for a shot. */
  private addSlot(kind: ShotKind, from: number, to: number): void {
    if (from - this.filledTo >= SHORTEST) this.fillTo(from);
    this.slots.push({ kind, from: this.filledTo, to });
  }

  /** Adds slots in the style's rhythm. The last is stretched or shortened to fit. */
  private fillTo(end: number): void {
    const { rhythm } = this.style;
    while (this.filledTo < end) {
      const [kind, seconds] = rhythm[this.slots.length % rhythm.length] ?? ["chase", 1];
      const to = this.filledTo + Math.round(seconds * TICK_RATE);
      this.slots.push({ kind, from: this.filledTo, to: end - to < 2 * SHORTEST ? end : to });
    }
  }

  private direct(index: number): Shot[] {
    const [before, slot, after] = [this.slots[index - 1], this.slots[index], this.slots[index + 1]];
    if (!slot) return [];
    if (slot.kind === "crash" || slot.kind === "landing") return this.leastBadShot(slot, slot.kind).shots;
    // Two like shots in a row make a jump cut, so the neighbours' kinds are tried last.
    const isNeighbour = (kind: ShotKind): number => Number(kind === before?.kind || kind === after?.kind);
    const standIns = [...this.style.standIns].sort((a, b) => isNeighbour(a) - isNeighbour(b));
    return this.cover(slot, [...new Set([slot.kind, ...standIns])]).shots;
  }

  /** One clear shot if there is one. Otherwise the span is cut in two, for as long as that helps. */
  private cover({ from, to }: Span, kinds: readonly ShotKind[]): Cover {
    const clear = this.clearShot({ from, to }, kinds);
    if (clear) return { shots: [clear], cost: 0 };
    const whole = this.leastBadShot({ from, to }, "chase");
    if (to - from < 2 * SHORTEST) return whole;
    const middle = Math.round((from + to) / 2);
    const first = this.cover({ from, to: middle }, kinds);
    const used = first.shots.at(-1)?.kind;
    const reordered = [...kinds].sort((a, b) => Number(a === used) - Number(b === used));
    const second = this.cover({ from: middle, to }, reordered);
    const halves = { shots: [...first.shots, ...second.shots], cost: first.cost + second.cost };
    return halves.cost < whole.cost ? halves : whole;
  }

  private clearShot(span: Span, kinds: readonly ShotKind[]): Shot | null {
    for (const kind of kinds) {
      const rig = this.rigsFor(kind, span).find((each) => this.sightCheck.costOf(each, span, 1) === 0);
      if (rig) return { ...span, kind, rig, dissolves: false };
    }
    return null;
  }

  /** These kinds look ahead, because only then can the renderer dissolve what is in the way. */
  private leastBadShot(span: Span, kind: "chase" | "crash" | "landing"): Cover {
    let best: Cover = { shots: [], cost: Infinity };
    for (const rig of this.rigsFor(kind, span)) {
      const cost = this.sightCheck.costOf(rig, span, best.cost);
      if (cost < best.cost) best = { shots: [{ ...span, kind, rig, dissolves: true }], cost };
    }
    return best;
  }

  /** The first of each pair is on the side of the plane that has more room. */
  private rigsFor(kind: ShotKind, span: Span): Rig[] {
    const { recording } = this;
    const isOnRight = recording.fieldAt("x", (span.from + span.to) / 2) > 0;
    return SHOT_LIST[kind]
      .flatMap((setUp) => (isOnRight ? [mirrored(setUp), setUp] : [setUp, mirrored(setUp)]))
      .map((setUp) =>
        "passes" in setUp ? tripodRig(recording, span, setUp) : dollyRig(recording, span, setUp),
      );
  }
}
