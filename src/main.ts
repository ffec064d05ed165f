// The entry point. It only wires: open the studio, then play or run the benchmark.

import { readLink } from "./app/link.ts";
import { play } from "./app/play.ts";
import { LOADING, publish } from "./app/snapshot.ts";
import { Studio } from "./app/studio.ts";
import { BROWSER_CLOCK } from "./platform/clock.ts";
import { showFailure } from "./platform/page.ts";

async function main(): Promise<void> {
  publish(() => structuredClone(LOADING));
  const studio = await Studio.open(BROWSER_CLOCK, showFailure);
  const link = readLink(
    location.search,
    studio.catalogue.designs.map(({ name }) => name),
  );
  if (!link.bench) for (const notice of link.notices) studio.ui.notices.add(notice);
  if (link.bench) await (await import("./bench/page.ts")).openBenchmark(studio, link);
  else play(studio, link);
}

main().catch(showFailure);
