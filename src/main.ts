// The entry point. It is kept small, so that it arrives well before Babylon, and can start the workers that
// bake the models and paint the textures, and open the audio device, in the meantime. It also reports a failure
// to load the rest.

import "./polyfills.ts";
import { loadModels } from "./app/boot/fetch-models.ts";
import { loadingSnapshot, publishSnapshot } from "./app/host/snapshot.ts";
import { prepareAudioContext } from "./audio/audio-context.ts";
import { checkBrowser } from "./platform/browser-support.ts";
import { messageOf } from "./platform/error-message.ts";
import { preparePage, showFailure } from "./platform/page.ts";
import { Install } from "./platform/pwa/install.ts";
import { WorkerBaker } from "./render/cells/worker-baker.ts";
import { paintTextures } from "./render/textures/paint-textures.ts";
import { loadFont } from "./ui/font.ts";

async function main(): Promise<void> {
  publishSnapshot(loadingSnapshot);
  checkBrowser();
  const install = new Install();
  const baker = new WorkerBaker(showFailure);
  const essentials = Promise.all([
    import("./app/boot/launch.ts").catch((error) => {
      throw new Error(`The game's code did not load (${messageOf(error)}).`);
    }),
    loadModels(baker),
    preparePage(),
  ]);
  const font = loadFont(essentials);
  const meanwhile = [paintTextures(font), font.then(prepareAudioContext)];
  const [[{ launch }, models]] = await Promise.all([essentials, ...meanwhile]);
  await launch(baker, models, install);
}

main().catch(showFailure);
