// What a learner has done. Each fact has a key of its own and is only ever added, so tabs cannot undo each other.

export type Milestone = "predicted" | "solved";

/** A later format takes a new prefix, and goes on reading this one. */
const PREFIX = "rdd-playground:progress:v1:";

type Store = Pick<Storage, "getItem" | "setItem">;

/** Fires `change`. Facts that the store refuses stay in memory, and are offered again by `save`. */
export class Progress extends EventTarget {
  private readonly unsaved = new Set<string>();
  private readonly known = new Set<string>();
  private readonly openStore: (() => Store) | undefined;

  /** Takes a function, since merely naming `localStorage` throws where it is blocked. */
  constructor(openStore?: () => Store) {
    super();
    this.openStore = openStore;
  }

  get hasUnsaved(): boolean {
    return this.unsaved.size > 0;
  }

  has(lesson: string, milestone: Milestone): boolean {
    const key = keyOf(lesson, milestone);
    try {
      return this.known.has(key) || typeof this.openStore?.().getItem(key) === "string";
    } catch {
      return false;
    }
  }

  add(lesson: string, milestone: Milestone): void {
    const key = keyOf(lesson, milestone);
    this.known.add(key);
    this.unsaved.add(key);
    this.save();
    this.dispatchEvent(new Event("change"));
  }

  save(): void {
    try {
      for (const key of this.unsaved) {
        this.openStore?.().setItem(key, "1");
        this.unsaved.delete(key);
      }
    } catch {
      // `hasUnsaved` tells the learner.
    }
  }
}

function keyOf(lesson: string, milestone: Milestone): string {
  return `${PREFIX}${lesson}:${milestone}`;
}

let stored: Progress | undefined;

/** The browser's own, which also changes when another tab adds to it. */
export function storedProgress(): Progress {
  if (stored) return stored;
  const progress = new Progress(() => localStorage);
  addEventListener("storage", ({ key }) => {
    if (key === null || key.startsWith(PREFIX)) progress.dispatchEvent(new Event("change"));
  });
  document.addEventListener("visibilitychange", () => progress.save());
  stored = progress;
  return progress;
}
