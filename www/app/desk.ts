import { html, type ReactiveController, type ReactiveControllerHost } from "lit";
import { type Project, projectOf } from "../project/project.ts";
import { Shelf, type StorageFault } from "../project/shelf.ts";
import { newWork, type Work } from "../project/work.ts";
import { messageOf } from "../workbench/notices.ts";
import type { DraftRequest, OpenRequest, Workbench } from "../workbench/workbench.ts";
import { firstPage, lessonRoute, lessonWork, type Page, pageAt, workRoute } from "./routes.ts";

const STORAGE_FAULTS: Record<StorageFault, string> = {
  blocked: "This browser is blocking storage, so your work will be gone when this tab closes.",
  full: "This browser's storage is full, so your latest edits are not saved. Deleting from My work makes room.",
  "files-too-large": "Your code is saved, but the files do not fit in this browser's storage.",
};

interface Host extends ReactiveControllerHost {
  readonly workbench: Workbench;
  showDialog(name: "Share"): void;
}

/** What is open on the workbench: it follows the address, and puts each edit on the shelf. */
export class Desk implements ReactiveController {
  page: Page | null = null;
  storageFault: StorageFault | null = null;
  readonly shelf: Shelf;

  private readonly host: Host;
  private readonly ownsPage: boolean;
  private listening = new AbortController();
  private turn = 0;

  /** Only a desk that owns the page touches its storage, address and title. */
  constructor(host: Host, ownsPage: boolean) {
    this.host = host;
    this.ownsPage = ownsPage;
    this.shelf = new Shelf(ownsPage, {
      onCopy: (work) => this.announceCopy(work),
      onSettled: (fault) => this.announceStorage(fault),
    });
    host.addController(this);
  }

  hostConnected(): void {
    if (!this.ownsPage) return;
    this.listening = new AbortController();
    const { signal } = this.listening;
    addEventListener("popstate", () => this.followAddress(), { signal });
    addEventListener("beforeunload", (event) => this.shelf.hasUnsaved && event.preventDefault(), { signal });
  }

  hostDisconnected(): void {
    this.listening.abort();
  }

  async followAddress(): Promise<void> {
    const route = this.ownsPage ? location.hash.slice(1) : "";
    const isShown = await this.visit(route);
    if (isShown && route === "" && this.page?.work.revision) this.setAddress("replaceState");
    if (this.page) return;
    const fallback = await pageAt("", this.shelf).catch(firstPage);
    if (!this.page) this.show(fallback);
  }

  async go(route: string): Promise<void> {
    if ((await this.visit(route)) && this.ownsPage && location.hash !== `#${route}`) {
      history.pushState(null, "", `#${route}`);
    }
  }

  /** Makes new work of a file that the learner opened, or of nothing. */
  begin({ title, project, place }: OpenRequest = { title: "Untitled", project: projectOf("") }): void {
    this.turn += 1;
    const work = newWork(title, null, project);
    this.show({ work, place });
    this.shelf.keep(work);
    this.setAddress("pushState");
  }

  async openDraft({ name, code }: DraftRequest): Promise<void> {
    const lesson = this.page?.lesson;
    if (!lesson) return;
    this.turn += 1;
    const { turn } = this;
    const work = await lessonWork(lesson, name, code, this.shelf);
    if (turn === this.turn) this.show({ lesson, work });
  }

  save(): void {
    if (!this.page) return;
    const { work } = this.page;
    const { code, cores, argv, files } = this.host.workbench.project;
    const project = { code, cores, argv, files };
    if (isSame(project, work.project)) return;
    work.project = project;
    this.shelf.keep(work);
    this.setAddress("replaceState");
    this.host.requestUpdate();
  }

  /** The edited code stays in My work, as undo does not outlast the tab. */
  resetCode(): void {
    if (!this.page) return;
    const { work } = this.page;
    const fresh = newWork(work.title, work.origin, { ...work.project, code: work.original });
    this.page = { ...this.page, work: fresh };
    work.origin = null;
    this.shelf.keep(work);
    this.host.workbench.change({ code: fresh.original });
    const { files, argv } = fresh.project;
    const hasOwnInput = !this.page.lesson && Object.keys(files).length + argv.length > 0;
    if (fresh.origin === null || hasOwnInput) this.shelf.keep(fresh);
    this.setAddress("replaceState");
    this.host.requestUpdate();
  }

  /** Gives what `shelf.keep` needs to bring the work back. */
  async remove(id: string): Promise<Work | null> {
    const removed = await this.shelf.remove(id);
    if (this.page?.work.id === id) {
      this.show(firstPage());
      this.setAddress("replaceState");
    }
    return removed;
  }

  private async visit(route: string): Promise<boolean> {
    this.turn += 1;
    const { turn } = this;
    const { notices } = this.host.workbench;
    try {
      const page = await pageAt(route, this.shelf);
      if (turn !== this.turn) return false;
      notices.dismiss("address");
      this.show(page);
      return true;
    } catch (error) {
      if (turn === this.turn) notices.show("address", { text: messageOf(error), isFault: true });
      return false;
    }
  }

  private show(page: Page): void {
    const { work, lesson, place } = page;
    const { workbench } = this.host;
    this.page = page;
    workbench.lesson = lesson;
    workbench.notices.dismiss("copy");
    // A lesson's question asks for a prediction, which a run would give away.
    workbench.open(work.project, { name: work.id, place, run: !lesson?.question && work.project.code !== "" });
    if (this.ownsPage) document.title = `${lesson?.title ?? work.title} · RDD Playground`;
    this.host.requestUpdate();
  }

  private setAddress(how: "pushState" | "replaceState"): void {
    if (!this.ownsPage || !this.page) return;
    const { work, lesson } = this.page;
    const isUntouched = work.savedAt === 0 && work.origin !== null;
    const fragment = `#${lesson ? lessonRoute(lesson.id) : isUntouched ? work.origin : workRoute(work)}`;
    if (location.hash !== fragment) history[how](null, "", fragment);
  }

  private announceCopy(work: Work): void {
    if (work !== this.page?.work) return;
    this.setAddress("replaceState");
    const text = `Another tab is using this work, so your edits here are saved as “${work.title}”.`;
    this.host.workbench.notices.show("copy", { text });
  }

  private announceStorage(fault: StorageFault | null): void {
    const { notices } = this.host.workbench;
    const controls = html`<button @click=${() => this.host.showDialog("Share")}>Keep a link or a project file</button>`;
    if (!fault) notices.dismiss("storage");
    else if (fault !== this.storageFault)
      notices.show("storage", { text: STORAGE_FAULTS[fault], isFault: true, controls });
    this.storageFault = fault;
    this.host.requestUpdate();
  }
}

function isSame(one: Project, other: Project): boolean {
  return (["code", "cores", "argv", "files"] as const).every((key) => one[key] === other[key]);
}
