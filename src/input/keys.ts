// Translates key events into the game's keys. A key event has three descriptions, and any may be missing:
// TV remotes, on-screen keyboards and remote desktops often send no `code`, and some send only `keyCode`.

export type GameKey =
  | "left"
  | "right"
  | "up"
  | "down"
  /** Space or Enter, which is also a remote's OK button. */
  | "action"
  | "escape"
  /** A remote's or keyboard's Back button, whose default is to go back in the browser's history. */
  | "systemBack"
  | "overlay";

interface Binding {
  /** Values of `key` that mean the same on every layout. They come first, so that remapped keys work. */
  names: string[];
  /** Physical positions, so that WASD is in the same place on any layout, and with Caps Lock on. */
  codes: string[];
  /** Lower-case values of `key`, for an event with no `code`. */
  characters: string[];
  /** The last resort. 461 and 10009 are Back on LG and Samsung televisions. */
  keyCodes: number[];
}

function bind(names: string[], codes: string[], characters: string[], keyCodes: number[]): Binding {
  return { names, codes, characters, keyCodes };
}

const BINDINGS: Record<GameKey, Binding> = {
  left: bind(["ArrowLeft", "Left"], ["ArrowLeft", "KeyA", "Numpad4"], ["a"], [37, 65]),
  right: bind(["ArrowRight", "Right"], ["ArrowRight", "KeyD", "Numpad6"], ["d"], [39, 68]),
  up: bind(["ArrowUp", "Up"], ["ArrowUp", "KeyW", "Numpad8"], ["w"], [38, 87]),
  down: bind(["ArrowDown", "Down"], ["ArrowDown", "KeyS", "Numpad2"], ["s"], [40, 83]),
  action: bind(["Enter", "Select", "Spacebar"], ["Space", "Enter", "NumpadEnter"], [" "], [13, 32]),
  escape: bind(["Escape", "Esc"], ["Escape"], [], [27]),
  systemBack: bind(["GoBack", "BrowserBack", "XF86Back"], ["BrowserBack"], [], [461, 10009]),
  overlay: bind([], ["Backquote"], ["`"], []),
};

const GAME_KEYS = Object.keys(BINDINGS) as GameKey[];

/** The `keyCode` of a key press that an input method (IME) has taken. */
const IME_KEY_CODE = 229;

export function isIdentified(codeOrKey: string | undefined): codeOrKey is string {
  return !!codeOrKey && codeOrKey !== "Unidentified";
}

/** The game key that an event names, whether or not the press is meant for the game. */
export function gameKeyOf({ key, code, keyCode }: KeyboardEvent): GameKey | undefined {
  const find = (isMatch: (binding: Binding) => boolean): GameKey | undefined =>
    GAME_KEYS.find((name) => isMatch(BINDINGS[name]));
  const named = find(({ names }) => names.includes(key));
  if (named) return named;
  if (isIdentified(code)) return find(({ codes }) => codes.includes(code));
  return (
    find(({ characters }) => characters.includes(key?.toLowerCase())) ??
    find(({ keyCodes }) => keyCodes.includes(keyCode))
  );
}

/** Whether an event is aimed at an editable field, including one in a shadow tree, as extensions add. */
export function isInEditableField(event: Event): boolean {
  const [target] = event.composedPath();
  return target instanceof Element && target.matches(":read-write");
}

/** A field with `inputmode=none` is only for pasting into, so it leaves Escape and the arrows to the menus. */
function isTyping(event: KeyboardEvent): boolean {
  const isPasteField = event.target instanceof Element && event.target.matches("[inputmode=none]");
  return event.isComposing || (isInEditableField(event) && !isPasteField);
}

/** The game key that a `keydown` presses, unless it is typing or a shortcut of the browser or the system. */
export function pressedGameKey(event: KeyboardEvent): GameKey | undefined {
  const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
  if (isShortcut || isTyping(event)) return undefined;
  const key = gameKeyOf(event);
  // An input method that is left switched on must not stop WASD from steering. But Escape cancels its
  // composition, and on Japanese keyboards the key at Backquote switches it on and off.
  const isForIme = event.keyCode === IME_KEY_CODE || /^(Zenkaku|Hankaku)/.test(event.key);
  return isForIme && (key === "escape" || key === "overlay") ? undefined : key;
}
