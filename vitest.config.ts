import { defineConfig } from "vitest/config";

/** These replace no module or global, so their files share a worker, and build the models and the catalogue once. */
const SHARED = [
  "tests/unit/{math,city,flight,postcards,progress,streaming,split,render,bench,debug}/**/*.test.ts",
  "tests/unit/app/{boot,loop,replay,run,save}/*.test.ts",
  "tests/unit/tools/{pilots,glance/*,content/*,content/gltf/*}.test.ts",
];

export default defineConfig({
  test: {
    testTimeout: 120_000,
    maxWorkers: "100%",
    projects: [
      { extends: true, test: { name: "shared", include: SHARED, isolate: false } },
      { extends: true, test: { name: "isolated", include: ["tests/unit/**/*.test.ts"], exclude: SHARED } },
    ],
  },
});
