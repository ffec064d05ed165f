// Repairs the browser's HTTP cache. The game's files are cached as immutable, so if a host once sent a
// wrong answer for one, such as an error page, a plain reload would keep using that answer.

import { optional } from "./optional.ts";

/** A refetch that takes longer is given up, so that one stalled file cannot block a retry. */
const REFETCH_TIMEOUT_MS = 10_000;

/** Downloads a file again, which replaces its cache entry. */
export function refetch(url: string): Promise<unknown> {
  // The entry is complete only once the body has been read.
  const download = fetch(url, { cache: "reload" }).then((response) => response.blob());
  return optional(download, REFETCH_TIMEOUT_MS);
}

/** Refetches every script, style sheet and data file, which the build lists in a `<meta>` tag. */
export function refetchGameFiles(): Promise<unknown> {
  const list = document.querySelector("meta[name=skyfold-files]")?.getAttribute("content");
  return Promise.all(list ? list.split(" ").map(refetch) : []);
}
