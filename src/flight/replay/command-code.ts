// Packs a run's commands without loss. A thumb moves smoothly, so each axis is coded as its change
// since the last tick, under the context of how it has just been moving.

import { clamp } from "../../math/scalar.ts";
import { type Command, packCommand, STICK_STEPS, stickX, stickY, wantsRoll } from "../command.ts";
import { type BitCoder, BitReader, BitWriter } from "./range-coder.ts";

/** Sizes of change up to this one each learn their own odds. */
const LEARNED_SIZES = 4;

class Axis {
  /** In steps from the centre. */
  private place = 0;
  private change = 0;
  private earlier = 0;
  private direction = 1;

  constructor(private readonly coder: BitCoder) {}

  /** Codes a stick value from -1 to 1. `hint` is anything else that both ends know. */
  code(stick: number, hint: string): number {
    const { coder, place, direction } = this;
    const wanted = Math.round(stick * STICK_STEPS);
    const motion = `${Math.min(3, Math.abs(this.change))}${clamp(this.earlier * direction, -1, 2)}`;
    const isParked = place === 0 || Math.abs(place) === STICK_STEPS;
    let next = place;
    if (coder.code(`moves${motion}${isParked}${hint}`, wanted !== place)) {
      // A lifted finger or a released key goes straight to the centre.
      const isReleased = Math.abs(place) > 2 && coder.code(`released${hint}`, wanted === 0);
      next = isReleased ? 0 : this.codeMove(wanted, motion);
      this.direction = next > place ? 1 : -1;
    }
    this.earlier = this.change;
    this.change = next - place;
    this.place = next;
    return next / STICK_STEPS;
  }

  /** How it moved on the tick just coded. */
  get hint(): string {
    return this.change === 0 ? "still" : this.place === 0 ? "centred" : "moved";
  }

  private codeMove(wanted: number, motion: string): number {
    const { coder, place, direction } = this;
    const isAtEdge = Math.abs(place) === STICK_STEPS;
    const goesOn = !isAtEdge && coder.code(`on${motion}`, (wanted - place) * direction > 0);
    const way = isAtEdge ? -Math.sign(place) : goesOn ? direction : -direction;
    let next = place + way;
    for (let size = 1; next !== way * STICK_STEPS; size++, next += way) {
      const context = size > LEARNED_SIZES ? "far" : `size${size}${goesOn}${motion}`;
      if (!coder.code(context, next !== wanted)) break;
    }
    return next;
  }
}

/** Returns a function that codes one command after another. */
function commandCoder(coder: BitCoder): (command: Command) => Command {
  const [across, up] = [new Axis(coder), new Axis(coder)];
  let roll = false;
  return (command) => {
    const x = across.code(stickX(command), "");
    const y = up.code(stickY(command), across.hint);
    roll = coder.code(`roll${roll}`, wantsRoll(command));
    return packCommand(x, y, roll);
  };
}

export function packCommands(commands: readonly Command[]): number[] {
  const writer = new BitWriter();
  const write = commandCoder(writer);
  for (const command of commands) write(command);
  return writer.finish();
}

/** Any bytes give valid commands. */
export function unpackCommands(bytes: Uint8Array, ticks: number): Command[] {
  const read = commandCoder(new BitReader(bytes));
  return Array.from({ length: ticks }, () => read(0));
}
