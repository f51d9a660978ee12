// Dragging a step among its pipeline's steps, by mouse, pen or finger.

const EDGE = 48;
const SCROLL_STEP = 12;

/** Follows the pointer that went down on a card's header, and reports the index at which the card is dropped. */
export function dragStep(down: PointerEvent, drop: (index: number) => void): void {
  const handle = down.currentTarget as HTMLElement;
  const card = handle.closest<HTMLElement>(".card");
  const scroller = (handle.getRootNode() as ShadowRoot).host;
  if (!card || down.button !== 0) return;
  const steps = [...(card.closest(".pipeline")?.querySelectorAll<HTMLElement>(".card.step") ?? [])];
  const others = steps.filter((step) => step !== card);
  const home = steps.indexOf(card);
  const start = down.clientY + scroller.scrollTop;
  const listening = new AbortController();
  const { signal } = listening;
  let pointer = down.clientY;
  let index = home;

  const follow = (): void => {
    if (signal.aborted) return;
    const view = scroller.getBoundingClientRect();
    const hasMoved = Math.abs(pointer - down.clientY) > 4;
    if (hasMoved && pointer < view.top + EDGE) scroller.scrollTop -= SCROLL_STEP;
    if (hasMoved && pointer > view.bottom - EDGE) scroller.scrollTop += SCROLL_STEP;
    card.style.translate = `0 ${pointer + scroller.scrollTop - start}px`;
    requestAnimationFrame(follow);
  };
  const aim = ({ clientY }: PointerEvent): void => {
    pointer = clientY;
    index = others.filter((step) => step.getBoundingClientRect().top + step.offsetHeight / 2 < pointer).length;
    for (const [position, step] of others.entries()) {
      step.toggleAttribute("data-drop-above", index < home && position === index);
      step.toggleAttribute("data-drop-below", index > home && position === index - 1);
    }
  };
  const end = (): void => {
    listening.abort();
    card.style.translate = "";
    card.removeAttribute("data-dragged");
    for (const step of others) for (const side of ["above", "below"]) step.removeAttribute(`data-drop-${side}`);
  };
  const release = (event: PointerEvent): void => {
    aim(event);
    end();
    if (index !== home) drop(index);
  };

  down.preventDefault();
  handle.setPointerCapture(down.pointerId);
  card.toggleAttribute("data-dragged", true);
  handle.addEventListener("pointermove", aim, { signal });
  handle.addEventListener("pointerup", release, { signal });
  handle.addEventListener("lostpointercapture", end, { signal });
  follow();
}
