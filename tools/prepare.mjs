// @ts-check
// npm runs this before it packs the project or installs it from git. It builds what the package holds:
// the game, and the `skyfold` command as plain JavaScript.

// `npm ci` runs it too, but only ever to set up a checkout, and every command there builds for itself.
if (process.env.npm_command !== "ci") {
  const { build } = await import("vite");
  await build({ logLevel: "warn" });
  await build({
    configFile: false,
    logLevel: "warn",
    publicDir: false,
    build: { ssr: "tools/cli/skyfold.ts", outDir: "bin", target: "node20" },
  });
}
