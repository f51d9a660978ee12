// A project as real Spark takes it.
import type { Files, Project } from "../project/project.ts";
import type { Pasted } from "../runtime/engine.ts";
import type { Sentence } from "../steps/sentence.ts";
import { shellWord, submitCommand } from "./command.ts";
import { Draft, type Format } from "./draft.ts";
import { releaseMaster } from "./master.ts";
import { addScriptVariables, cellsOf, notebookOf } from "./notebook.ts";
import { keepSkippedLines, replaceNotebookHelpers, showBareExpressions } from "./pasted.ts";
import { mendPaths } from "./paths.ts";
import { withPreamble } from "./preamble.ts";
import { addSession } from "./session.ts";
import { zipOf } from "./zip.ts";

export interface Export {
  /** The script's or the notebook's name among `files`. */
  program: string;
  files: Files;
  /** The code: a script is one cell. */
  cells: string[];
  /** The words of the command that runs it, in the folder of its files. */
  command: string[];
  changes: Sentence[];
  cautions: Sentence[];
}

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

/** A name that no given file or folder has, even where case is ignored. */
function unusedName(files: Files, stem: string, extension: string): string {
  const taken = new Set(Object.keys(files).map((name) => name.split("/")[0].toLowerCase()));
  let name = `${stem}.${extension}`;
  for (let number = 2; taken.has(name); number += 1) name = `${stem}_${number}.${extension}`;
  return name;
}

function finishScript(draft: Draft): Omit<Export, "changes" | "cautions"> {
  const files = { ...draft.project.files };
  const program = unusedName(files, "main", "py");
  let modules = Object.keys(files).filter((name) => name.endsWith(".py"));
  if (modules.some((name) => name.includes("/"))) {
    // Only a zip takes packages to the workers whole.
    const archive = unusedName(files, "modules", "zip");
    files[archive] = zipOf(Object.fromEntries(modules.map((name) => [name, files[name]])));
    modules = [archive];
  }
  const command = submitCommand(draft, program, modules);
  // The command comes third, where Python no longer looks for an encoding.
  const comments = ["Exported from RDD Playground. For a cluster, give its address as the master.", "Run it with:"];
  const script = withPreamble(draft, [...comments, `  ${command.map(shellWord).join(" ")}`]);
  return { program, files: { ...files, [program]: encode(script) }, cells: [script], command };
}

function finishNotebook(draft: Draft): Omit<Export, "changes" | "cautions"> {
  const { files } = draft.project;
  const program = unusedName(files, "main", "ipynb");
  const cells = cellsOf(withPreamble(draft, []));
  const command = ["jupyter", "lab", program];
  return { program, files: { ...files, [program]: encode(notebookOf(cells)) }, cells, command };
}

/** `pasted` is how the engine reads the project's code. */
export function exportProject(project: Project, pasted: Pasted, format: Format): Export {
  const draft = new Draft(project, format, pasted.text.endsWith("\n") ? pasted.text : `${pasted.text}\n`);
  // These two go by line numbers, so they come first.
  keepSkippedLines(draft, pasted);
  showBareExpressions(draft, pasted);
  replaceNotebookHelpers(draft);
  mendPaths(draft);
  if (format === "script") releaseMaster(draft);
  else addScriptVariables(draft);
  addSession(draft);
  const finished = format === "script" ? finishScript(draft) : finishNotebook(draft);
  return { ...finished, changes: draft.changes, cautions: draft.cautions };
}

/** The program alone, or a zip where it has files. */
export function downloadName({ program, files }: Export): string {
  return Object.keys(files).length > 1 ? "spark-program.zip" : program;
}

export function downloadBytes({ program, files }: Export): Uint8Array {
  return Object.keys(files).length > 1 ? zipOf(files) : files[program];
}
