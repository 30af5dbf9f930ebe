/**
 * Part of the service worker. A tab that was opened before an update still asks for its own version's lazy parts,
 * which the host no longer has. So each update first copies them aside, and they are served from there.
 */
const EARLIER = 'reserve-explorer-earlier-';
const VERSIONS_KEPT = 3;
const isPart = (url) => url.startsWith(`${self.registration.scope}assets/`);

async function copyAside() {
  const names = await caches.keys();
  const current = names.find((name) => name.includes('precache') && name.endsWith(self.registration.scope));
  // On a first visit there is no earlier version.
  if (!current || !self.registration.active) return;
  const prefix = EARLIER + self.registration.scope;
  const [from, to] = await Promise.all([caches.open(current), caches.open(`${prefix} ${Date.now()}`)]);
  for (const request of await from.keys()) {
    const response = isPart(request.url) && (await from.match(request));
    if (response) await to.put(request.url.replace(/\?.*/, ''), response);
  }
  const older = names.filter((name) => name.startsWith(`${prefix} `)).sort();
  await Promise.all(older.slice(0, 1 - VERSIONS_KEPT).map((name) => caches.delete(name)));
}

// With no room for the copy, the update still goes ahead.
self.addEventListener('install', (event) => event.waitUntil(copyAside().catch(() => undefined)));

// A part's name holds a hash of its content, so a copy in any cache is the right one.
self.addEventListener('fetch', (event) => {
  if (event.request.method !== 'GET' || !isPart(event.request.url)) return;
  event.respondWith(
    caches
      .match(event.request.url, { ignoreSearch: true, ignoreVary: true })
      .then((copy) => copy ?? fetch(event.request)),
  );
});
