import type { Draft } from "./draft.ts";

/** One word for bash or zsh, on one line whatever it holds. */
export function shellWord(text: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(text)) return text;
  if (!/\p{Cc}/u.test(text)) return `'${text.replaceAll("'", "'\\''")}'`;
  const hex = (byte: number): string => `\\x${byte.toString(16).padStart(2, "0")}`;
  return `$'${text.replace(/[\p{Cc}'\\]/gu, (letter) => Array.from(new TextEncoder().encode(letter), hex).join(""))}'`;
}

/** The words of the `spark-submit` command. `modules` are the files that tasks may import. */
export function submitCommand(draft: Draft, program: string, modules: string[]): string[] {
  // These options take lists of addresses, and put every file in one folder.
  const listed = (option: string, names: string[]): string[] =>
    names.length > 0 ? [option, names.map(encodeURIComponent).join(",")] : [];
  const opened = [...draft.filesForTasks].filter((name) => !name.includes("/"));
  const options = ["--master", draft.master, ...listed("--py-files", modules), ...listed("--files", opened)];
  return ["spark-submit", ...options, program, ...draft.argv];
}
