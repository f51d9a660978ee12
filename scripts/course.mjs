// The course's lessons, for scripts that plain Node runs.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { runnerImport } from "vite";
import { root } from "./folders.mjs";

/** @typedef {import("../www/lessons/lesson.ts").Lesson & { printed: string }} RecordedLesson */

/** @returns {Promise<RecordedLesson[]>} Each with what PySpark printed for its program. */
export async function readCourse() {
  /** @type {{ module: typeof import("../www/lessons/parse-lesson.ts") }} */
  const { module } = await runnerImport(join(root, "www/lessons/parse-lesson.ts"));
  /** @type {(path: string) => string} */
  const read = (path) => readFileSync(join(root, "lessons", path), "utf8");
  return readdirSync(join(root, "lessons/course")).map((name) => {
    const id = basename(name, ".md");
    const { program } = JSON.parse(read(`recorded/course/${id}.json`));
    return { ...module.parseLesson(id, read(`course/${name}`)), printed: program };
  });
}
