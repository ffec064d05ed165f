// Packs a run's commands without loss. A thumb moves smoothly, so each axis is coded as its change
// since the last tick, under the context of how it has just been moving.

import { clamp } from "../../math/scalar.ts";
import { type Command, packCommand, STICK_STEPS, stickX, stickY, wantsRoll } from "../command.ts";
import { type BitCoder, BitReader, BitWriter } from "./range-coder.ts";

/** Sizes of change up to this one each learn their own odds. */
const MODELLED_SIZES = 4;

class AxisCoder {
  /** In steps from the centre. */
  private position = 0;
  private delta = 0;
  private previousDelta = 0;
  private direction = 1;

  constructor(private readonly coder: BitCoder) {}

  /** Codes a stick value from -1 to 1. `hint` is anything else that both ends know. */
  code(stick: number, hint: string): number {
    const { coder, position, direction } = this;
    const target = Math.round(stick * STICK_STEPS);
    const motion = `${Math.min(3, Math.abs(this.delta))}${clamp(this.previousDelta * direction, -1, 2)}`;
    const isAtCentreOrEdge = position === 0 || Math.abs(position) === STICK_STEPS;
    let next = position;
    if (coder.code(`moves${motion}${isAtCentreOrEdge}${hint}`, target !== position)) {
      // A lifted finger or a released key goes straight to the centre.
      const isReleased = Math.abs(position) > 2 && coder.code(`released${hint}`, target === 0);
      next = isReleased ? 0 : this.codeMove(target, motion);
      this.direction = next > position ? 1 : -1;
    }
    this.previousDelta = this.delta;
    this.delta = next - position;
    this.position = next;
    return next / STICK_STEPS;
  }

  /** How it moved on the tick just coded. */
  get hint(): string {
    return this.delta === 0 ? "still" : this.position === 0 ? "centred" : "moved";
  }

  private codeMove(target: number, motion: string): number {
    const { coder, position, direction } = this;
    const isAtEdge = Math.abs(position) === STICK_STEPS;
    const keepsDirection = !isAtEdge && coder.code(`on${motion}`, (target - position) * direction > 0);
    const sign = isAtEdge ? -Math.sign(position) : keepsDirection ? direction : -direction;
    let next = position + sign;
    for (let size = 1; next !== sign * STICK_STEPS; size++, next += sign) {
      const context = size > MODELLED_SIZES ? "far" : `size${size}${keepsDirection}${motion}`;
      if (!coder.code(context, next !== target)) break;
    }
    return next;
  }
}

/** Returns a function that codes one command after another. */
function commandCoder(coder: BitCoder): (command: Command) => Command {
  const [xCoder, yCoder] = [new AxisCoder(coder), new AxisCoder(coder)];
  let roll = false;
  return (command) => {
    const x = xCoder.code(stickX(command), "");
    const y = yCoder.code(stickY(command), xCoder.hint);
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
