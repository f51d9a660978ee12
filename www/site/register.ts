// Imported by the site's own page, and never by an embed. It does not reload the page: threads come with the next visit.

async function register(): Promise<void> {
  const script = new URL("service-worker.js", location.href).href;
  const present = await navigator.serviceWorker.getRegistration();
  const worker = present?.active ?? present?.waiting ?? present?.installing;
  // Registering would replace a worker that another site keeps in this folder.
  if (worker && worker.scriptURL !== script && present?.scope === new URL(".", script).href) return;
  await navigator.serviceWorker.register(script);
  const release = document.querySelector<HTMLMetaElement>("meta[name=rdd-playground-release]")?.content;
  (await navigator.serviceWorker.ready).active?.postMessage({ opened: release });
}

/** The worker downloads the whole site, which must not compete with what the first result needs. */
function afterEngineDownload(then: () => void): void {
  const downloads = new PerformanceObserver((entries) => {
    if (!entries.getEntries().some(({ name }) => name.endsWith(".wasm"))) return;
    downloads.disconnect();
    setTimeout(then, 1000);
  });
  downloads.observe({ type: "resource", buffered: true });
}

// A page in a frame is someone's embed.
if (import.meta.env.PROD && "serviceWorker" in navigator && window === top) {
  afterEngineDownload(() => register().catch((cause) => console.warn("RDD Playground will not work offline.", cause)));
}
