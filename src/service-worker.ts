// The service worker, for offline play. It precaches one complete version of the game and serves
// cache-first, so files of two versions never mix. A new version's files are verified as they download, and
// it then waits until the player presses Update.

/// <reference lib="webworker" />

import { PrecacheController } from "workbox-precaching";
import { optional } from "./platform/optional.ts";

declare const self: ServiceWorkerGlobalScope;

const { scope } = self.registration;
const PAGE = `${scope}index.html`;

/**
 * Files under this URL have a content hash in their name, so a name means the same bytes in every version.
 */
const ASSETS = `${scope}assets/`;

/**
 * Throws if `index.html` belongs to another version, as when a CDN serves a stale copy. The page cannot be
 * checked by its hash like other files, because some hosts inject scripts into it. So this checks that every
 * asset it refers to is in this version's precache list.
 */
async function checkPageVersion(response: Response): Promise<Response> {
  const names = (await response.clone().text()).match(/\.\/assets\/[\w.-]+/g);
  if (names?.every((name) => precache.getCacheKeyForURL(name))) return response;
  throw new Error("The host sent the page of another version.");
}

/** The game runs without any other kind of file, such as the font or an icon. */
const ESSENTIAL = /\.(html|js|css|json)$/;

/** How long the download of an optional file may hold up an install. */
const OPTIONAL_TIMEOUT_MS = 5000;

/** Downloads one file into the cache, past the HTTP cache, which may hold a wrong answer for it. */
async function download(url: string): Promise<Response> {
  const key = precache.getCacheKeyForURL(url) ?? url;
  const response = await fetch(url, {
    integrity: precache.getIntegrityForCacheKey(key) ?? "",
    cache: "reload",
  });
  if (!response.ok) throw new Error(`${url} gave status ${response.status}.`);
  if (url === PAGE) await checkPageVersion(response);
  // Store a copy, which clears the `redirected` flag: browsers reject a redirected response to a navigation.
  const copy = new Response(response.body, response);
  await (await caches.open(precache.strategy.cacheName)).put(key, copy.clone());
  return copy;
}

const precache: PrecacheController = new PrecacheController({
  plugins: [
    {
      requestWillFetch: async ({ request, event }) => {
        if (event.type !== "install" || ESSENTIAL.test(request.url)) return request;
        const timeout = new AbortController();
        setTimeout(() => timeout.abort(), OPTIONAL_TIMEOUT_MS);
        return new Request(request, { signal: timeout.signal });
      },
      fetchDidSucceed: async ({ request, response, event }) =>
        event.type === "install" && request.url === PAGE ? checkPageVersion(response) : response,
      // Try once more. An optional file that fails again is left out, and cached when a page next asks for it.
      handlerDidError: async ({ request: { url } }) =>
        ESSENTIAL.test(url)
          ? download(url)
          : ((await optional(download(url), OPTIONAL_TIMEOUT_MS)) ?? Response.error()),
    },
  ],
});
precache.addToCacheList(self.__WB_MANIFEST);

/**
 * Deletes the cached files of older versions, unless a second tab is open: that tab may still be running an
 * old version, and may yet lazy-load one of its files.
 */
async function deleteOldVersions(event: ExtendableEvent): Promise<void> {
  const windows = await self.clients.matchAll({ includeUncontrolled: true });
  if (windows.filter(({ url }) => url.startsWith(scope)).length <= 1) await precache.activate(event);
}

async function serveOldAsset(request: Request): Promise<Response> {
  const { cacheName } = precache.strategy;
  return (await caches.match(request, { cacheName, ignoreVary: true })) ?? fetch(request);
}

/**
 * Downloads this version into the cache again. `index.html` is stored last: its absence is what triggers a
 * refill, so an interrupted refill restarts on the next visit.
 */
async function refillCache(): Promise<void> {
  for (const url of precache.getCachedURLs()) {
    if (url === PAGE) continue;
    await (ESSENTIAL.test(url) ? download(url) : optional(download(url), OPTIONAL_TIMEOUT_MS));
  }
  await download(PAGE);
}

/**
 * Serves `index.html` from the cache. If it is missing (another app on this origin may have cleared all
 * caches), serves it from the network and refills the cache, which Workbox would not do for the page.
 */
async function servePage(event: FetchEvent): Promise<Response> {
  const page = await precache.matchPrecache(PAGE);
  if (page) return page;
  // The refill fails if the host now has a newer version. That is ignored: it arrives as a normal update.
  event.waitUntil(refillCache().catch(() => {}));
  return fetch(event.request);
}

self.addEventListener("install", precache.install);

self.addEventListener("activate", (event) => {
  event.waitUntil(deleteOldVersions(event).finally(() => self.clients.claim()));
});

self.addEventListener("message", ({ data }) => {
  if (data === "take over") void self.skipWaiting();
});

// Handles only the game's own URLs. Others go to the network, because another site or another copy of the
// game may live in a subfolder of this worker's scope.
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET") return;
  const { origin, pathname } = new URL(request.url);
  const url = origin + pathname === scope ? PAGE : origin + pathname;
  const cacheKey = precache.getCacheKeyForURL(url);
  if (url === PAGE) event.respondWith(servePage(event));
  else if (cacheKey && !url.startsWith(ASSETS))
    event.respondWith(precache.matchPrecache(url).then((cached) => cached ?? download(url)));
  else if (cacheKey) {
    // Given the integrity hash, Workbox re-caches a file that is missing from the cache. The request is
    // rebuilt without headers, so that the host's `Vary` header cannot cause a cache miss.
    const params = { cacheKey, integrity: precache.getIntegrityForCacheKey(cacheKey) };
    event.respondWith(precache.strategy.handle({ event, request: new Request(url), params }));
  } else if (url.startsWith(ASSETS)) event.respondWith(serveOldAsset(request));
});
