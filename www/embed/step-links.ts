import { dataAttributes, PLACE_ATTRIBUTES } from "./attribute-names.ts";

export const STEP_LINK_EVENT = "rdd-step-link";

/** Makes `<a href="#demo" data-rdd-step="3">` move that embed. The browser scrolls there, as for any link. */
export function followStepLinks(): void {
  const follow = ({ target }: Event): void => {
    const link = target instanceof Element ? target.closest("a") : null;
    const place = link && dataAttributes(link, PLACE_ATTRIBUTES);
    if (!link?.hash || !place || Object.keys(place).length === 0) return;
    const embed = document.getElementById(decodeURIComponent(link.hash.slice(1)));
    embed?.dispatchEvent(new CustomEvent(STEP_LINK_EVENT, { detail: place }));
  };
  // In the capture phase, as client-side routers stop clicks on links.
  document.addEventListener("click", follow, true);
}
