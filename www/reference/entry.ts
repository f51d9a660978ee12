// How the tables of methods are written.

/**
 * A method's example: some statements, and last the expression whose value it shows. A `\n` inside brackets says where
 * the editor's narrow column breaks a line.
 */
export type Lines = [...statements: string[], expression: string];

/** The signature starts with `sc.` where the method is the context's. */
export type Entry = [signature: string, summary: string, ...example: Lines];

export const NUMBERS = "rdd = sc.parallelize([3, 1, 4, 2], 2)";
export const REPEATS = "rdd = sc.parallelize([1, 2, 1, 1], 2)";
export const WORDS = 'rdd = sc.parallelize(\n["fig", "pear", "yam"], 2\n)';
export const PAIRS = 'rdd = sc.parallelize([\n("a", 1), ("a", 2),\n("b", 3), ("a", 4),\n], 2)';
export const TWO_SETS = ["left = sc.parallelize([1, 2], 1)", "right = sc.parallelize([2, 3], 1)"] as const;
export const TWO_TABLES = [
  'left = sc.parallelize(\n[("a", 1), ("b", 2)], 1\n)',
  'right = sc.parallelize(\n[("a", 8), ("c", 9)], 1\n)',
] as const;

/** A reference page gets those of these files whose name, or folder's name, its example mentions. */
export const EXAMPLE_FILES: Record<string, string> = {
  "notes.txt": "buy figs\ncall Ana\nrest\n",
  "diary/monday.txt": "rain\nwind\n",
};
