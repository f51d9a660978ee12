import type { ReactiveControllerHost } from "lit";

const MODULES = {
  lineage: () => import("./lineage/lineage-view.ts"),
  timeline: () => import("./timeline/timeline-view.ts"),
  loss: () => import("./loss/index.ts"),
};

type Part = keyof typeof MODULES;

/** The views that a first result does not need, fetched when they are first drawn. */
export class LazyParts {
  hasFailed = false;
  private readonly loading = new Map<Part, Promise<void>>();
  private readonly loaded = new Set<Part>();
  private readonly host: ReactiveControllerHost;

  constructor(host: ReactiveControllerHost) {
    this.host = host;
  }

  /** Asking starts the fetch, and the host renders again when it ends. */
  has(part: Part): boolean {
    void this.load(part);
    return this.loaded.has(part);
  }

  load(part: Part): Promise<void> {
    const loading = this.loading.get(part) ?? this.fetch(part);
    this.loading.set(part, loading);
    return loading;
  }

  private async fetch(part: Part): Promise<void> {
    try {
      await MODULES[part]();
      this.loaded.add(part);
    } catch {
      this.hasFailed = true;
    }
    this.host.requestUpdate();
  }
}
