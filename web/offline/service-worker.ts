// Keeps one whole release of the site for use offline. With a connection, pages come from the network.

/** A digest of the files of this release, and their paths. The build supplies both. */
declare const RELEASE: string;
declare const FILES: string[];

interface LifeEvent extends Event {
  waitUntil(work: Promise<unknown>): void;
}

interface FetchEvent extends Event {
  request: Request;
  respondWith(response: Promise<Response>): void;
}

/** TypeScript cannot hold the types of a page and of a service worker in one program. */
const worker = self as unknown as {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate", listener: (event: LifeEvent) => void): void;
  addEventListener(type: "fetch", listener: (event: FetchEvent) => void): void;
};

const { scope } = worker.registration;
const FAMILY = `staircase ${scope} `;
const CACHE = FAMILY + RELEASE;
/** A connection this slow counts as none. */
const PATIENCE_MS = 3000;

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method !== "GET" || !url.startsWith(scope)) return;
  const file = url.slice(scope.length).replace(/[?#].*/s, "") || "index.html";
  if (file.startsWith("assets/")) event.respondWith(asset(event.request));
  else if (FILES.includes(file)) event.respondWith(page(event.request, file));
});

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  try {
    await cache.addAll(
      FILES.map((file) => new Request(file, { cache: file.startsWith("assets/") ? "default" : "reload" })),
    );
  } catch (error) {
    await caches.delete(CACHE);
    throw error;
  }
  await worker.skipWaiting();
}

/** The release before stays, since a tab that is still open may yet load parts of it. */
async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** An asset's name has a digest of its content, so any copy is right. */
async function asset(request: Request): Promise<Response> {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

async function page(request: Request, file: string): Promise<Response> {
  const kept = await caches.match(scope + file, { cacheName: CACHE, ignoreVary: true });
  if (!kept) return fetch(request);
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const fresh = await Promise.race([fetch(request, { cache: "no-cache" }).catch(() => undefined), late]);
  return fresh && fresh.status < 400 ? fresh : kept;
}

export {};
