// A service worker, served from the site's root. The network always comes first, so no page is ever out of date.
"use strict";

const CACHE = `handbook ${registration.scope}`;
const bare = (address) => address.split(/[?#]/)[0];
// Python's own downloads are kept by its worker.
const ours = (address) => address.startsWith(registration.scope) && !/\.(zip|whl)$|\/pyodide\//.test(bare(address));

async function fetchAndKeep(request) {
  const response = await fetch(request);
  if (response.status === 200) {
    const copy = response.clone();
    caches.open(CACHE).then((cache) => cache.put(bare(request.url), copy)).catch(() => {});
  }
  return response;
}

async function keep(addresses) {
  const cache = await caches.open(CACHE);
  for (const address of new Set(addresses.filter(ours).map(bare))) await cache.add(address).catch(() => {});
}

oninstall = () => skipWaiting();
onmessage = (event) => event.waitUntil(keep(event.data));
onfetch = (event) => {
  const { request } = event;
  if (request.method !== "GET" || !ours(request.url)) return;
  const keptCopy = async () => (await caches.match(bare(request.url), { cacheName: CACHE })) ?? Response.error();
  event.respondWith(fetchAndKeep(request).catch(keptCopy));
};
