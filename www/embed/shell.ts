// What stands between the host page and the workbench.
import { css, render } from "lit";
import "../workbench/workbench.ts";
import type { Workbench } from "../workbench/workbench.ts";
import { colourProbe, themeAround } from "./host-theme.ts";
import { containKeys } from "./keys.ts";
import type { Look } from "./settings.ts";
import { drawTools, type Tools, toolStyles } from "./tools.ts";

const styles = css`
  /* The page's fonts, spacing and alignment would otherwise be inherited. */
  .shell { all: initial; display: block; height: 100%; direction: ltr; visibility: inherit; isolation: isolate; overflow-anchor: none; }
  .shell[hidden] { display: none; }
  rdd-workbench { box-sizing: border-box; height: 100%; border: 1px solid var(--line); border-radius: 10px; }
  ${toolStyles}
`;

export class Shell {
  readonly workbench: Workbench = document.createElement("rdd-workbench") as Workbench;

  readonly #root: ShadowRoot;
  readonly #element = document.createElement("div");
  #theme: Look["theme"] = "auto";

  constructor(root: ShadowRoot) {
    this.#root = root;
    this.workbench.compact = true;
    Object.assign(this.#element, { className: "shell", lang: "en", hidden: true }).append(this.workbench);
    containKeys(this.#element);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, styles.styleSheet as CSSStyleSheet];
    root.append(
      colourProbe(() => this.#matchPage()),
      this.#element,
    );
  }

  dress(look: Look, tools: Tools): void {
    const { view, theme, readOnly } = look;
    Object.assign(this.workbench, { view, readOnly });
    this.#theme = theme;
    this.#matchPage();
    render(drawTools(look, tools), this.workbench);
  }

  #matchPage(): void {
    this.workbench.theme = this.#theme === "auto" ? themeAround(this.#root.host) : this.#theme;
  }

  /** The author's block shows whenever the workbench does not. Returns whether this changed anything. */
  show(isShown: boolean): boolean {
    if (this.#element.hidden !== isShown) return false;
    this.#element.hidden = !isShown;
    this.#root.querySelector("slot")?.toggleAttribute("hidden", isShown);
    return true;
  }
}
