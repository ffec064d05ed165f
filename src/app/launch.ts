// Opens the studio, then plays or runs the benchmark.

import { BROWSER_CLOCK } from "../platform/clock.ts";
import type { WorkerBaker } from "../render/cells/worker-baker.ts";
import type { ModelPack } from "../streaming/model-pack.ts";
import { readLink } from "./link.ts";
import { play } from "./play.ts";
import { Studio } from "./studio.ts";

export async function launch(baker: WorkerBaker, pack: ModelPack): Promise<void> {
  const studio = await Studio.open(BROWSER_CLOCK, baker, pack);
  const link = readLink(
    location.search,
    studio.catalogue.designs.map(({ name }) => name),
  );
  if (!link.bench) for (const notice of link.notices) studio.ui.notices.add(notice);
  if (link.bench) await (await import("../bench/page.ts")).openBenchmark(studio, link);
  else play(studio, link);
}
