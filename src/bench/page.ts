// The benchmark's entry point in the page.

import type { Link } from "../app/link.ts";
import type { Studio } from "../app/studio.ts";
import { hideLoadingCard } from "../platform/page.ts";
import { rendererName, runBenchmark } from "./run.ts";

export async function openBenchmark(studio: Studio, _link: Link): Promise<void> {
  const { benchHost } = window;
  hideLoadingCard();
  if (benchHost)
    window.bench = { renderer: rendererName(studio), run: (plan) => runBenchmark(studio, plan, benchHost) };
}
