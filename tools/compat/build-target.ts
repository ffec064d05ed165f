// The oldest supported browsers, in the form that Vite's `build.target` takes.

import { OLDEST_BROWSERS } from "../../src/platform/browser-support.ts";

const { chrome, safari, firefox } = OLDEST_BROWSERS;

export const BUILD_TARGET = [`chrome${chrome}`, `safari${safari}`, `ios${safari}`, `firefox${firefox}`];
