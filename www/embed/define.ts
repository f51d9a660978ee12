import { PlaygroundElement } from "./element.ts";
import { followStepLinks } from "./step-links.ts";
import { upgradeAsScriptsAsk } from "./upgrade.ts";

// A server has no elements, and a page may hold the script twice.
if (globalThis.customElements && !customElements.get("rdd-playground")) {
  customElements.define("rdd-playground", PlaygroundElement);
  followStepLinks();
  upgradeAsScriptsAsk();
}
