// Creates the graphics context, then starts the game or the benchmark.

import { BROWSER_CLOCK } from "../../platform/clock.ts";
import type { Install } from "../../platform/pwa/install.ts";
import type { WorkerBaker } from "../../render/cells/worker-baker.ts";
import type { ModelPack } from "../../streaming/model-pack.ts";
import { Pwa } from "../host/pwa.ts";
import { GraphicsContext } from "./graphics-context.ts";
import { startGame } from "./start-game.ts";
import { readUrlParams } from "./url-params.ts";

export async function launch(baker: WorkerBaker, pack: ModelPack, install: Install): Promise<void> {
  const graphics = GraphicsContext.open(BROWSER_CLOCK, baker, pack);
  const params = readUrlParams(
    location.search + location.hash,
    graphics.catalogue.designs.map(({ name }) => name),
  );
  if (!params.bench) for (const notice of params.notices) graphics.ui.notices.add(notice);
  const pwa = new Pwa(install);
  // A visit to the benchmark also fetches the game for offline use, unless the command line is driving it.
  if (params.bench && !window.benchHost) void pwa.updates.check();
  if (params.bench) await (await import("../../bench/page/bench-page.ts")).openBenchmark(graphics, params);
  else startGame(graphics, params, pwa);
}
