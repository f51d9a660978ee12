import type { Exercise, Lesson } from "./lesson.ts";

export type Program = Pick<Lesson, "code" | "files">;

/** The program with its data changed, or null where the data to change is no longer in it. */
export function swapped({ code, files }: Program, { from, to }: Exercise["swap"]): Program | null {
  for (const [name, bytes] of Object.entries(files)) {
    const text = new TextDecoder().decode(bytes);
    if (text.includes(from)) {
      return { code, files: { ...files, [name]: new TextEncoder().encode(text.replace(from, () => to)) } };
    }
  }
  // Every copy changes, as one may be in a comment or an earlier attempt.
  return code.includes(from) ? { code: code.replaceAll(from, () => to), files } : null;
}
