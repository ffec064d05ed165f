// A Vite plugin that adds to the built page its content security policy (CSP), the Open Graph image for
// link previews, the boot guard, and the list of files that a retry downloads again. It also passes
// `SKYFOLD_URL` to the game, for its challenge links. The development server gets no CSP, because it needs
// inline styles and a WebSocket.

import { createHash } from "node:crypto";
import type { Plugin } from "vite";
import { fail } from "../lib/command.ts";
import { buildBootGuard } from "./boot-guard.ts";

/** The policy goes in a `<meta>` tag, so that it also applies on hosts whose headers cannot be set. */
const POLICY = [
  "default-src 'none'",
  "worker-src 'self'",
  // Safari before 15.5 ignores `worker-src` and uses this instead. It also covers frames, which stay forbidden.
  "child-src 'self'",
  "frame-src 'none'",
  "style-src 'self'",
  "font-src 'self'",
  "connect-src 'self'",
  "manifest-src 'self'",
  // The benchmark's report shows its stills as data URLs.
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

const PREVIEW = "pictures/preview.jpg";

/**
 * The game's public address, ending in "/", or "" if `site` is empty. `site` may lack a scheme, or have a
 * query or `index.html`.
 */
export function siteUrl(site = ""): string {
  const typed = site.trim();
  if (typed === "") return "";
  const address = typed.includes("://") ? typed : `https://${typed}`;
  if (!/^https?:\/\/[^/.]/i.test(address) || !URL.canParse(address))
    fail(`SKYFOLD_URL is "${typed}", but must be an address such as https://example.com/skyfold/`);
  const { origin, pathname } = new URL(address);
  return `${origin}${pathname.replace(/\/(index\.html)?$/, "")}/`;
}

export function previewImageUrl(site = ""): string {
  return (siteUrl(site) || "./") + PREVIEW;
}

export function metaTagsPlugin(): Plugin {
  return {
    name: "skyfold-meta-tags",
    apply: "build",
    config: () => ({
      define: { "import.meta.env.SKYFOLD_URL": JSON.stringify(siteUrl(process.env.SKYFOLD_URL)) },
    }),
    async transformIndexHtml(html, { bundle = {} }) {
      const guard = await buildBootGuard();
      const scripts = `script-src 'self' 'sha256-${createHash("sha256").update(guard).digest("base64")}'`;
      const files = Object.keys(bundle).filter((file) => /\.(js|css|json)$/.test(file));
      const fileList = `<meta name="skyfold-files" content="${files.map((file) => `./${file}`).join(" ")}" />`;
      const picture = previewImageUrl(process.env.SKYFOLD_URL).replaceAll("&", "&amp;");
      // A CSP tag covers only what follows it, so it goes directly after the charset, which must be first.
      const policy = `<meta http-equiv="Content-Security-Policy" content="${POLICY}; ${scripts}" />`;
      const preview = `<meta property="og:image" content="${picture}" />`;
      return (
        html
          .replace(/<meta charset[^>]*>/, (charset) => `${charset}\n    ${policy}`)
          // A script that follows a style sheet waits for it, so the guard goes before any `<link>`.
          .replace("</title>", (title) => `${title}\n    ${fileList}\n    <script>${guard}</script>`)
          .replace(/<meta property="og:image:/, (details) => `${preview}\n    ${details}`)
      );
    },
  };
}
