// A Vite plugin that keeps unused parts of Babylon out of the build, where tree shaking cannot tell that they
// are unused. Every byte of the engine is downloaded, compiled and evaluated before the title appears.

import type { Plugin, Rolldown } from "vite";
import { pruneMethods } from "./prune-methods.ts";

const BABYLON = /node_modules[\\/]@babylonjs[\\/].*\.js$/;

/**
 * Classes that a module imports, but whose methods the game never reaches through it: its scene is never
 * rendered, takes no input and has no meshes, and no GUI is full-screen.
 */
const UNUSED_CLASSES: Record<string, readonly string[]> = {
  "scene.pure.js": ["ImageProcessingConfiguration", "InputManager", "RenderingManager"],
  "advancedDynamicTexture.js": ["Layer"],
  "sceneOptimizer.js": ["Mesh"],
};

/** Babylon loads materials, shaders, animations and texture decoders with `import()`. The game uses none. */
function cutDynamicImports(code: string): string {
  return code.replace(
    /\bimport\("[^"]+"\)/g,
    'Promise.reject(new Error("This part of Babylon is not in the build."))',
  );
}

function emptyUnusedClasses(code: string, file: string): string {
  return (UNUSED_CLASSES[file] ?? []).reduce((source, name) => {
    const statement = new RegExp(`^import \\{ ${name} \\} from .*`, "m");
    if (!statement.test(source)) throw new Error(`Babylon's ${file} no longer imports ${name}.`);
    return source.replace(statement, `class ${name} {}`);
  }, code);
}

function pruneChunk(code: string, chunk: Rolldown.RenderedChunk, all: Rolldown.RenderedChunk[]): string {
  const babylonSpans = Object.entries(chunk.modules).flatMap(([id, { code: text }]) => {
    const start = BABYLON.test(id) && text ? code.indexOf(text) : -1;
    return text && start >= 0 ? [{ start, end: start + text.length }] : [];
  });
  const otherCode = all
    .filter(({ fileName }) => fileName !== chunk.fileName)
    .flatMap(({ modules }) => Object.values(modules).map((module) => module.code ?? ""));
  return pruneMethods(code, babylonSpans, otherCode);
}

export function trimBabylonPlugin(): Plugin {
  return {
    name: "skyfold-trim-babylon",
    apply: "build",
    transform: {
      filter: { id: BABYLON },
      handler: (code, id) => ({
        code: emptyUnusedClasses(cutDynamicImports(code), id.replace(/.*[\\/]/, "")),
        map: null,
      }),
    },
    renderChunk: {
      order: "pre",
      handler: (code, chunk, _, { chunks }) =>
        chunk.name === "launch" ? { code: pruneChunk(code, chunk, Object.values(chunks)), map: null } : null,
    },
  };
}
