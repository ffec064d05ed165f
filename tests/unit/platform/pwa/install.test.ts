import { afterEach, expect, it, vi } from "vitest";
import { isInAppBrowser } from "../../../../src/platform/pwa/install.ts";

const IPHONE =
  "Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko)";
const android = (device = "") =>
  `Mozilla/5.0 (Linux; Android 14; Pixel 8${device}) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/126.0.0.0 Mobile Safari/537.36`;

afterEach(() => vi.unstubAllGlobals());

it.each([
  [true, `${IPHONE} Mobile/15E148 Instagram 339.0.3.12.91 (iPhone15,2; iOS 17_5) Safari/604.1`],
  [true, `${IPHONE} Mobile/15E148 [FBAN/FBIOS;FBAV/470.0]`],
  [true, `${IPHONE} Mobile/15E148 Safari Line/14.9.0`],
  [true, `${IPHONE} Mobile/15E148`],
  [true, `${android()} MicroMessenger/8.0.49`],
  [true, `${android()} [FB_IAB/FB4A;FBAV/470.0;]`],
  [true, `${android()} musical_ly_2023 BytedanceWebview/d8a21c6`],
  [true, android("; wv")],
  [false, `${IPHONE} Version/17.5 Mobile/15E148 Safari/604.1`],
  [false, `${IPHONE} CriOS/126.0 Mobile/15E148 Safari/604.1`],
  [false, `${IPHONE} Mobile/15E148`, { standalone: true }],
  [false, android()],
  [false, "Mozilla/5.0 (Android 14; Mobile; rv:128.0) Gecko/128.0 Firefox/128.0"],
])("in-app is %s for %s", (expected, userAgent, more = {}) => {
  vi.stubGlobal("navigator", { userAgent, ...more });
  vi.stubGlobal("matchMedia", () => ({ matches: false }));
  expect(isInAppBrowser()).toBe(expected);
});
