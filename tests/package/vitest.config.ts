import { defineConfig } from "vitest/config";

// An install from git fetches every package and builds the game.
const INSTALL_MS = 600_000;

export default defineConfig({ test: { testTimeout: INSTALL_MS, hookTimeout: INSTALL_MS } });
