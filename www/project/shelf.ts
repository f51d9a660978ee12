import type { Files } from "./project.ts";
import { filesRecordOf, newWorkId, recordOf, type Work, type WorkRecord, workOf } from "./work.ts";
import { claim, deleteRecord, listRecords, readRecord, writeRecord } from "./work-store.ts";

export type StorageFault = "full" | "files-too-large" | "blocked";

export interface ShelfListener {
  /** Another tab has this work, so it now has a new id. */
  onCopy(work: Work): void;
  onSettled(fault: StorageFault | null): void;
}

/** The page starts without saved work rather than wait longer for a database that does not answer. */
const PATIENCE_MS = 3000;

/** The learner's work. What storage has not taken yet, or will not take, stays here in memory. */
export class Shelf {
  private readonly isStored: boolean;
  private readonly listener: ShelfListener;
  private readonly unsaved = new Map<string, Work>();
  private readonly waiting = new Set<Work>();
  private readonly storedFiles = new WeakMap<Work, Files>();
  private refusedFiles = new WeakSet<Files>();
  private writing: Promise<void> | null = null;

  constructor(isStored: boolean, listener: ShelfListener) {
    this.isStored = isStored;
    this.listener = listener;
  }

  get hasUnsaved(): boolean {
    return this.unsaved.size > 0;
  }

  isUnsaved(work: Work): boolean {
    return this.unsaved.has(work.id);
  }

  /** The latest first. */
  async list(): Promise<WorkRecord[]> {
    const giveUp = new Promise<WorkRecord[]>((resolve) => setTimeout(resolve, PATIENCE_MS, []));
    const stored = this.isStored ? await Promise.race([listRecords(), giveUp]).catch(() => []) : [];
    const records = [...stored.filter((record) => record?.id), ...[...this.unsaved.values()].map(recordOf)];
    return [...new Map(records.map((record) => [record.id, record])).values()].sort((a, b) => b.savedAt - a.savedAt);
  }

  /** Rejects for work that this release cannot read. */
  async take(id: string): Promise<Work | null> {
    const held = this.unsaved.get(id);
    if (held || !this.isStored) return held ?? null;
    const [record, files] = await readRecord(id).catch(() => []);
    if (!record) return null;
    const work = workOf(record, files);
    this.storedFiles.set(work, work.project.files);
    void claim(id);
    return work;
  }

  /** Writes at once, as a timer would lose the last keystrokes to a reload. Edits during a write share the next one. */
  keep(work: Work): void {
    work.savedAt = Date.now();
    this.unsaved.set(work.id, work);
    this.flush();
  }

  /** Gives what `keep` needs to bring the work back. */
  async remove(id: string): Promise<Work | null> {
    await this.writing;
    const work = await this.take(id).catch(() => null);
    if (this.isStored && work?.revision !== 0) await deleteRecord(id);
    this.unsaved.delete(id);
    // There may be room now for what did not fit.
    this.refusedFiles = new WeakSet();
    this.flush();
    return work && { ...work, revision: 0 };
  }

  private flush(): void {
    if (!this.isStored) return;
    for (const work of this.unsaved.values()) this.waiting.add(work);
    if (this.waiting.size > 0) this.writing ??= this.writeAll();
    else if (!this.writing) this.listener.onSettled(null);
  }

  private async writeAll(): Promise<void> {
    let fault: StorageFault | null = null;
    for (const work of this.waiting) {
      this.waiting.delete(work);
      const ownFault = await this.write(work);
      if (!ownFault && !this.waiting.has(work)) this.unsaved.delete(work.id);
      fault = ownFault ?? fault;
    }
    this.writing = null;
    this.listener.onSettled(this.hasUnsaved ? fault : null);
  }

  private async write(work: Work): Promise<StorageFault | null> {
    const { files } = work.project;
    const isRefused = this.refusedFiles.has(files);
    const writesFiles = !isRefused && this.storedFiles.get(work) !== files;
    try {
      const record = recordOf({ ...work, revision: work.revision + 1 });
      const isWritten =
        (await claim(work.id)) && (await writeRecord(record, writesFiles ? filesRecordOf(files) : null));
      if (!isWritten) return this.writeCopy(work);
      work.revision += 1;
      if (writesFiles) this.storedFiles.set(work, files);
      return isRefused ? "files-too-large" : null;
    } catch (error) {
      if ((error as Error | null)?.name !== "QuotaExceededError") return "blocked";
      if (!writesFiles || Object.keys(files).length === 0) return "full";
      // The code alone may still fit.
      this.refusedFiles.add(files);
      return this.write(work);
    }
  }

  private writeCopy(work: Work): Promise<StorageFault | null> {
    this.unsaved.delete(work.id);
    Object.assign(work, { id: newWorkId(), revision: 0, title: `${work.title.replace(/ \(copy\)$/, "")} (copy)` });
    this.unsaved.set(work.id, work);
    this.storedFiles.delete(work);
    this.listener.onCopy(work);
    return this.write(work);
  }
}
