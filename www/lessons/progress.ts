// What a learner has done. Each fact has a key of its own, so one tab's write never drops another's.

const MILESTONES = ["predicted", "solved"] as const;

export type Milestone = (typeof MILESTONES)[number];
export type Fact = [lesson: string, milestone: Milestone];

/** A later format takes a new prefix, and goes on reading this one. */
const PREFIX = "rdd-playground:progress:v1:";

type Store = Pick<Storage, "getItem" | "setItem" | "removeItem">;

/** Fires `change`. Facts that the store refuses stay in memory, and are offered again by `save`. */
export class Progress extends EventTarget {
  private readonly unsaved = new Set<string>();
  /** Facts that no store holds. */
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

  factsOf(lessons: string[]): Fact[] {
    const facts = lessons.flatMap((lesson) => MILESTONES.map((milestone): Fact => [lesson, milestone]));
    return facts.filter((fact) => this.has(...fact));
  }

  remove(lesson: string, milestone: Milestone): void {
    const key = keyOf(lesson, milestone);
    this.known.delete(key);
    this.unsaved.delete(key);
    try {
      this.openStore?.().removeItem(key);
    } catch {
      // A blocked store holds nothing to remove.
    }
    this.dispatchEvent(new Event("change"));
  }

  save(): void {
    try {
      for (const key of this.unsaved) {
        this.openStore?.().setItem(key, "1");
        this.unsaved.delete(key);
        if (this.openStore) this.known.delete(key);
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

/** The browser's own, which also changes when another tab changes it. */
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
