// Creates AudioContexts. A page's first one blocks the main thread while the browser opens the output device, so
// it is made while the engine downloads, and kept suspended until a gesture starts it.

let madeAhead: AudioContext | null = null;

/** These methods may throw, reject or never settle, so only the context's `state` is relied on. */
export async function request(
  context: AudioContext | null,
  method: "resume" | "suspend" | "close",
): Promise<void> {
  try {
    await context?.[method]();
  } catch {
    // The watchdog in `AudioOutput` deals with a context that has not started.
  }
}

function createContext(): AudioContext | null {
  try {
    return new AudioContext();
  } catch {
    // The browser has no Web Audio or no output device, so the game runs without sound.
    return null;
  }
}

/** Makes a context now, so that the first `takeAudioContext` need not. */
export function prepareAudioContext(): void {
  madeAhead = createContext();
  // Where autoplay is allowed, as in an installed app, it would start by itself.
  void request(madeAhead, "suspend");
}

export function takeAudioContext(): AudioContext | null {
  const context = madeAhead ?? createContext();
  madeAhead = null;
  return context;
}
