import { remember } from "../remember.ts";
import { download } from "./download.ts";

/** Resolves once the script has run, which it shows by its first message. */
export function loadWorker(address: string, name: string): Promise<Worker> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(address, { type: "module", name });
    worker.onmessage = () => resolve(worker);
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      reject(new Error(event.message || "its worker did not start; the page's worker-src may need to allow blob:"));
    };
  });
}

/** Never revoked, as every later worker and pool thread starts from it. */
const localCopy = remember(async (address: string) => {
  const script = await (await download(address)).arrayBuffer();
  return URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
});

/**
 * A worker's script must have the page's origin and, on an isolated page, its embedder policy. A copy in a blob has
 * both, but a strict content security policy forbids blobs, so the script's own address comes first.
 */
export async function startWorker(address: string, name: string): Promise<Worker> {
  const fromCopy = async (): Promise<Worker> => loadWorker(await localCopy(address), name);
  return new URL(address, import.meta.url).origin === self.origin
    ? loadWorker(address, name).catch(fromCopy)
    : fromCopy();
}
