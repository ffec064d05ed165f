// Drives an installed Chromium or Firefox with Puppeteer. Playwright is not used, because it needs its own
// patched Firefox.

import puppeteer, { type LaunchOptions } from "puppeteer-core";
import { fastestRasteriser, findProgram, launchOptions } from "../lib/browser.ts";
import { fail } from "../lib/command.ts";
import { asJson, type Driver, VIEWPORT, WAIT_TIMEOUT_MS } from "./driver.ts";

async function start(options: LaunchOptions): Promise<Driver> {
  const browser = await puppeteer.launch({
    ...options,
    handleSIGTERM: false,
    defaultViewport: VIEWPORT,
    protocolTimeout: 2 * WAIT_TIMEOUT_MS,
  });
  const page = await browser.newPage();
  return {
    version: await browser.version(),
    open: async (url) => void (await page.goto(url)),
    evaluate: async (expression) => JSON.parse(String(await page.evaluate(asJson(expression)))),
    click: (x, y) => page.mouse.click(x, y),
    key: (key, isDown) => (isDown ? page.keyboard.down(key) : page.keyboard.up(key)),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

export function startChromium(): Promise<Driver> {
  const { executablePath, args = [], env } = launchOptions(fastestRasteriser());
  // Chromium's sandbox cannot start as root. Playwright also runs without it.
  return start({ executablePath, env, args: [...args, "--no-sandbox"] });
}

export function startFirefox(): Promise<Driver> {
  return start({
    browser: "firefox",
    executablePath:
      findProgram("FIREFOX_PATH", ["firefox", "firefox-esr"]) ??
      fail("It is not installed. On Debian: apt-get install firefox-esr xvfb. Or set FIREFOX_PATH."),
    // Headless Firefox has no WebGL on Linux.
    headless: false,
    // The game is on loopback, so DNS is turned off to keep Firefox's own services off the network.
    extraPrefsFirefox: { "webgl.force-enabled": true, "network.dns.disabled": true },
  });
}
