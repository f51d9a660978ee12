import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { USUAL_PORT } from "./arguments.ts";
import { isolationHeaders, sharingHeaders } from "./isolation.ts";

export interface SiteServer {
  url: string;
  close(): void;
}

/** Serves one folder on loopback, isolated. Port 0 takes any free port. */
export async function serve(site: string, port: number): Promise<SiteServer> {
  // `dev` reads the folder on each request, so a rebuild shows without a restart.
  const sendFile = sirv(site, { dev: true, etag: true });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries({ ...isolationHeaders, ...sharingHeaders }))
      response.setHeader(name, value);
    if (request.method === "GET" || request.method === "HEAD") sendFile(request, response);
    else response.writeHead(405, { Allow: "GET, HEAD" }).end();
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}

export function serveOnUsualPort(site: string): Promise<SiteServer> {
  return serve(site, USUAL_PORT).catch(() => serve(site, 0));
}
