// Serves one release from the browser's cache. The build puts RELEASE in front of this file:
// {required, optional}, each from a file's URL to the hash of its content.
/* global RELEASE */

const SCOPE = self.registration.scope;
// All releases share a cache, so an update fetches only what changed. Each copy of the site on
// an origin has its own.
const CACHE = `hanzi-order ${SCOPE}`;
const HASHES = new Map(Object.entries({ ...RELEASE.required, ...RELEASE.optional }));
const PARALLEL_DOWNLOADS = 4;

const isAsset = (name) => name.startsWith("assets/");
// An asset's name holds its hash already. A page's does not, and two releases may each have one.
const keyOf = (name) => new URL(isAsset(name) ? name : `${name}?${HASHES.get(name)}`, SCOPE).href;
const exclusively = (work) => navigator.locks.request(CACHE, work);

async function isIntact(name, response) {
  if (!response.ok) return false;
  const hash = await crypto.subtle.digest("SHA-256", await response.clone().arrayBuffer());
  return new DataView(hash).getBigUint64(0) === BigInt(`0x${HASHES.get(name)}`);
}

/** The file as this release has it, from the HTTP cache if the page has fetched it before. */
async function download(name) {
  const url = new URL(name === "index.html" ? "./" : name, SCOPE);
  for (const cache of ["force-cache", "reload"]) {
    const response = await fetch(url, { cache });
    // A page that was redirected, as by a host that drops ".html", cannot answer a navigation.
    if (await isIntact(name, response)) {
      return response.redirected ? new Response(response.body, response) : response;
    }
  }
  throw new Error(`The server no longer has this release's ${name}.`);
}

async function install() {
  const cache = await caches.open(CACHE);
  const kept = new Set((await cache.keys()).map((request) => request.url));
  const wanted = Object.keys(RELEASE.required).filter((name) => !kept.has(keyOf(name)));
  async function work() {
    for (let name; (name = wanted.pop()); ) await cache.put(keyOf(name), await download(name));
  }
  await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, work));
}

/** Drops other releases' files, once no page can be using them and no newer one needs them. */
async function tidy(newPage) {
  const pages = await self.clients.matchAll({ type: "window" });
  const { installing, waiting } = self.registration;
  if (installing || waiting || pages.some((page) => page.id !== newPage)) return;
  const cache = await caches.open(CACHE);
  const ours = new Set([...HASHES.keys()].map(keyOf));
  for (const request of await cache.keys()) {
    if (!ours.has(request.url)) await cache.delete(request);
  }
}

async function respond(event, name) {
  const cache = await caches.open(CACHE);
  const kept = await cache.match(keyOf(name), { ignoreVary: true });
  if (kept) return kept;
  if (!HASHES.has(name)) return fetch(event.request); // For a page of another release.
  try {
    const response = await download(name);
    event.waitUntil(cache.put(keyOf(name), response.clone()).catch(() => {})); // It may be full.
    return response;
  } catch {
    // A page from the server is a whole release too, as it names all its assets by their hashes.
    return isAsset(name) ? Response.error() : fetch(event.request);
  }
}

self.addEventListener("install", (event) => event.waitUntil(exclusively(install)));

self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("message", (event) => {
  if (event.data === "take over") self.skipWaiting();
});

self.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const address = origin + pathname;
  if (event.request.method !== "GET" || !address.startsWith(SCOPE)) return;
  const name = decodeURI(address.slice(SCOPE.length)) || "index.html";
  if (!isAsset(name) && !HASHES.has(name)) return;
  event.respondWith(respond(event, name));
  if (event.request.mode === "navigate") {
    event.waitUntil(exclusively(() => tidy(event.resultingClientId)));
  }
});
