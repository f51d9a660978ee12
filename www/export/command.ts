import { code, say } from "../steps/sentence.ts";
import type { Draft } from "./draft.ts";

/** `--files` and `--py-files` take lists of patterns or addresses, and keep no folders. */
const UNLISTABLE = /[/\\,#:*?[\]{}]/;

/** One word for bash or zsh, on one line whatever it holds. */
export function shellWord(text: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(text)) return text;
  if (!/\p{Cc}/u.test(text)) return `'${text.replaceAll("'", "'\\''")}'`;
  const hex = (byte: number): string => `\\x${byte.toString(16).padStart(2, "0")}`;
  return `$'${text.replace(/[\p{Cc}'\\]/gu, (letter) => Array.from(new TextEncoder().encode(letter), hex).join(""))}'`;
}

/** The words of the `spark-submit` command. `modules` are the files that tasks may import. */
export function submitCommand(draft: Draft, program: string, modules: string[]): string[] {
  const listed = (option: string, names: string[]): string[] => {
    const sent = names.filter((name) => !UNLISTABLE.test(name));
    for (const name of names.filter((name) => UNLISTABLE.test(name))) {
      draft.cautions.push(
        say`If a task needs ${code(name)}, every worker must have it. ${code(option)} cannot take that name.`,
      );
    }
    return sent.length > 0 ? [option, sent.join(",")] : [];
  };
  const options = [
    "--master",
    draft.master,
    ...listed("--py-files", modules),
    ...listed("--files", [...draft.filesForTasks]),
  ];
  return ["spark-submit", ...options, program, ...draft.argv];
}
