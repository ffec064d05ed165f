// Creates the graphics context, then starts the game or the benchmark.

import catalogue from "virtual:catalogue";
import { BROWSER_CLOCK } from "../../platform/clock.ts";
import type { Install } from "../../platform/pwa/install.ts";
import type { WorkerBaker } from "../../render/cells/worker-baker.ts";
import { Pwa } from "../host/pwa.ts";
import { peekAtSave } from "../save/save-store.ts";
import { chooseCanvasMultisampling } from "./canvas-multisampling.ts";
import type { LoadedModels } from "./fetch-models.ts";
import { GraphicsContext } from "./graphics-context.ts";
import { startGame } from "./start-game.ts";
import { readUrlParams } from "./url-params.ts";

export async function launch(baker: WorkerBaker, models: LoadedModels, install: Install): Promise<void> {
  const params = readUrlParams(
    location.search + location.hash,
    catalogue.designs.map(({ name }) => name),
  );
  // One canvas serves all of a benchmark's cases, so a preset in its link must not multisample the baselines.
  const multisampling =
    params.bench && !window.benchHost
      ? "off"
      : chooseCanvasMultisampling(params, peekAtSave(), navigator.userAgent);
  const graphics = GraphicsContext.open(BROWSER_CLOCK, baker, models, multisampling);
  if (!params.bench) for (const notice of params.notices) graphics.ui.notices.add(notice);
  const pwa = new Pwa(install);
  // A visit to the benchmark also fetches the game for offline use, unless the command line is driving it.
  if (params.bench && !window.benchHost) void pwa.updates.check();
  if (params.bench) await (await import("../../bench/page/bench-page.ts")).openBenchmark(graphics, params);
  else startGame(graphics, params, pwa);
}
