// The entry point. It is kept small, so that it arrives well before the engine and can spend the wait
// on what needs no engine. It is also there to say so if the rest does not arrive.

import { fetchModels } from "./app/boot/fetch-models.ts";
import { LOADING, publishSnapshot } from "./app/host/snapshot.ts";
import { messageOf } from "./platform/error-message.ts";
import { Install } from "./platform/install.ts";
import { showFailure } from "./platform/page.ts";
import { WorkerBaker } from "./render/cells/worker-baker.ts";
import { paintTextures } from "./render/textures/paint-textures.ts";
import { loadFont } from "./ui/theme.ts";

async function main(): Promise<void> {
  publishSnapshot(() => structuredClone(LOADING));
  const install = new Install();
  const baker = new WorkerBaker(showFailure);
  const [{ launch }, pack] = await Promise.all([
    import("./app/boot/launch.ts").catch((error) => {
      throw new Error(`The game's code did not load (${messageOf(error)}).`);
    }),
    fetchModels(),
    loadFont().then(paintTextures),
  ]);
  await launch(baker, pack, install);
}

main().catch(showFailure);
