import { defineConfig } from "vitest/config";

/** These replace no module or global, so their files share a worker, and build the models and the catalogue once. */
const SHARED = ["tests/unit/{math,city,flight,postcards,streaming,split,render,bench}/**/*.test.ts"];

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
