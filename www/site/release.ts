/** One build of the site, as its service worker knows it. */
export interface Release {
  id: string;
  /** The files that the pages load. Each has its content's hash in its name. */
  assets: string[];
}

export const PAGES = ["index.html", "embed.html"];

export const SERVICE_WORKER = "service-worker.js";

/** The name of the `<meta>` tag in which each page carries its release's id. */
export const RELEASE_TAG = "rdd-playground-release";
