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
import { fromPostcards } from "./postcards/on-demand.ts";
import { resultsScreen } from "./results.ts";
import { saveTextScreen } from "./save-text.ts";
import type { OnDemand, Screen, ScreenArguments, ScreenContext, ScreenName, ScreenNeeds } from "./screen.ts";
import { settingsScreen } from "./settings.ts";
import { titleScreen } from "./title.ts";

export type OpenFunction<Name extends ScreenName> = (
  context: ScreenContext,
  ...args: ScreenArguments[Name]
) => Screen;

export type ScreenTable = {
  [Name in ScreenName]: {
    open: OpenFunction<Name> | OnDemand<OpenFunction<Name>>;
    needs: readonly (keyof ScreenNeeds)[];
    /** The name that scripts see, if it is a variant of another screen. */
    knownAs?: ScreenName;
    /** How many back gestures lead from it to the screen below, or to the title. The default is 1. */
    backSteps?: number;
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
  postcards: { open: fromPostcards((code) => code.albumScreen), needs: [] },
  postcard: {
    open: fromPostcards((code) => code.cardScreen),
    needs: ["attractMode", "warmsUpShaders"],
    knownAs: "postcards",
    backSteps: 2,
  },
  postcardPaused: {
    open: fromPostcards((code) => code.postcardPausedScreen),
    needs: ["silent", "backLeavesGame"],
    knownAs: "paused",
  },
  postcardResults: {
    open: fromPostcards((code) => code.postcardResultsScreen),
    needs: [],
    knownAs: "results",
    backSteps: 2,
  },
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
