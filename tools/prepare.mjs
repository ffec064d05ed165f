// @ts-check
// Builds what the npm package holds: the game, and the `skyfold` command as plain JavaScript. npm runs
// this before it packs the project or installs it from git.

// `npm ci` runs it too. That only sets up a checkout, where each command makes its own build.
const isCheckoutSetup = process.env.npm_command === "ci";

if (process.argv.includes("--help") || process.argv.includes("-h")) {
  console.log("Usage: npm run prepare\n\nBuilds the game into dist/ and the skyfold command into bin/.");
} else if (!isCheckoutSetup) {
  const { build } = await import("vite");
  await build({ logLevel: "warn" });
  await build({
    configFile: false,
    logLevel: "warn",
    publicDir: false,
    build: { ssr: "tools/cli/skyfold.ts", outDir: "bin", target: "node20" },
  });
}
