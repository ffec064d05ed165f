// Compresses a run's commands losslessly. Stick input changes smoothly, so each axis is delta-coded. A
// delta is split into yes/no decisions for the range coder, each with a context that describes the axis's
// recent motion. The same code encodes and decodes.

import { clamp } from "../../math/scalar.ts";
import { type Command, packCommand, STICK_STEPS, stickX, stickY, wantsRoll } from "../command.ts";
import { type BitCoder, BitReader, BitWriter } from "./range-coder.ts";

/** Each delta magnitude up to this one has its own probability contexts. Larger magnitudes share one. */
const MODELLED_SIZES = 4;

class AxisCoder {
  /** The stick's position on this axis, in quantisation steps from the centre. */
  private position = 0;
  private delta = 0;
  private previousDelta = 0;
  private direction = 1;

  constructor(private readonly coder: BitCoder) {}

  /**
   * Encodes or decodes one stick value from -1 to 1, and returns it. `hint` is extra context, which must be
   * the same in the encoder and the decoder.
   */
  code(stick: number, hint: string): number {
    const { coder, position, direction } = this;
    const target = Math.round(stick * STICK_STEPS);
    const motion = `${Math.min(3, Math.abs(this.delta))}${clamp(this.previousDelta * direction, -1, 2)}`;
    const isAtCentreOrEdge = position === 0 || Math.abs(position) === STICK_STEPS;
    let next = position;
    if (coder.code(`moves${motion}${isAtCentreOrEdge}${hint}`, target !== position)) {
      // A jump straight to the centre, from a lifted finger or a released key, is common and has its own
      // flag.
      const isReleased = Math.abs(position) > 2 && coder.code(`released${hint}`, target === 0);
      next = isReleased ? 0 : this.codeMove(target, motion);
      this.direction = next > position ? 1 : -1;
    }
    this.previousDelta = this.delta;
    this.delta = next - position;
    this.position = next;
    return next / STICK_STEPS;
  }

  /** How this axis moved on the tick just coded. The y axis uses the x axis's hint as context. */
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

/** Returns a stateful function that encodes or decodes the next command of a sequence. */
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

/** Decodes `ticks` commands. It cannot fail: any bytes, even corrupt ones, decode to valid commands. */
export function unpackCommands(bytes: Uint8Array, ticks: number): Command[] {
  const read = commandCoder(new BitReader(bytes));
  return Array.from({ length: ticks }, () => read(0));
}
