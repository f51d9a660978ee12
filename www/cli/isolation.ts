/** The response headers without which a browser gives a page no shared memory, and so no threads. */
export const isolationHeaders = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
  // Isolates a frame whatever its host sends.
  "Document-Isolation-Policy": "isolate-and-credentialless",
};

/** Let pages of other origins, isolated or not, load the site's scripts and frame its pages. */
export const sharingHeaders = {
  "Access-Control-Allow-Origin": "*",
  "Cross-Origin-Resource-Policy": "cross-origin",
};
