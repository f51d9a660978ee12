// What a learner does on the page, for the tests of it.
import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";

export class Playground {
  constructor(page) {
    this.page = page;
    this.editor = page.getByRole("textbox", { name: "PySpark code" });
    this.output = page.getByRole("region", { name: "Output" });
    this.stdout = this.output.locator(".stdout");
    this.sentence = page.getByRole("status", { name: "This step" });
    this.scrubber = page.getByRole("slider", { name: "Step" });
    this.board = page.getByRole("group", { name: "Records in their partitions" });
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  /** `place` is "stage/partition" or "driver". */
  chips(place, role) {
    return this.page.locator(`.chip[data-place="${place}"][data-role="${role}"]`);
  }

  async highlighted() {
    return (await this.page.locator(".step-source").allTextContents()).join("");
  }

  async choose(name, label) {
    await this.page.getByRole("combobox", { name, exact: true }).selectOption({ label });
    if (name === "Example") await expect(this.page).toHaveTitle(`${label} · RDD Playground`);
    await expect(this.button("Run")).toBeVisible();
  }

  async type(code) {
    await expect(this.editor).toBeEditable();
    await this.editor.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(code);
  }

  async run(code) {
    await this.type(code);
    await this.button("Run").click();
    await expect(this.button("Run")).toBeVisible();
  }

  /** Clicks a button that asks for files, and answers with paths, or with names and their contents. */
  async pick(button, files) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.button(button).click()]);
    const toFile = ([name, content]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
    await chooser.setFiles(typeof files === "string" ? files : Object.entries(files).map(toFile));
  }

  /** Drags real files and folders from the disk onto the editor. */
  async drop(...files) {
    const session = await this.page.context().newCDPSession(this.page);
    const drag = { x: 200, y: 300, data: { items: [], files, dragOperationsMask: 1 } };
    for (const type of ["dragEnter", "dragOver", "drop"])
      await session.send("Input.dispatchDragEvent", { type, ...drag });
  }

  async download(button) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.button(button).click()]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  async saved() {
    await expect(this.page.locator(".save-state[aria-busy=false]")).toHaveText("Saved");
  }

  async stepUntil(words) {
    while (!(await this.sentence.innerText()).includes(words)) {
      await expect(this.button("Step forward"), `no step says ${words}`).toBeEnabled({ timeout: 1000 });
      await this.button("Step forward").click();
    }
  }
}

export const test = base.extend({
  viewport: { width: 1440, height: 820 },
  playground: async ({ page }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error));
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.goto("./");
    const playground = new Playground(page);
    await expect(playground.sentence).toBeVisible();
    await use(playground);
    expect(faults).toEqual([]);
  },
});
