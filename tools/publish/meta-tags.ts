// What only the built page carries: its content security policy, and the address of the picture that a
// shared link shows. The development server needs inline styles and a socket, so it has no policy.

import type { Plugin } from "vite";
import { fail } from "../lib/command.ts";

/** It is a `<meta>`, so that it holds on a host whose headers cannot be set. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "connect-src 'self'",
  "manifest-src 'self'",
  // The benchmark's report shows stills that it has just taken.
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

const PREVIEW = "pictures/preview.jpg";

/** `site` is where the game will be published, as a person would type or paste it. */
export function previewImageUrl(site = ""): string {
  const typed = site.trim();
  if (typed === "") return `./${PREVIEW}`;
  const address = typed.includes("://") ? typed : `https://${typed}`;
  if (!/^https?:\/\/[^/.]/i.test(address) || !URL.canParse(address))
    fail(`SKYFOLD_URL is "${typed}", but must be an address such as https://example.com/skyfold/`);
  const { origin, pathname } = new URL(address);
  return `${origin}${pathname.replace(/\/(index\.html)?$/, "")}/${PREVIEW}`;
}

export function metaTagsPlugin(): Plugin {
  return {
    name: "skyfold-meta-tags",
    apply: "build",
    transformIndexHtml(html) {
      const picture = previewImageUrl(process.env.SKYFOLD_URL).replaceAll("&", "&amp;");
      // A policy covers only what follows it, and the character set has to come first.
      const policy = `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />`;
      const preview = `<meta property="og:image" content="${picture}" />`;
      return html
        .replace(/<meta charset[^>]*>/, (charset) => `${charset}\n    ${policy}`)
        .replace(/<meta property="og:image:/, (details) => `${preview}\n    ${details}`);
    },
  };
}
