// An embed matches the page around it, which may be light on a dark desktop, or have a switch of its own.

let pixel: OffscreenCanvasRenderingContext2D | null | undefined;

/** A page whose text is light is dark. */
export function themeAround(element: Element): "light" | "dark" {
  // A canvas reads every notation of colour.
  pixel ??= new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  if (!pixel) return "light";
  pixel.clearRect(0, 0, 1, 1);
  pixel.fillStyle = getComputedStyle(element).color;
  pixel.fillRect(0, 0, 1, 1);
  const [red, green, blue] = pixel.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.59 * green + 0.11 * blue > 140 ? "dark" : "light";
}

/** An element that inherits the page's text colour, and reports any change of it by ending a transition. */
export function colourProbe(onChange: () => void): HTMLElement {
  const probe = document.createElement("div");
  probe.style.transition = "color 1ms";
  probe.addEventListener("transitionend", onChange);
  // What is not displayed has no transitions, as in a closed tab of the page.
  new ResizeObserver(onChange).observe(probe);
  return probe;
}
