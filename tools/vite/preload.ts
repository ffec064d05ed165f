// A Vite plugin that adds preload links for the font, the models and the engine, so that the browser
// fetches them in parallel with the entry script. Otherwise it would discover them only by running that
// script, a round trip later.

import type { HtmlTagDescriptor, Plugin, Rolldown } from "vite";

/** The files that the entry script fetches. */
const DATA_FILES = /\.woff2$|\/models-[\w-]+\.json$/;

/**
 * A V8 compile hint: compile every function on a background thread during the download, instead of on the
 * main thread at its first call.
 */
const COMPILE_EAGERLY = "//# allFunctionsCalledOnLoad\n";

function launchFiles(bundle: Rolldown.OutputBundle): string[] {
  return Object.values(bundle).flatMap((each) =>
    each.type === "chunk" && each.name === "launch" ? [each.fileName, ...each.imports] : [],
  );
}

export function preloadPlugin(): Plugin {
  return {
    name: "skyfold-preload",
    apply: "build",
    generateBundle: {
      // V8 heeds the hint only before any code, and Vite itself puts a line at the top of a chunk.
      order: "post",
      handler(_, bundle) {
        for (const file of launchFiles(bundle)) {
          const chunk = bundle[file];
          if (chunk?.type === "chunk") chunk.code = COMPILE_EAGERLY + chunk.code;
        }
      },
    },
    transformIndexHtml(_, { bundle = {}, chunk: main }) {
      const link = (file: string, attrs: Record<string, string>): HtmlTagDescriptor => ({
        tag: "link",
        attrs: { ...attrs, crossorigin: true, href: `./${file}` },
        injectTo: "head",
      });
      const data = Object.keys(bundle)
        .filter((file) => DATA_FILES.test(file))
        .map((file) => link(file, { rel: "preload", as: "fetch" }));
      const code = launchFiles(bundle)
        .filter((file) => file !== main?.fileName && !main?.imports.includes(file))
        .map((file) => link(file, { rel: "modulepreload" }));
      return [...data, ...code];
    },
  };
}
