// Every screen: the function that opens it, and what it needs. A need that is not listed is false.

import { challengeScreen } from "./challenge.ts";
import { countdownScreen } from "./countdown.ts";
import { flyingScreen } from "./flying.ts";
import { hangarScreen } from "./hangar.ts";
import { importScreen } from "./import.ts";
import { installScreen } from "./install.ts";
import { loadingScreen } from "./loading.ts";
import { missionsScreen } from "./missions.ts";
import { pausedScreen } from "./paused.ts";
import { resultsScreen } from "./results.ts";
import { saveTextScreen } from "./save-text.ts";
import type { Screen, ScreenArguments, ScreenContext, ScreenName, ScreenNeeds } from "./screen.ts";
import { settingsScreen } from "./settings.ts";
import { titleScreen } from "./title.ts";

export type OpenFunction<Name extends ScreenName> = (
  context: ScreenContext,
  ...args: ScreenArguments[Name]
) => Screen;

/** A screen whose code is downloaded when it is first opened. `label` names it to the player if that fails. */
export interface OnDemand<Name extends ScreenName> {
  label: string;
  load(): Promise<OpenFunction<Name>>;
}

export type ScreenTable = {
  [Name in ScreenName]: {
    open: OpenFunction<Name> | OnDemand<Name>;
    needs: readonly (keyof ScreenNeeds)[];
  };
};

export const SCREENS: ScreenTable = {
  loading: { open: loadingScreen, needs: ["loading", "backLeavesGame"] },
  title: { open: titleScreen, needs: ["attractMode", "betweenRuns", "backLeavesGame", "warmsUpShaders"] },
  flying: { open: flyingScreen, needs: ["worldMoves", "inFlight", "steering"] },
  countdown: { open: countdownScreen, needs: ["inFlight"] },
  paused: { open: pausedScreen, needs: ["silent", "backLeavesGame"] },
  results: { open: resultsScreen, needs: ["betweenRuns", "backLeavesGame"] },
  hangar: { open: hangarScreen, needs: ["attractMode"] },
  // These are pushed on top of another screen.
  settings: { open: settingsScreen, needs: [] },
  missions: { open: missionsScreen, needs: [] },
  install: { open: installScreen, needs: [] },
  import: { open: importScreen, needs: [] },
  saveText: { open: saveTextScreen, needs: [] },
  challenge: { open: challengeScreen, needs: [] },
  replay: {
    open: { label: "Watch", load: async () => (await import("./replay/replay.ts")).replayScreen },
    needs: ["staysAwake"],
  },
  photo: {
    open: { label: "Photo", load: async () => (await import("./photo/photo.ts")).photoScreen },
    needs: ["silent"],
  },
};
