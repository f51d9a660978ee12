import { ATTRIBUTES, dataAttributes } from "./attribute-names.ts";

export type EmbedAttributes = Record<string, string | number | boolean>;

function wrap(match: Element, defaults: EmbedAttributes): void {
  const block = match.closest("pre") ?? match;
  if (block.closest("rdd-playground") || !(block.localName === "pre" || block.querySelector("pre"))) return;
  const embed = document.createElement("rdd-playground");
  for (const [name, value] of Object.entries({ ...defaults, ...dataAttributes(block), ...dataAttributes(match) })) {
    if (value !== false) embed.setAttribute(name, value === true ? "" : String(value));
  }
  // The block is about to be hidden, and links cannot scroll to what is hidden.
  if (block.id) embed.id = block.id;
  block.removeAttribute("id");
  block.replaceWith(embed);
  embed.append(block);
}

/**
 * Makes an embed of each code block that matches, now and whenever the page gains one.
 * @returns A function that stops the watching.
 */
export function upgrade(selector: string, attributes: EmbedAttributes = {}): () => void {
  if (typeof selector !== "string") throw new TypeError("upgrade needs a CSS selector, such as '.language-python'.");
  const unknown = Object.keys(attributes).find((name) => !ATTRIBUTES.includes(name));
  if (unknown) throw new TypeError(`There is no attribute "${unknown}". The attributes are ${ATTRIBUTES.join(", ")}.`);
  const wrapAll = (): void => {
    // A block that is still being parsed may be incomplete.
    if (document.readyState === "loading") return;
    for (const match of document.querySelectorAll(selector)) wrap(match, attributes);
  };
  wrapAll();
  document.addEventListener("DOMContentLoaded", wrapAll);
  const changes = new MutationObserver(wrapAll);
  changes.observe(document, { childList: true, subtree: true });
  return () => changes.disconnect();
}

export function upgradeAsScriptsAsk(): void {
  for (const script of document.querySelectorAll<HTMLElement>("script[data-rdd-upgrade]")) {
    try {
      upgrade(script.dataset.rddUpgrade ?? "", dataAttributes(script));
    } catch (cause) {
      // Thrown from here, it would fail the whole module, and with it `run`.
      reportError(
        new TypeError(`data-rdd-upgrade must be a CSS selector, not "${script.dataset.rddUpgrade}".`, { cause }),
      );
    }
  }
}
