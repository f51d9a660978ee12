/** The middle of the viewport, where the reader is looking. */
const IN_VIEW = { rootMargin: "-30% 0px" };

/** Plays once, when the reader gets to the element. */
export class Autoplay {
  readonly #element: Element;
  readonly #observer: IntersectionObserver;

  constructor(element: Element, play: () => void) {
    this.#element = element;
    this.#observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      this.cancel();
      if (!matchMedia("(prefers-reduced-motion: reduce)").matches) play();
    }, IN_VIEW);
  }

  arm(): void {
    this.#observer.observe(this.#element);
  }

  cancel(): void {
    this.#observer.disconnect();
  }
}
