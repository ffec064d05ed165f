// The entry point. It is kept small, so that it arrives well before the engine and can spend the wait
// on what needs no engine. It is also there to say so if the rest does not arrive.

import { fetchModels } from "./app/models.ts";
import { LOADING, publish } from "./app/snapshot.ts";
import { Install } from "./platform/install.ts";
import { messageOf } from "./platform/message.ts";
import { showFailure } from "./platform/page.ts";
import { WorkerBaker } from "./render/cells/worker-baker.ts";
import { printSheets } from "./render/prints/sheets.ts";
import { loadFont } from "./ui/theme.ts";

async function main(): Promise<void> {
  publish(() => structuredClone(LOADING));
  const install = new Install();
  const baker = new WorkerBaker(showFailure);
  const [{ launch }, pack] = await Promise.all([
    import("./app/launch.ts").catch((error) => {
      throw new Error(`The game's code did not load (${messageOf(error)}).`);
    }),
    fetchModels(),
    loadFont().then(printSheets),
  ]);
  await launch(baker, pack, install);
}

main().catch(showFailure);
