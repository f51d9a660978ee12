import type { MethodGroup } from "./methods.ts";

/** `meaning` ends the page of each method in the group. */
export const GROUPS: Record<MethodGroup, { heading: string; meaning?: string }> = {
  source: { heading: "Sources", meaning: "A source: it makes an RDD from data outside Spark." },
  narrow: { heading: "Narrow transformations", meaning: "A narrow transformation: a new RDD, with no shuffle." },
  wide: { heading: "Wide transformations", meaning: "A wide transformation: a new RDD, as a rule through a shuffle." },
  action: { heading: "Actions", meaning: "An action: it makes Spark run a job." },
  other: { heading: "Caching, shared variables and facts" },
};
