// A Vite plugin that keeps unused parts of Babylon out of the build. Babylon loads materials, shaders,
// animations and texture decoders with `import()`. The game uses none of them, but tree shaking cannot
// tell, so each such import is replaced by a rejected promise.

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
