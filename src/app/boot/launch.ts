// Opens the studio, then plays or runs the benchmark.

import { BROWSER_CLOCK } from "../../platform/clock.ts";
import type { Install } from "../../platform/install.ts";
import type { WorkerBaker } from "../../render/cells/worker-baker.ts";
import type { ModelPack } from "../../streaming/model-pack.ts";
import { Shell } from "../host/pwa.ts";
import { Studio } from "./graphics-context.ts";
import { play } from "./start-game.ts";
import { readLink } from "./url-params.ts";

export async function launch(baker: WorkerBaker, pack: ModelPack, install: Install): Promise<void> {
  const studio = Studio.open(BROWSER_CLOCK, baker, pack);
  const link = readLink(
    location.search,
    studio.catalogue.designs.map(({ name }) => name),
  );
  if (!link.bench) for (const notice of link.notices) studio.ui.notices.add(notice);
  const shell = new Shell(install);
  // A visit to the benchmark also fetches the game for offline use, unless a command is measuring it.
  if (link.bench && !window.benchHost) void shell.updates.check();
  if (link.bench) await (await import("../../bench/page/bench-page.ts")).openBenchmark(studio, link);
  else play(studio, link, shell);
}
