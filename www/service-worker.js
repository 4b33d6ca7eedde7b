// Keeps one whole release for use offline. The build puts the release's name, pages and files in front of this script.
//
// Releases cannot mix: every file that a page refers to has its content's hash in its name, and only the pages
// themselves are asked for anew.

/** @typedef {{ name: string, pages: string[], files: string[] }} Release */

const worker = /** @type {ServiceWorkerGlobalScope & { RELEASE: Release }} */ (/** @type {unknown} */ (self));

/** One address for each page or file, however it was asked for. @param {string} url */
const addressOf = (url) => url.split(/[?#]/)[0].replace(/\/index\.html$/, "/");

const { scope } = worker.registration;
const PREFIX = `arf-explorer ${scope} `;
const CACHE = PREFIX + worker.RELEASE.name;
const FILES = worker.RELEASE.files.map((file) => new URL(file, scope).href);
const PAGES = worker.RELEASE.pages.map((page) => addressOf(new URL(page, scope).href));
const PATIENCE_MILLISECONDS = 4000;

/** @param {string} address */
async function fetchPage(address) {
  const page = await fetch(address, { cache: "no-cache" });
  const text = await page.text();
  // While a host is being updated, it may still serve the page of another release.
  if (!text.includes(worker.RELEASE.name)) throw new Error("The page is of another release.");
  // Some hosts redirect to the address without .html, and a browser will not open a kept response that was redirected.
  return new Response(text, { headers: { "content-type": "text/html;charset=utf-8" } });
}

async function install() {
  const pages = await Promise.all(PAGES.map(fetchPage));
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES);
  await Promise.all(pages.map((page, index) => cache.put(PAGES[index], page)));
  await worker.skipWaiting();
}

async function dropOlderReleases() {
  // Another tab may still run an older release, and load its views later.
  if ((await worker.clients.matchAll({ type: "window" })).length > 1) return;
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  await Promise.all(names.slice(0, Math.max(names.indexOf(CACHE), 0)).map((name) => caches.delete(name)));
}

/** @param {Request} request */
async function respond(request) {
  if (request.mode !== "navigate")
    return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
  const address = addressOf(request.url);
  const signal = AbortSignal.timeout(PATIENCE_MILLISECONDS);
  const fresh = await fetch(address, { cache: "no-cache", signal }).catch(() => undefined);
  if (fresh?.ok && !fresh.redirected) return fresh;
  return (await caches.match(address, { cacheName: CACHE })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener(
  "message",
  (event) => FILES.includes(event.data) && event.waitUntil(dropOlderReleases()),
);
worker.addEventListener("fetch", (event) => {
  const address = addressOf(event.request.url);
  const isOurs = event.request.mode === "navigate" ? PAGES.includes(address) : address.startsWith(scope);
  if (isOurs && event.request.method === "GET") event.respondWith(respond(event.request));
});
