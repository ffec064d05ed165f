// Names in the page what the title needs, so that a browser asks for it all at once. Otherwise it would
// learn of the font, the models and the engine only by running a script, a round trip later.

import type { HtmlTagDescriptor, Plugin, Rolldown } from "vite";

/** What each file is asked for as. A preload is used only by a request of the same kind. */
const PRELOAD_TYPES = [
  [/\.woff2$/, "font"],
  [/\/models-[\w-]+\.json$/, "fetch"],
] as const;

/** Has V8 compile every function on another thread as it downloads, instead of on the page's when first called. */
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
    generateBundle(_, bundle) {
      for (const file of launchFiles(bundle)) {
        const chunk = bundle[file];
        if (chunk?.type === "chunk") chunk.code = COMPILE_EAGERLY + chunk.code;
      }
    },
    transformIndexHtml(_, { bundle = {}, chunk: main }) {
      const link = (file: string, attrs: Record<string, string>): HtmlTagDescriptor => ({
        tag: "link",
        attrs: { ...attrs, crossorigin: true, href: `./${file}` },
        injectTo: "head",
      });
      const data = PRELOAD_TYPES.flatMap(([pattern, as]) =>
        Object.keys(bundle)
          .filter((file) => pattern.test(file))
          .map((file) => link(file, { rel: "preload", as })),
      );
      const code = launchFiles(bundle)
        .filter((file) => file !== main?.fileName && !main?.imports.includes(file))
        .map((file) => link(file, { rel: "modulepreload" }));
      return [...data, ...code];
    },
  };
}
