// Gives the site's two pages the isolation headers and an offline copy. Every other page in its scope goes untouched.
import { isolationHeaders } from "../cli/isolation.ts";
import { PAGES, RELEASE_TAG, type Release } from "./release.ts";
import type { FetchEvent, ServiceWorkerScope } from "./worker-scope.ts";

/** The build writes it at the top of this script. */
declare const RELEASE: Release;
declare const self: ServiceWorkerScope;

/** How long a page may take to arrive before its offline copy stands in. */
const PATIENCE_MS = 3000;
/** Files are also known by the shape of their names, as a page may be of a newer or older release than this worker. */
const HASHED_CODE = /^[^/]+-[\w-]{8}\.(js|wasm)$/;
const ENGINE_WORKER = /^(single|threads)-worker-/;

const { scope } = self.registration;
/** Caches belong to the whole origin, which may hold several copies of the site. */
const cachePrefix = `rdd-playground ${scope} `;
const cacheName = cachePrefix + RELEASE.id;

const ownCaches = async (): Promise<string[]> => (await caches.keys()).filter((name) => name.startsWith(cachePrefix));

/** Some hosts serve a page without its ".html". */
function pageAt(url: string): string | undefined {
  const path = url.replace(/[?#].*/s, "");
  if (path === scope) return "index.html";
  return PAGES.find((page) => scope + page === path || scope + page === `${path}.html`);
}

/** Looks in every release, as a tab that was open before an update still asks for its own files. */
async function storedAsset(url: string): Promise<Response | undefined> {
  for (const cacheName of await ownCaches()) {
    const response = await caches.match(url, { cacheName });
    if (response) return response;
  }
}

function isolated(response: Response): Response {
  if (!response.ok) return response;
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(isolationHeaders)) headers.set(name, value);
  return new Response(response.body, { status: response.status, headers });
}

async function downloadAsset(name: string): Promise<Response> {
  const response = (await storedAsset(scope + name)) ?? (await fetch(scope + name));
  // Some hosts answer for a missing file with their front page.
  if (!response.ok || response.headers.get("Content-Type")?.includes("html")) throw new Error(`${name} is missing`);
  return response;
}

async function downloadPage(name: string): Promise<Response> {
  const response = await fetch(scope + name, { cache: "no-cache" });
  if (!(await response.clone().text()).includes(RELEASE.id)) throw new Error(`${name} is from another release`);
  return response;
}

/** A failure leaves the earlier worker in charge, and the browser tries again on the next visit. */
async function storeRelease(): Promise<void> {
  const cache = await caches.open(cacheName);
  await Promise.all([
    ...RELEASE.assets.map(async (name) => cache.put(scope + name, await downloadAsset(name))),
    ...PAGES.map(async (name) => cache.put(scope + name, await downloadPage(name))),
  ]);
  await self.skipWaiting();
}

async function dropOtherReleases(): Promise<void> {
  const tabs = (await self.clients.matchAll()).filter(({ url }) => pageAt(url));
  if (tabs.length > 1 || self.registration.installing || self.registration.waiting) return;
  for (const name of await ownCaches()) if (name !== cacheName) await caches.delete(name);
}

async function retire(): Promise<void> {
  await self.registration.unregister();
  for (const name of await ownCaches()) await caches.delete(name);
}

/** The network comes first, so that an update shows at once. */
async function answerPage(event: FetchEvent, page: string): Promise<Response> {
  const fresh = fetch(event.request);
  const patience = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const prompt = await Promise.race([fresh.catch(() => undefined), patience]);
  const copy = prompt && prompt.status < 500 ? undefined : await caches.match(scope + page, { cacheName });
  if (copy) return isolated(copy);
  const response = await fresh;
  if (!response.ok && response.status !== 404) return response;
  if ((await response.clone().text()).includes(RELEASE_TAG)) return isolated(response);
  // Another site has the playground's address now.
  if (new URL(event.request.url).pathname.match(/\/(index\.html)?$/)) event.waitUntil(retire());
  return response;
}

async function answerAsset(request: Request, name: string): Promise<Response> {
  const response = (await storedAsset(request.url)) ?? (await fetch(request));
  // An isolated page may only start workers that are isolated too.
  return ENGINE_WORKER.test(name) ? isolated(response) : response;
}

self.addEventListener("install", (event) => event.waitUntil(storeRelease()));

// The first visit's tab can then go offline too. No `waitUntil`: Firefox's claim waits for an answer from every worker,
// which a pool thread never gives, and the page's requests would wait with it.
self.addEventListener("activate", () => void self.clients.claim());

self.addEventListener("message", (event) => {
  if (event.data?.opened === RELEASE.id) event.waitUntil(dropOtherReleases());
});

self.addEventListener("fetch", (event) => {
  const { method, mode, url } = event.request;
  if (method !== "GET" || !url.startsWith(scope)) return;
  const name = url.slice(scope.length).replace(/[?#].*/s, "");
  if (mode === "navigate") {
    const page = pageAt(url);
    if (page) event.respondWith(answerPage(event, page));
  } else if (RELEASE.assets.includes(name) || HASHED_CODE.test(name)) {
    event.respondWith(answerAsset(event.request, name));
  }
});
