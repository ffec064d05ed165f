// Where a gamepad's controls are. A browser gives the standard mapping only to the pads that it knows, and
// passes the rest on as the driver numbers them. Their layout is inferred from their name and shape.

export type PadButton = "confirm" | "back" | "roll" | "start";

type Indices = readonly number[];

export interface PadLayout {
  buttons: Record<PadButton, Indices>;
  /** Triggers that are reported as axes, from -1 (released) to 1. They roll. */
  triggerAxes: Indices;
  /** The D-pad, if it is reported as buttons. */
  dPadButtons: readonly [up: number, down: number, left: number, right: number] | null;
  /** The D-pad, if it is reported as two axes, as Linux does. */
  dPadAxes: readonly [x: number, y: number] | null;
}

const STANDARD: PadLayout = {
  buttons: { confirm: [0], back: [1], roll: [0, 2, 4, 5, 6, 7], start: [9] },
  triggerAxes: [],
  dPadButtons: [12, 13, 14, 15],
  dPadAxes: null,
};

/** A wired Xbox pad or a clone. Its triggers are not buttons, so Back and Start move down to 6 and 7. */
const XINPUT_BUTTONS = { ...STANDARD.buttons, roll: [0, 2, 4, 5], start: [7] };

/** Bluetooth pads made for Android leave gaps at 2 and 5, which moves Start up to 11. */
const ANDROID_BUTTONS = { ...STANDARD.buttons, roll: [0, 3, 6, 7, 8, 9], start: [11] };

/** Ids hold the product's name and, in most browsers, its USB vendor: 045e is Microsoft and 2dc8 8BitDo. */
const NAMES = {
  xbox: /x-?box|xinput|\b45e\b|\b045e\b/i,
  xbox360: /x-?box 360/i,
  eightBitDo: /8bitdo|\b2dc8\b/i,
  playStation3: /playstation\(R\)3|PS3/i,
};

function unmappedButtons({ id, axes, buttons }: Gamepad): PadLayout["buttons"] {
  const count = buttons.length;
  const isXbox = NAMES.xbox.test(id);
  if (count >= 15 && !NAMES.xbox360.test(id) && (isXbox || NAMES.eightBitDo.test(id))) return ANDROID_BUTTONS;
  // Pads in the style of the SNES have ten buttons too, with Start at 9, but they have few axes.
  if (isXbox || count < 10 || (count <= 11 && axes.length >= 6 && axes.length <= 8)) return XINPUT_BUTTONS;
  // An unknown pad with this many buttons may have either order, so both candidates act as Start.
  return count >= 15 ? { ...STANDARD.buttons, start: [9, 11] } : STANDARD.buttons;
}

function unmappedDPadButtons({ id, axes, buttons }: Gamepad): PadLayout["dPadButtons"] {
  if (NAMES.xbox360.test(id) && buttons.length === 15) return [13, 14, 11, 12];
  if (NAMES.playStation3.test(id) && buttons.length === 17 && axes.length === 6) return [13, 14, 15, 16];
  // With fewer buttons, or with enough axes to hold the D-pad, those from 12 up are Home and the like.
  return buttons.length >= 16 && axes.length < 8 ? STANDARD.dPadButtons : null;
}

function unmappedDPadAxes({ axes, buttons }: Gamepad): PadLayout["dPadAxes"] {
  if (axes.length >= 8) return [6, 7];
  // On other pads with six axes, the last two are a stick or triggers.
  return axes.length >= 6 && buttons.length === 12 ? [axes.length - 2, axes.length - 1] : null;
}

export function layoutOf(pad: Gamepad): PadLayout {
  if (pad.mapping === "standard") return STANDARD;
  const buttons = unmappedButtons(pad);
  return {
    buttons,
    triggerAxes: buttons === XINPUT_BUTTONS && pad.axes.length === 8 ? [2, 5] : [],
    dPadButtons: unmappedDPadButtons(pad),
    dPadAxes: unmappedDPadAxes(pad),
  };
}
