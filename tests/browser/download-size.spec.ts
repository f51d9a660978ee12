import { expect, test } from "@playwright/test";
import { MOST_GZIPPED_BYTES, visitCold } from "../bench/cold-page.mjs";

for (const [host, site] of Object.entries({ isolated: process.env.ISOLATED_URL, plain: process.env.PLAIN_URL })) {
  test(`a cold ${host} page shows its first result after at most 1.5 MB gzipped`, async ({ browser }) => {
    const { files, bytes } = await visitCold(browser, site);
    // One engine and its worker, which also shows that the count misses neither.
    expect(files.filter(([name]) => /\.wasm$|^(single|threads)-worker/.test(name))).toHaveLength(2);
    expect(bytes, files.join("\n")).toBeLessThanOrEqual(MOST_GZIPPED_BYTES);
  });
}
