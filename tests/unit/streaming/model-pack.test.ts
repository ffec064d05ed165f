import { expect, it } from "vitest";
import { packModels, unpackModels } from "../../../src/streaming/model-pack.ts";
import { loadModels } from "../../../tools/content/catalogue.ts";

it("packing and unpacking leaves every model unchanged", async () => {
  const models = await loadModels();
  // Compare after a JSON round trip, as the build does one. It also turns -0 into 0, which `toEqual` tells
  // apart.
  const plain = (value) => JSON.parse(JSON.stringify(value));
  const unpacked = unpackModels(plain(packModels(models)));
  expect(models.plane.faces.length).toBeGreaterThan(10);
  expect(plain(unpacked)).toEqual(plain(models));
}, 30_000);
