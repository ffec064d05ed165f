// Drives WebKitGTK over the WebDriver protocol. It stands in for Safari, whose JavaScript and WebGL code it
// shares.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { findProgram } from "../lib/browser.ts";
import { fail } from "../lib/command.ts";
import { asJson, type Driver, type Key, VIEWPORT, WAIT_TIMEOUT_MS } from "./driver.ts";

const KEY_CODES: Record<Key, string> = { ArrowLeft: "\uE012", Escape: "\uE00C" };

const STARTUP_POLL = { tries: 100, everyMs: 100 } as const;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function request<T>(url: string, method: string, body?: object): Promise<T> {
  const response = await fetch(url, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  return response.ok ? value : fail(`${value.error}: ${value.message}`);
}

async function openSession(
  root: string,
): Promise<{ sessionId: string; capabilities: Record<string, string> }> {
  for (let tries = 0; !(await request(`${root}/status`, "GET").catch(() => null)); tries++) {
    if (tries === STARTUP_POLL.tries) fail("WebKitWebDriver did not start.");
    await sleep(STARTUP_POLL.everyMs);
  }
  const alwaysMatch = { timeouts: { script: 2 * WAIT_TIMEOUT_MS } };
  return request(`${root}/session`, "POST", { capabilities: { alwaysMatch } });
}

export async function startWebKit(): Promise<Driver> {
  const program =
    findProgram("WEBKIT_DRIVER_PATH", ["WebKitWebDriver"]) ??
    fail(
      "It is not installed. On Debian: apt-get install webkit2gtk-driver xvfb. Or set WEBKIT_DRIVER_PATH.",
    );
  const port = await freePort();
  const server = spawn(program, [`--port=${port}`, "--host=127.0.0.1"], { stdio: "ignore" });
  process.once("exit", () => server.kill());
  server.unref();
  const root = `http://127.0.0.1:${port}`;
  const { sessionId, capabilities } = await openSession(root);
  const send = <T = void>(path: string, body?: object, method = body ? "POST" : "GET"): Promise<T> =>
    request(`${root}/session/${sessionId}${path}`, method, body);
  const act = (type: string, actions: object[]): Promise<void> =>
    send("/actions", { actions: [{ type, id: type, actions }] });
  const evaluate: Driver["evaluate"] = async (expression) =>
    JSON.parse(await send("/execute/sync", { script: `return ${asJson(expression)}`, args: [] }));
  // WebKitGTK's screenshots lose part of a WebGL canvas that is shorter than the page. So the window is
  // resized a second time, by the height of its toolbar, to make the page as tall as the canvas.
  await send("/window/rect", VIEWPORT);
  await send("/window/rect", {
    ...VIEWPORT,
    height: 2 * VIEWPORT.height - (await evaluate<number>("innerHeight")),
  });

  return {
    version: `WebKitGTK/${capabilities.browserVersion}`,
    open: (url) => send("/url", { url }),
    evaluate,
    click: (x, y) =>
      act("pointer", [
        { type: "pointerMove", x: Math.round(x), y: Math.round(y) },
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ]),
    key: (key, isDown) => act("key", [{ type: isDown ? "keyDown" : "keyUp", value: KEY_CODES[key] }]),
    screenshot: async () => Buffer.from(await send<string>("/screenshot"), "base64"),
    async close() {
      await send("", undefined, "DELETE").finally(() => server.kill());
    },
  };
}
