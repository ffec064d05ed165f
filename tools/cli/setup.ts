// `npm run setup`: installs the browser that the tests need. The packages are installed before this runs.

import { runCommand } from "../lib/command.ts";
import { parseCommandLine } from "../lib/command-line.ts";
import { ensureBrowser } from "../lib/install-browser.ts";

await runCommand(() => {
  parseCommandLine({
    invocation: "npm run setup --",
    summary: "Installs any missing packages, and Chromium if none is found.",
    notes: "Set CHROME_PATH to use a Chrome or Chromium of your own.",
  });
  ensureBrowser();
});
