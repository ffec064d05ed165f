// A Vite plugin that adds two `<meta>` tags to the built page: the content security policy (CSP), and the
// Open Graph image for link previews. The development server gets no CSP, because it needs inline styles
// and a WebSocket. The plugin also passes `SKYFOLD_URL` to the game, for its challenge links.

import type { Plugin } from "vite";
import { fail } from "../lib/command.ts";

/** The policy goes in a `<meta>` tag, so that it also applies on hosts whose headers cannot be set. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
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
    transformIndexHtml(html) {
      const picture = previewImageUrl(process.env.SKYFOLD_URL).replaceAll("&", "&amp;");
      // A CSP tag covers only what follows it, so it goes directly after the charset, which must be first.
      const policy = `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />`;
      const preview = `<meta property="og:image" content="${picture}" />`;
      return html
        .replace(/<meta charset[^>]*>/, (charset) => `${charset}\n    ${policy}`)
        .replace(/<meta property="og:image:/, (details) => `${preview}\n    ${details}`);
    },
  };
}
