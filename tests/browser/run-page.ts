/** Opens a file of the site, which keeps its server's headers, and puts the module's exports on the window. */
export async function open(page, site = process.env.ISOLATED_URL) {
  await page.goto(`${site}rdd-playground.js`);
  await page.evaluate(async (module) => Object.assign(window, await import(module)) && 0, `${site}rdd-playground.js`);
}

export const runIn = (page, code, options = {}) =>
  page.evaluate(([code, options]) => run(code, options), [code, options]);
