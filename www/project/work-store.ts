// Saved work in IndexedDB: a record under "work/ID", and its files under "files/ID".
import { createStore, delMany, getMany, promisifyRequest } from "idb-keyval";
import type { FilesRecord, WorkRecord } from "./work.ts";

const store = createStore("rdd-playground-work", "entries");

const keysOf = (id: string): [string, string] => [`work/${id}`, `files/${id}`];

export async function listRecords(): Promise<WorkRecord[]> {
  const all = IDBKeyRange.bound("work/", "work/\uffff");
  return store("readonly", (entries) => promisifyRequest(entries.getAll(all)));
}

export async function readRecord(id: string): Promise<[WorkRecord | undefined, FilesRecord | undefined]> {
  const [record, files] = await getMany(keysOf(id), store);
  return [record, files];
}

export async function deleteRecord(id: string): Promise<void> {
  await delMany(keysOf(id), store);
}

/**
 * Writes the record only over its own previous revision, and says whether it did.
 * Without `files`, the stored ones stay.
 */
export async function writeRecord(record: WorkRecord, files: FilesRecord | null): Promise<boolean> {
  const [recordKey, filesKey] = keysOf(record.id);
  return store("readwrite", async (entries) => {
    const stored = await promisifyRequest<WorkRecord | undefined>(entries.get(recordKey));
    if ((stored?.revision ?? 0) !== record.revision - 1) return false;
    // The files first: if they are refused, so is the record.
    if (files) entries.put(files, filesKey);
    entries.put(record, recordKey);
    await promisifyRequest(entries.transaction);
    return true;
  });
}

const claims = new Set<string>();

/** Makes a piece of work this tab's until the tab closes, unless it is another's. Without locks, revisions decide. */
export function claim(id: string): Promise<boolean> {
  if (claims.has(id) || !navigator.locks) return Promise.resolve(true);
  return new Promise((resolve) => {
    const hold = (lock: Lock | null): Promise<never> | undefined => {
      resolve(lock !== null);
      if (!lock) return undefined;
      claims.add(id);
      return new Promise(() => {});
    };
    navigator.locks.request(`rdd-playground-work/${id}`, { ifAvailable: true }, hold).catch(() => resolve(true));
  });
}
