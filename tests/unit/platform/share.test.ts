import { afterEach, expect, it, vi } from "vitest";
import { shareLink } from "../../../src/platform/share.ts";

afterEach(() => vi.unstubAllGlobals());

it("a link is shared once, whether the share sheet prefers the text or joins it to the URL", async () => {
  const share = vi.fn();
  vi.stubGlobal("navigator", { share });
  await shareLink("https://example.org/?challenge=z", "I scored 9.");
  const [{ text, url }] = share.mock.lastCall;
  expect(text ?? url).toContain("challenge=z");
  expect([text, url].join(" ").match(/challenge=z/g)).toHaveLength(1);
});
