/** Fetches one of the engine's files, and says which in any error. */
export async function download(address: string): Promise<Response> {
  const response = await fetch(address).catch((cause: unknown) => {
    const reasons = "the network, a missing Access-Control-Allow-Origin header or the page's connect-src";
    throw new Error(`${address} could not be fetched, because of ${reasons}`, { cause });
  });
  if (!response.ok) throw new Error(`${address} answered with status ${response.status}`);
  return response;
}

export async function downloadModule(address: string): Promise<WebAssembly.Module> {
  const response = await download(address);
  // Streaming insists on a content type that not every host sends.
  if (response.headers.get("Content-Type") === "application/wasm") return WebAssembly.compileStreaming(response);
  return WebAssembly.compile(await response.arrayBuffer());
}
