// The oldest browsers that the game supports, and a feature test that tells an older one so.
// The build's syntax target and the API check in `tools/compat/` both follow `OLDEST_BROWSERS`.

export const OLDEST_BROWSERS = { chrome: "90", safari: "15.4", firefox: "115" } as const;

/**
 * Globals and members that the game cannot run without, and that some browsers with WebGL 2 lack.
 * A test keeps this list complete.
 */
export const REQUIRED_APIS = [
  "Array.prototype.flat",
  "Array.prototype.flatMap",
  "BigInt",
  "Blob.prototype.arrayBuffer",
  "Element.prototype.hasPointerCapture",
  "Element.prototype.replaceChildren",
  "Element.prototype.setPointerCapture",
  "Event.prototype.composedPath",
  "Object.fromEntries",
  "PointerEvent",
  "Promise.prototype.finally",
  "String.prototype.matchAll",
  "String.prototype.padEnd",
  "String.prototype.padStart",
  "String.prototype.replaceAll",
  "String.prototype.trimEnd",
  "queueMicrotask",
];

function exists(path: string): boolean {
  let owner: unknown = window;
  // `in` and not a read, because reading an accessor from a prototype throws.
  return path.split(".").every((name, index, names) => {
    if (!(name in Object(owner))) return false;
    if (index < names.length - 1) owner = Reflect.get(Object(owner), name);
    return true;
  });
}

/** Throws an error for the player if the browser is too old to run the game. */
export function checkBrowser(): void {
  const { chrome, safari, firefox } = OLDEST_BROWSERS;
  if (REQUIRED_APIS.every(exists) && CSS.supports("selector(:focus-visible)")) return;
  throw new Error(
    `This browser is too old for Skyfold. It needs Chrome ${chrome}, Safari ${safari}, Firefox ${firefox} or later.`,
  );
}
