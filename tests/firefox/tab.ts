// What a learner does in a Firefox tab, with real clicks and keys.
import { expect } from "@playwright/test";

const MODIFIER = process.platform === "darwin" ? "Meta" : "Control";

/** Runs in each document before its own scripts. */
function prepareDocument() {
  Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 });
  const within = (root) =>
    [...root.querySelectorAll("*")].flatMap((each) => (each.shadowRoot ? [each, ...within(each.shadowRoot)] : each));
  window.findAll = (selector) => within(document).filter((each) => each.matches(selector));
  window.findShown = (selector) =>
    findAll(selector).filter((each) => each.checkVisibility({ visibilityProperty: true }));
  window.refusals = [];
  addEventListener("securitypolicyviolation", (event) =>
    refusals.push(`${event.violatedDirective} ${event.sourceFile}`),
  );
}

export class Tab {
  faults = [];
  expectedFaults = [];

  static async open(context) {
    const tab = new Tab();
    tab.page = await context.newPage();
    tab.page.on("pageerror", ({ message }) => tab.expectedFaults.includes(message) || tab.faults.push(message));
    await tab.page.evaluateOnNewDocument(prepareDocument);
    return tab;
  }

  /** The text of each visible match, in any shadow root. */
  texts(selector) {
    return this.page.evaluate((selector) => findShown(selector).map((each) => each.textContent.trim()), selector);
  }

  expectTexts(selector) {
    return expect.poll(() => this.texts(selector), { message: selector, intervals: [50] });
  }

  expectText(selector) {
    return expect.poll(async () => (await this.texts(selector)).join("\n"), { message: selector, intervals: [50] });
  }

  /** Waits for a visible, enabled match whose label or text starts with `name`. */
  async find(selector, name = "") {
    const look = (selector, name) => {
      const nameOf = (each) => (each.ariaLabel ?? each.textContent).trim();
      const usable = findShown(selector).filter((each) => !each.matches(":disabled, [aria-disabled=true]"));
      return usable.find((each) => nameOf(each) === name) ?? usable.find((each) => nameOf(each).startsWith(name));
    };
    let element = null;
    const isThere = async () => {
      element = (await this.page.evaluateHandle(look, selector, name)).asElement();
      return element !== null;
    };
    await expect.poll(isThere, { message: `${selector} ${name}`, intervals: [50] }).toBe(true);
    return element;
  }

  async click(name, selector = "button") {
    const element = await this.find(selector, name);
    // A narrow page's toolbar covers what is at the top.
    await element.evaluate((element) => element.scrollIntoView({ block: "center" }));
    await element.click();
  }

  async shortcut(key) {
    await this.page.keyboard.down(MODIFIER);
    await this.page.keyboard.press(key);
    await this.page.keyboard.up(MODIFIER);
  }

  async fill(selector, text) {
    await (await this.find(selector)).focus();
    await this.shortcut("a");
    await this.page.keyboard.type(text);
  }

  /** Typing would indent each line again. */
  async paste(code) {
    await (await this.find(".cm-content:not([aria-readonly])")).focus();
    await this.shortcut("a");
    await this.page.evaluate((code) => navigator.clipboard.writeText(code), code);
    await this.shortcut("v");
  }

  async run(code) {
    await this.paste(code);
    await this.click("Run");
  }

  /** Firefox 140 tells a driver nothing of its file dialog, so the input that would open one is filled instead. */
  async pick(button, path) {
    await this.page.evaluate(() => {
      HTMLInputElement.prototype.click = function () {
        document.body.append(this);
      };
    });
    await this.click(button);
    await (await this.find("input[type=file]")).uploadFile(path);
  }

  async untilControlled() {
    const state = () => this.page.evaluate(() => navigator.serviceWorker.controller?.state);
    await expect.poll(state, { intervals: [100] }).toBe("activated");
  }

  /** The finished run that is on show. */
  async result() {
    const read = () => this.page.evaluate(() => JSON.stringify(findAll("rdd-workbench")[0]?.result ?? null));
    await expect.poll(read, { intervals: [50] }).not.toBe("null");
    return JSON.parse(await read());
  }
}
