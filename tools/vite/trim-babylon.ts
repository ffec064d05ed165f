// Babylon loads its materials, shaders, animations and texture decoders with `import()`. The game uses
// none of them, but a bundler cannot know that and would ship them all. This cuts those imports, and
// leaves an error that says so in case one is ever reached.

import type { Plugin } from "vite";

export function trimBabylonPlugin(): Plugin {
  return {
    name: "skyfold-trim-babylon",
    apply: "build",
    transform: {
      filter: { id: /node_modules[\\/]@babylonjs[\\/].*\.js$/, code: /\bimport\("/ },
      handler: (code) => ({
        code: code.replace(
          /\bimport\("[^"]+"\)/g,
          'Promise.reject(new Error("This part of Babylon is not in the build."))',
        ),
        map: null,
      }),
    },
  };
}
