// A Vite plugin that strips comments and indentation from the shaders, which are imported as text.

import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

/** Line breaks stay, because directives end at them, and `shader-program.ts` finds declarations by line. */
function minifyShader(source: string): string {
  return source.replace(/\/\/.*/g, "").replace(/\s*\n\s*/g, "\n");
}

export function minifyShadersPlugin(): Plugin {
  return {
    name: "skyfold-minify-shaders",
    apply: "build",
    enforce: "pre",
    load: {
      filter: { id: /\.(vert|frag|glsl)\?raw$/ },
      handler: (id) =>
        `export default ${JSON.stringify(minifyShader(readFileSync(id.replace(/\?raw$/, ""), "utf8")))};`,
    },
  };
}
