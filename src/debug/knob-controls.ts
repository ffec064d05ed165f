// The overlay's Knobs and Flight pages, generated from the tables of graphics knobs and flight tuning. The
// controls show the values that the quality governor chooses, until the user moves a knob or picks a preset.
// That pins every knob and turns the governor off.

import type { BindingParams, ContainerApi } from "@tweakpane/core";
import type { App } from "../app/app.ts";
import { TUNING_NAMES, TUNING_TABLE } from "../flight/tuning.ts";
import { KNOB_NAMES, KNOB_TABLE, type Knob, type Knobs } from "../quality/knobs.ts";
import { PRESET_NAMES, PRESETS } from "../quality/presets.ts";
import { optionsOf, type Panel } from "./panel.ts";
import { nearestPreset, type Settings } from "./settings-format.ts";

/** Slider values are rounded to this precision, so that exported links and files stay readable. */
const SIGNIFICANT_DIGITS = 4;

function roundValue<Value>(value: Value): Value | number {
  return typeof value === "number" ? Number(value.toPrecision(SIGNIFICANT_DIGITS)) : value;
}

function slider(min: number, max: number, isInteger: boolean): BindingParams {
  const format = (value: number): string => String(Number(value.toPrecision(value < 10 ? 3 : 5)));
  return { min, max, format, ...(isInteger ? { step: 1 } : { keyScale: (max - min) / 100 }) };
}

function paramsOf(knob: Knob): BindingParams {
  if (knob.kind === "number") return slider(knob.min, knob.max, knob.step === 1);
  return knob.kind === "choice" ? { options: optionsOf(knob.choices) } : {};
}

export class KnobControls {
  constructor(private readonly app: App) {}

  get settings(): Settings {
    const { quality, session } = this.app;
    return { knobs: quality.isGoverned ? null : quality.knobs, tuning: { ...session.tuning } };
  }

  apply({ knobs, tuning }: Settings): void {
    const { session } = this.app;
    if (TUNING_NAMES.some((name) => session.tuning[name] !== tuning[name])) session.markTuned();
    Object.assign(session.tuning, tuning);
    this.pin(knobs);
  }

  addKnobs(panel: Panel, page: ContainerApi): void {
    const { quality } = this.app;
    panel.add(page, {
      label: "preset",
      meaning: "Auto hands the knobs back to the governor",
      params: { options: optionsOf(["auto", ...PRESET_NAMES, "custom"]) },
      get: () => this.presetName(),
      set: (choice) => {
        const preset = PRESET_NAMES.find((name) => name === choice);
        this.pin(choice === "auto" ? null : preset ? PRESETS[preset] : quality.knobs);
      },
    });
    for (const name of KNOB_NAMES) {
      panel.add(page, {
        label: name,
        meaning: KNOB_TABLE[name].meaning,
        params: paramsOf(KNOB_TABLE[name]),
        get: () => quality.knobs[name],
        set: (value) => this.pin({ ...quality.knobs, [name]: roundValue(value) }),
      });
    }
  }

  addTuning(panel: Panel, page: ContainerApi): void {
    const { session } = this.app;
    for (const name of TUNING_NAMES) {
      const { min, max, meaning } = TUNING_TABLE[name];
      panel.add(page, {
        label: name,
        meaning,
        params: slider(min, max, name.endsWith("Ticks")),
        get: () => session.tuning[name],
        set: (value) => {
          session.markTuned();
          session.tuning[name] = roundValue(value);
        },
      });
    }
  }

  private presetName(): string {
    const { quality } = this.app;
    if (quality.isGoverned) return "auto";
    const { knobs } = quality;
    // Two presets may have equal values, so look first for the very object that the user picked.
    const picked = PRESET_NAMES.find((name) => PRESETS[name] === knobs);
    const { preset, differing } = nearestPreset(knobs);
    return picked ?? (differing.length === 0 ? preset : "custom");
  }

  private pin(knobs: Knobs | null): void {
    if (knobs) this.app.session.markTuned();
    this.app.quality.pin(knobs);
  }
}
