// The benchmark's entry point in the browser. Under `npm run bench` it waits to be given a plan. When
// `?bench` is opened directly, it reads the plan from the URL and runs it.

import type { GraphicsContext } from "../../app/boot/graphics-context.ts";
import type { UrlParams } from "../../app/boot/url-params.ts";
import { messageOf } from "../../platform/error-message.ts";
import { readBytes } from "../../platform/files.ts";
import { hideLoadingCard } from "../../platform/page.ts";
import type { Host } from "../host.ts";
import { countWork } from "../mali/count-work.ts";
import type { RouteWork } from "../mali/frame-work.ts";
import { scoreAgainstSupersampled } from "../measurements/supersampled-scores.ts";
import { type Plan, readPlan } from "../plan.ts";
import type { Report } from "../report/report.ts";
import { MAX_ROUTE_BYTES, type Route, readRoute } from "../route.ts";
import { rendererName, runBenchmark } from "../run.ts";
import { describeProgress } from "../time-left.ts";
import { Panel } from "./panel.ts";
import { readQuery } from "./url-settings.ts";

const WAS_HIDDEN = "The page was hidden during the run, so its times are not to be trusted.";

function pageHost({ clock }: GraphicsContext, panel: Panel): Host {
  const startMs = clock.nowMs();
  return {
    progress: (doing, share) => {
      panel.showProgress(describeProgress(doing, share, clock.nowMs() - startMs), share);
      // Yield to the event loop, so that the browser can paint the progress bar.
      return new Promise((resolve) => setTimeout(resolve));
    },
    heapBytes: async () =>
      (performance as { memory?: { usedJSHeapSize: number } }).memory?.usedJSHeapSize ?? null,
    slowCpu: async () => 1,
  };
}

async function runStandalone(graphics: GraphicsContext, params: UrlParams): Promise<void> {
  const { settings, notices } = readQuery(location.search + location.hash, params);
  let route: Route | undefined;
  let wasHidden = false;
  document.addEventListener("visibilitychange", () => {
    wasHidden = true;
  });

  const run = async (): Promise<void> => {
    wasHidden = document.hidden;
    panel.warn(notices);
    panel.showProgress("Starting", 0);
    // A run takes minutes with no input, so keep the screen on. If the wake lock is unavailable, run without
    // it.
    const wakeLock = navigator.wakeLock?.request().catch(() => null);
    try {
      panel.showReport(await runBenchmark(graphics, readPlan(settings, route), pageHost(graphics, panel)));
      if (wasHidden) panel.warn([...notices, WAS_HIDDEN]);
    } catch (error) {
      panel.warn([...notices, messageOf(error)]);
      panel.stop("The run did not finish.");
    }
    await (await wakeLock)?.release();
  };
  const flyRoute = async (file: File): Promise<void> => {
    try {
      route = readRoute(await readBytes(file, MAX_ROUTE_BYTES));
    } catch (error) {
      panel.warn([`${file.name}: ${messageOf(error)}`]);
      return;
    }
    await run();
  };
  const panel = new Panel(run, flyRoute);
  await run();
}

export async function openBenchmark(graphics: GraphicsContext, params: UrlParams): Promise<void> {
  const { benchHost } = window;
  hideLoadingCard();
  // The HUD is drawn only to measure its cost, so its buttons must not take input or focus.
  graphics.viewportTracker.stage.inert = true;
  if (!benchHost) return runStandalone(graphics, params);
  window.bench = {
    renderer: rendererName(graphics),
    run: (plan) => runBenchmark(graphics, plan, benchHost),
    countWork: (plan) => countWork(graphics, plan, benchHost.progress),
    scorePictures: (plan, frames) => scoreAgainstSupersampled(graphics, plan, frames, benchHost.progress),
  };
}

declare global {
  interface Window {
    /** What `npm run bench` calls to run a plan in this page. */
    bench?: {
      renderer: string;
      run(plan: Plan): Promise<Report>;
      countWork(plan: Plan): Promise<RouteWork>;
      scorePictures(plan: Plan, frames: number[]): Promise<number[]>;
    };
  }
}
