import { expect, it, vi } from "vitest";
import { ScreenMachine } from "../../../../src/app/screens/screen-machine.ts";
import { SCREENS } from "../../../../src/app/screens/screen-table.ts";

vi.mock("../../../../src/platform/http-cache.ts", () => ({ refetchGameFiles: () => {} }));
vi.mock("../../../../src/platform/page.ts", () => ({ hideLoadingCard: () => {} }));

function start({ immortal = false } = {}) {
  const driver = {
    flight: { crashedInto: null, options: { immortal } },
    actor: { secondsSinceCrash: 0 },
    advance: vi.fn(),
  };
  const run = { driver, autosaveNow: vi.fn(), hud: (countdown) => ({ countdown }) };
  const notices = { add: vi.fn() };
  const screens = new ScreenMachine({
    params: {},
    session: { driver, content: driver, applyMotionSetting: () => {} },
    player: { reset: () => {} },
    ui: { open: () => {}, notices },
  });
  screens.loaded();
  return { screens, run, driver, notices };
}

it("goes back through pushed screens one at a time, and saves the run only as it pauses", () => {
  const { screens, run } = start();
  screens.go("flying", run);
  screens.back();
  screens.push("settings");
  screens.push("import", {});
  const visited = Array.from({ length: 3 }, () => {
    screens.back();
    return screens.name;
  });
  expect(visited).toEqual(["settings", "paused", "countdown"]);
  expect(run.autosaveNow).toHaveBeenCalledTimes(1);
});

it("keeps animation and sound on when Settings is opened from the title, but not from the pause menu", () => {
  const { screens, run } = start();
  screens.push("settings");
  expect([screens.isWorldMoving, screens.needs.silent]).toEqual([true, false]);
  screens.go("paused", run);
  screens.push("settings");
  expect([screens.isWorldMoving, screens.needs.silent]).toEqual([false, true]);
});

it("holds the flight still while it counts down from three", () => {
  const { screens, run, driver } = start();
  screens.go("countdown", run);
  const counts = new Set();
  while (!screens.needs.steering) {
    counts.add(screens.hud.countdown);
    screens.update(0.125);
  }
  expect([...counts]).toEqual([3, 2, 1]);
  expect(driver.advance).not.toHaveBeenCalled();
});

it("is not interrupted on autopilot, and not paused after a crash", () => {
  const { screens, run } = start({ immortal: true });
  screens.go("flying", run);
  screens.interrupt();
  run.isOver = true;
  screens.pause();
  expect(screens.name).toBe("flying");
});

const settle = () => new Promise((resolve) => setTimeout(resolve));

it("opens an on-demand screen once however often it is asked for, and not after the player has moved on", async () => {
  const { screens, run } = start();
  vi.spyOn(SCREENS.photo.open, "load").mockResolvedValue(() => ({}));
  screens.go("paused", run);
  screens.push("photo", run.driver);
  screens.push("photo", run.driver);
  await settle();
  expect([screens.name, screens.backDepth]).toEqual(["photo", 1]);
  screens.pop();
  screens.push("photo", run.driver);
  screens.back();
  await settle();
  expect(screens.name).toBe("countdown");
});

it("stays where it is, and says so, if an on-demand screen does not load", async () => {
  const { screens, run, notices } = start();
  vi.spyOn(SCREENS.photo.open, "load").mockRejectedValue(new TypeError("Failed to fetch"));
  screens.go("paused", run);
  screens.push("photo", run.driver);
  await settle();
  expect(screens.name).toBe("paused");
  expect(notices.add.mock.calls[0][0]).toMatch(/^Photo did not load/);
});
