import { html, nothing, type TemplateResult } from "lit";
import { type Brought, pickFiles, transferredFiles } from "../files/browser-files.ts";
import { MAX_FILE_COUNT } from "../project/limits.ts";
import type { Files } from "../project/project.ts";
import { messageOf } from "./notices.ts";
import { notDownloaded } from "./on-demand.ts";
import type { Workbench } from "./workbench.ts";

type Receiving = typeof import("./receive-files.ts");

/** Every way that files come into the workbench: dropped, pasted, picked or typed. */
export class FileIntake {
  /** A missing input that the learner chose to type in. The list of files takes it from here. */
  wanted: string | null = null;

  private readonly host: Workbench;
  private dragDepth = 0;

  constructor(host: Workbench) {
    this.host = host;
    // Capturing, as the editor would otherwise insert a dropped file's text.
    for (const type of ["dragenter", "dragover", "dragleave", "drop"] as const) {
      host.addEventListener(type, (event) => this.onDrag(event), true);
    }
    host.addEventListener("paste", (event) => this.onPaste(event), true);
  }

  add(what: "files" | "folder"): Promise<void> {
    const picking = pickFiles({ multiple: true, webkitdirectory: what === "folder" });
    return this.receive(picking, (steps, brought) => steps.addFiles(this.host, brought));
  }

  /** Asks for a program or a project file. */
  open(): Promise<void> {
    const picking = pickFiles({ accept: ".py,.ipynb,.rddproject" });
    return this.receive(picking, (steps, [chosen]) => steps.openFile(this.host, chosen));
  }

  openListed(name: string, bytes: Uint8Array): Promise<void> {
    const chosen = { path: name, file: new File([bytes as BlobPart], name) };
    return this.receive(Promise.resolve([chosen]), (steps) => steps.openFile(this.host, chosen));
  }

  supply(missing: string): Promise<void> {
    const picking = pickFiles({ multiple: true });
    return this.receive(picking, (steps, brought) => steps.supplyFiles(this.host, missing, brought));
  }

  compose(missing: string): void {
    this.wanted = missing;
    this.host.tab = "files";
    this.host.requestUpdate();
  }

  setArguments(argv: string[]): void {
    this.host.change({ argv });
  }

  /** `loss` says what went, and brings an offer to undo it. */
  setFiles(files: Files, loss?: string): void {
    const { host } = this;
    const before = host.project.files;
    const undo = (): void => this.setFiles(before);
    host.change({ files });
    if (loss) host.notices.show("files", { text: loss, controls: html`<button @click=${undo}>Undo</button>` });
    else host.notices.dismiss("files");
  }

  drawTarget(): TemplateResult | typeof nothing {
    if (this.dragDepth === 0) return nothing;
    return html`<div class="drop-target">
      <b>Drop files or folders here</b>
      <p>Your program can then read them. A .py file, a notebook or a project file opens.</p>
    </div>`;
  }

  private onDrag(event: DragEvent): void {
    const transfer = event.dataTransfer;
    if (!transfer?.types.includes("Files") || this.host.readOnly) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "dragover") return;
    this.dragDepth = event.type === "drop" ? 0 : Math.max(0, this.dragDepth + (event.type === "dragenter" ? 1 : -1));
    this.host.requestUpdate();
    if (event.type === "drop") this.take(transfer);
  }

  private onPaste(event: ClipboardEvent): void {
    const transfer = event.clipboardData;
    // Office programs put a picture of the copied text beside it.
    if (!transfer?.files.length || transfer.types.includes("text/html") || this.host.readOnly) return;
    event.preventDefault();
    event.stopPropagation();
    this.take(transfer);
  }

  private take(transfer: DataTransfer): void {
    const walking = transferredFiles(transfer, MAX_FILE_COUNT);
    void this.receive(walking, (steps, brought) => steps.takeFiles(this.host, brought));
  }

  private async receive(
    bringing: Promise<Brought[]>,
    use: (steps: Receiving, brought: Brought[]) => Promise<void>,
  ): Promise<void> {
    try {
      const brought = await bringing;
      if (brought.length === 0) return;
      const steps = await import("./receive-files.ts").catch(() => {
        throw new Error(notDownloaded("part that reads files"));
      });
      await use(steps, brought);
    } catch (error) {
      this.host.notices.show("files", { text: messageOf(error), isFault: true });
    }
  }
}
