// Opens a build's benchmark page in Chromium, runs a plan there, and returns the report.

import { chromium, type Page } from "@playwright/test";
import type { Host } from "../../src/bench/host.ts";
import type { RouteWork } from "../../src/bench/mali/frame-work.ts";
import type { Plan } from "../../src/bench/plan.ts";
import type { Report } from "../../src/bench/report/report.ts";
import { launchOptions, type Rasteriser } from "../lib/browser.ts";
import { fail } from "../lib/command.ts";
import { serveSite } from "../lib/static-server.ts";
import { heapBytes, slowCpu } from "./devtools.ts";

export interface RunOptions {
  /** The folder of the build. */
  site: string;
  rasteriser: Rasteriser;
  slowdown: number;
  /** Whether to record the work in each case's frames too, for the Mali estimate. */
  countsWork: boolean;
  /** Whether to score each case against the supersampled top rung too, where its work was counted. */
  scoresPictures?: boolean;
  progress: Host["progress"];
}

export interface RunResult {
  report: Report;
  work: RouteWork | undefined;
  scores: number[] | undefined;
}

/**
 * Throws unless the browser uses the requested rasteriser. Chromium falls back to another silently, which
 * would mislabel the results.
 */
export function checkRenderer(asked: Rasteriser, renderer: string): void {
  const software = /swiftshader|llvmpipe|softpipe|basic render/i.exec(renderer)?.[0].toLowerCase();
  if ((software ?? "gpu") !== asked) fail(`Asked for ${asked}, but the browser draws with "${renderer}".`);
}

/** Strips the method name and the call log that Playwright adds to an error's message. */
function causeOf({ message }: Error): string {
  return message.replace(/^\w+\.\w+: (Error: )?|\n.*/gs, "");
}

async function installHost(page: Page, { slowdown, progress }: RunOptions): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const host: Host = {
    progress,
    heapBytes: () => heapBytes(session),
    slowCpu: async (isSlow) => {
      const times = isSlow ? slowdown : 1;
      if (slowdown > 1) await slowCpu(page, session, times);
      return times;
    },
  };
  for (const [name, call] of Object.entries(host)) await page.exposeFunction(`benchHost_${name}`, call);
  const members = Object.keys(host).map((name) => `${name}: (...given) => benchHost_${name}(...given)`);
  await page.addInitScript(`window.benchHost = { ${members.join(", ")} };`);
}

export async function runInBrowser(plan: Plan, options: RunOptions): Promise<RunResult> {
  const launch = launchOptions(options.rasteriser);
  const browser = await chromium
    .launch(launch)
    .catch((error) => fail(`${launch.executablePath} did not start as a Chromium: ${causeOf(error)}`));
  const site = await serveSite(options.site);
  try {
    // Counting work and scoring pictures take about as long as each other.
    const stages = options.scoresPictures ? 2 : 1;
    let stage = 0;
    const open = async (query: string): Promise<Page> => {
      const opened = await browser.newPage({
        viewport: {
          width: Math.round(plan.width / plan.ratio),
          height: Math.round(plan.height / plan.ratio),
        },
        deviceScaleFactor: plan.ratio,
      });
      await installHost(opened, {
        ...options,
        progress: (doing, share) => options.progress(doing, (stage + share) / stages),
      });
      await opened.goto(`${site.url}?${query}`);
      await opened.waitForFunction(
        () => window.bench ?? document.querySelector("#loading-card [role=alert]"),
      );
      return opened;
    };
    const page = await open("bench");
    const renderer =
      (await page.evaluate(() => window.bench?.renderer)) ??
      fail(
        `The game did not start on ${options.rasteriser}: ${await page.innerText("#loading-card-message")}`,
      );
    checkRenderer(options.rasteriser, renderer);
    if (options.countsWork && !(await page.evaluate(() => !!window.bench?.countWork)))
      fail("--mali: this build is too old to count its work.");
    const finish = async <T>(result: Promise<T | undefined>): Promise<T> =>
      (await result.catch((error) => fail(`The run stopped: ${causeOf(error)}`))) ??
      fail("The page was reloaded.");
    const report = await finish(page.evaluate((given) => window.bench?.run(given), plan));
    // The phone has a multisampled canvas. The other measurements must not, or the baselines would be antialiased.
    const work = options.countsWork
      ? await finish(
          (await open("bench&antialias")).evaluate((given) => window.bench?.countWork(given), plan),
        )
      : undefined;
    stage++;
    const frames = work?.stops.map(({ frame }) => frame) ?? [];
    const scores = options.scoresPictures
      ? await finish(
          page.evaluate((given) => window.bench?.scorePictures(given.plan, given.frames), { plan, frames }),
        )
      : undefined;
    return { report, work, scores };
  } finally {
    site.close();
    await browser.close();
  }
}
