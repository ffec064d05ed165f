// The soundtrack, rendered offline by the browser's own Web Audio: level, clicks and spectrum.

import { fileURLToPath } from "node:url";
import { expect, test } from "@playwright/test";
import { build } from "vite";

declare const offlineAudio: typeof import("./offline-audio.ts");

let script = "";

test.beforeAll(async () => {
  const entry = fileURLToPath(new URL("offline-audio.ts", import.meta.url));
  const [{ output }] = await build({
    configFile: false,
    logLevel: "silent",
    build: { write: false, lib: { entry, name: "offlineAudio", formats: ["iife"] } },
  });
  script = output[0].code;
});

test.beforeEach(({ page }) => page.addScriptTag({ content: script }));

test("every cue is heard, clean, within a phone's range, and dies away", async ({ page }) => {
  const { cues, cutShort } = await page.evaluate(async () => {
    const play = (name) =>
      offlineAudio.render(3.5, (frame, now, soundtrack) => {
        if (frame === 6) soundtrack.play(now, name, 2);
        return offlineAudio.EFFECTS;
      });
    const cues = [];
    for (const name of offlineAudio.CUE_NAMES) {
      const samples = await play(name);
      const sound = await offlineAudio.measure(offlineAudio.between(samples, 0.2, 1.6));
      cues.push({ name, ...sound, tail: offlineAudio.peak(offlineAudio.between(samples, 3.3, 3.5)) });
    }
    const star = await play("star");
    return {
      cues,
      cutShort: offlineAudio.countClicks(
        star.fill(0, star.indexOf(Math.max(...star.subarray(17_000, 18_000)))),
      ),
    };
  });
  expect(cutShort, "a note cut short counts as a click").toBe(1);
  for (const { name, peak, clicks, inBand, tail } of cues) {
    expect.soft(peak, name).toBeGreaterThan(0.05);
    expect.soft(peak, name).toBeLessThan(0.9);
    expect.soft(clicks, name).toBe(0);
    expect.soft(inBand, name).toBeGreaterThan(0.75);
    expect.soft(tail, name).toBeLessThan(0.001);
  }
});

test("stars climb a scale, and start again after a gap", async ({ page }) => {
  const pitches = await page.evaluate(async () => {
    const frames = [6, 16, 26, 36, 46, 56, 100];
    const samples = await offlineAudio.render(5.5, (frame, now, soundtrack) => {
      if (frames.includes(frame)) soundtrack.playEvents(now, offlineAudio.EVENT.star, 1);
      return offlineAudio.EFFECTS;
    });
    const chimes = frames.map((frame) => offlineAudio.between(samples, frame / 20, frame / 20 + 0.2));
    return (await Promise.all(chimes.map(offlineAudio.spectrum))).map(({ strongestHz }) => strongestHz);
  });
  const semitones = pitches.map((hz) => Math.round(12 * Math.log2(hz / pitches[0])));
  expect(semitones).toEqual([0, 2, 5, 7, 9, 12, 0]);
});

test("wind rises with speed, and paper rustles when steered or torn", async ({ page }) => {
  const [slow, fast, steered, torn] = await page.evaluate(() =>
    Promise.all(
      [
        offlineAudio.airflow(28),
        offlineAudio.airflow(60),
        offlineAudio.airflow(28, 20),
        offlineAudio.airflow(28, 0, true),
      ].map(async (airflow) =>
        offlineAudio.measure(await offlineAudio.render(2, () => ({ ...offlineAudio.EFFECTS, airflow }))),
      ),
    ),
  );
  expect(fast.rms).toBeGreaterThan(slow.rms * 1.5);
  for (const other of [fast, steered, torn]) expect(other.centreHz).toBeGreaterThan(slow.centreHz * 1.3);
  expect([slow, fast, steered, torn].map(({ clicks }) => clicks)).toEqual([0, 0, 0, 0]);
});

test("each district and stretch has its own music, and all are about as loud", async ({ page }) => {
  const tunes = await page.evaluate(() =>
    Promise.all(
      Object.keys(offlineAudio.TUNES).map(async (tune) =>
        offlineAudio.measure(
          await offlineAudio.render(6, () => ({
            music: true,
            effects: false,
            tune,
            airflow: offlineAudio.airflow(28),
          })),
        ),
      ),
    ),
  );
  expect(new Set(tunes.map(({ centreHz }) => centreHz.toFixed(1))).size).toBe(tunes.length);
  const levels = tunes.map(({ rms }) => rms);
  expect(Math.max(...levels) / Math.min(...levels)).toBeLessThan(2);
  for (const { peak, clicks, inBand } of tunes) {
    expect.soft(peak).toBeLessThan(0.5);
    expect.soft(clicks).toBe(0);
    expect.soft(inBand).toBeGreaterThan(0.6);
  }
});

test("everything at once does not clip, and a pause cuts it without a click", async ({ page }) => {
  const { fullMix, paused } = await page.evaluate(async () => {
    const samples = await offlineAudio.render(4, (frame, now, soundtrack) => {
      const isOn = now < 3;
      if (isOn) soundtrack.playEvents(now, frame % 10 === 0 ? -1 : offlineAudio.EVENT.star, 10);
      const tune = now < 1 ? "theatre" : "midtown";
      return { music: isOn, effects: isOn, tune, airflow: offlineAudio.airflow(90, 20, true) };
    });
    return {
      fullMix: await offlineAudio.measure(samples),
      paused: offlineAudio.peak(offlineAudio.between(samples, 3.15, 4)),
    };
  });
  expect(fullMix.peak).toBeGreaterThan(0.5);
  expect(fullMix.peak).toBeLessThan(0.95);
  expect(fullMix.clicks).toBe(0);
  expect(paused).toBeLessThan(0.0001);
});
