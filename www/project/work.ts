// A piece of saved work, and the record that stores it.
import { type Files, type Project, projectOf } from "./project.ts";

const VERSION = 1;

export interface Work {
  id: string;
  title: string;
  /** The example or lesson program that this work stands in for, such as "example/word-count". */
  origin: string | null;
  /** The code that "Reset code" brings back. */
  original: string;
  project: Project;
  savedAt: number;
  /** How often it has been stored, which shows whether another tab has stored it since. */
  revision: number;
}

/** The files are stored apart, so that a keystroke does not write them again. */
export interface WorkRecord extends Omit<Work, "project">, Pick<Project, "code" | "cores" | "argv"> {
  version: number;
  fileCount: number;
}

export type FilesRecord = [name: string, bytes: Uint8Array][];

export function newWork(title: string, origin: string | null, project: Project): Work {
  return { id: newWorkId(), title, origin, original: project.code, project, savedAt: 0, revision: 0 };
}

export function newWorkId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");
}

export function recordOf({ project: { code, cores, argv, files }, ...about }: Work): WorkRecord {
  return { version: VERSION, ...about, code, cores, argv, fileCount: Object.keys(files).length };
}

export function filesRecordOf(files: Files): FilesRecord {
  return Object.entries(files);
}

/** Why this release cannot open a record, if it cannot. Such a record is listed, and left as it is. */
export function faultIn(record: WorkRecord): string | null {
  if (record.version > VERSION) return "was saved by a newer version of RDD Playground. Reload the page to update it";
  const { version, title, original, code, cores, argv, revision } = record;
  const isSound =
    version === VERSION &&
    Array.isArray(argv) &&
    [title, original, code, ...argv].every((text) => typeof text === "string") &&
    [cores, revision].every(Number.isInteger);
  return isSound ? null : "is damaged";
}

export function workOf(record: WorkRecord, files: FilesRecord = []): Work {
  const fault = faultIn(record);
  if (fault) throw new Error(`That work ${fault}.`);
  const { id, title, origin, original, savedAt, revision, code, cores, argv } = record;
  const project = projectOf(code, { cores, argv, files: Object.fromEntries(files) });
  return { id, title, origin, original, savedAt, revision, project };
}
