// The service worker. It keeps one whole version of the game, and answers from that and nothing else.
// A new version is checked file by file as it arrives, and then waits until a player asks for it.

/// <reference lib="webworker" />

import { PrecacheController } from "workbox-precaching";

declare const self: ServiceWorkerGlobalScope;

const { scope } = self.registration;
const PAGE = `${scope}index.html`;

/** Files here are named after their content, so a name means the same bytes in every version. */
const ASSETS = `${scope}assets/`;

/**
 * Assets are checked by their hashes. The page cannot be, because hosts add scripts of their own to it.
 * But one that a cache has held back from another version names assets that this version lacks.
 */
async function checkPageVersion(response: Response): Promise<Response> {
  const names = (await response.clone().text()).match(/\.\/assets\/[\w.-]+/g);
  if (names?.every((name) => precache.getCacheKeyForURL(name))) return response;
  throw new Error("The host sent the page of another version.");
}

const precache: PrecacheController = new PrecacheController({
  plugins: [
    {
      fetchDidSucceed: async ({ request, response, event }) =>
        event.type === "install" && request.url === PAGE ? checkPageVersion(response) : response,
    },
  ],
});
precache.addToCacheList(self.__WB_MANIFEST);

/** Another tab may still be flying the old version, and may yet load a part of it. */
async function deleteOldVersions(event: ExtendableEvent): Promise<void> {
  const windows = await self.clients.matchAll({ includeUncontrolled: true });
  if (windows.filter(({ url }) => url.startsWith(scope)).length <= 1) await precache.activate(event);
}

async function serveOldAsset(request: Request): Promise<Response> {
  const { cacheName } = precache.strategy;
  return (await caches.match(request, { cacheName, ignoreVary: true })) ?? fetch(request);
}

/** The page goes in last, so that a refill that breaks off is begun again at the next visit. */
async function refillCache(): Promise<void> {
  const cache = await caches.open(precache.strategy.cacheName);
  const files = [...precache.getURLsToCacheKeys()].sort(
    ([a], [b]) => Number(a === PAGE) - Number(b === PAGE),
  );
  for (const [url, key] of files) {
    const integrity = precache.getIntegrityForCacheKey(key) ?? "";
    const response = await fetch(url, { integrity, cache: "no-cache" });
    if (!response.ok) return;
    if (url === PAGE) await checkPageVersion(response);
    // A copy, because a response that was redirected may not answer a navigation.
    await cache.put(key, new Response(response.body, response));
  }
}

/** Another app on this origin may have emptied every cache, and Workbox would not put the page back. */
async function servePage(event: FetchEvent): Promise<Response> {
  const page = await precache.matchPrecache(PAGE);
  if (page) return page;
  // It fails if the host has a newer version by now, and that then arrives as an update.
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

// Any other address is left alone: it may be another page, or another copy of the game, below this one.
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET") return;
  const { origin, pathname } = new URL(request.url);
  const url = origin + pathname === scope ? PAGE : origin + pathname;
  const cacheKey = precache.getCacheKeyForURL(url);
  if (url === PAGE) event.respondWith(servePage(event));
  else if (cacheKey) {
    // With the hash, Workbox puts back a file that has gone missing. A bare request matches whatever
    // `Vary` the host sent.
    const params = { cacheKey, integrity: precache.getIntegrityForCacheKey(cacheKey) };
    event.respondWith(precache.strategy.handle({ event, request: new Request(url), params }));
  } else if (url.startsWith(ASSETS)) event.respondWith(serveOldAsset(request));
});
