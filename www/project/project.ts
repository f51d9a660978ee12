import { DEFAULT_CORES } from "../runtime/limits.ts";
import type { PlannedLoss } from "../runtime/types.ts";

/** Names, with `/` between folders, to contents. Neither is ever changed in place. */
export type Files = Record<string, Uint8Array>;

/** All that a run depends on. */
export interface Project {
  code: string;
  cores: number;
  argv: string[];
  files: Files;
  /** With `losses`, repeats one particular run. */
  seed?: number;
  losses?: PlannedLoss[];
}

export function projectOf(code: string, rest: Partial<Project> = {}): Project {
  return { cores: DEFAULT_CORES, argv: [], files: {}, ...rest, code };
}
