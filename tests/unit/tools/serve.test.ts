import { renderUnicodeCompact } from "uqr";
import { expect, test } from "vitest";
import { describeNetwork } from "../../../tools/serve/serve.ts";

test("--host gives each address with its QR code, and says what needs HTTPS", () => {
  const text = describeNetwork("http://127.0.0.1:4173/", ["192.0.2.7"]);
  const url = "http://192.0.2.7:4173/";
  expect(text).toContain(`${url}\n${renderUnicodeCompact(url, { border: 2 })}`);
  expect(text).toMatch(/installing.* tilt need HTTPS/);
  expect(describeNetwork("https://127.0.0.1:4173/", ["192.0.2.7"])).not.toContain("need HTTPS");
  expect(describeNetwork("http://127.0.0.1:4173/", [])).toContain("no network");
});
