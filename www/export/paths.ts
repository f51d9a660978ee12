// The engine reads a given file in place of one on another machine. Real Spark needs the path itself put right.
import type { SyntaxNode } from "@lezer/common";
import { formOf } from "../files/encodings.ts";
import { code, say } from "../steps/sentence.ts";
import type { Draft } from "./draft.ts";
import { filesAt, findGiven, locate } from "./locate.ts";
import { type Call, children, contains, isInFunction, literal, replacement, type Source } from "./source.ts";

const TEXT_READERS = ["textFile", "wholeTextFiles", "text"];
const READERS = [...TEXT_READERS, "binaryFiles", "binaryRecords", "pickleFile", "addFile", "addPyFile", "open"];
const WRITERS = ["saveAsTextFile", "saveAsPickleFile", "setCheckpointDir", "rmtree", "remove"];

interface PathUse {
  call: Call;
  writes: boolean;
  /** The string literals that the path is made of. */
  pieces: SyntaxNode[];
  /** Whether it is one literal, written in place or given a name. */
  isWhole: boolean;
}

function pathUses(source: Source): PathUse[] {
  const [strings, variables] = [
    [...source.nodes("String"), ...source.nodes("FormatString")],
    source.nodes("VariableName"),
  ];
  const assignments = source.nodes("AssignStatement").map(children);
  const valuesOf = (variable: SyntaxNode): SyntaxNode[] =>
    assignments.flatMap(([target, , value]) =>
      value && source.textOf(target) === source.textOf(variable) ? value : [],
    );
  return source.calls().flatMap((call) => {
    const path = call.positional[0] ?? ["name", "path", "file"].map((key) => call.keywords.get(key)).find(Boolean);
    if (!path || ![...READERS, ...WRITERS].includes(call.name)) return [];
    const mode = call.name === "open" && source.stringOf(call.keywords.get("mode") ?? call.positional[1]);
    const values = variables.filter((variable) => contains(path, variable)).flatMap(valuesOf);
    const pieces = strings.filter((string) => [path, ...values].some((part) => contains(part, string)));
    const isWhole = (path.name === "VariableName" ? values : [path]).every(({ name }) => name === "String");
    return [{ call, writes: WRITERS.includes(call.name) || /[wax+]/.test(mode || ""), pieces, isWhole }];
  });
}

/** The spelling that means in the exported folder what `written` means in the playground, if there is one. */
function respell(written: string, names: string[], mayStandIn: boolean): string | undefined {
  const location = locate(written);
  const own = location.isOutside ? undefined : location.parts.join("/") || ".";
  const path = (mayStandIn && findGiven(location, names)) || own;
  return path === own && own && !/^\/|^\.\.|[:\\]/.test(written) ? written : path;
}

function isPlainUtf8(bytes: Uint8Array): boolean {
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return !hasMark && ["utf-8", "binary"].includes(formOf(bytes));
}

export function mendPaths(draft: Draft): void {
  const { source, project } = draft;
  const names = Object.keys(project.files);
  const uses = pathUses(source);
  const written = new Set(
    uses.flatMap(({ writes, pieces }) => (writes ? pieces.map((it) => source.stringOf(it)) : [])),
  );
  const [moved, elsewhere, notUtf8] = [new Map<string, string>(), new Set<string>(), new Set<string>()];
  const literals = new Map<number, [SyntaxNode, string]>();

  const mend = (path: string, mayStandIn: boolean): string => {
    const mended = respell(path, names, mayStandIn && !written.has(path));
    if (mended === undefined) elsewhere.add(path);
    else if (mended !== path) moved.set(path, mended);
    return mended ?? path;
  };

  for (const { call, writes, pieces, isWhole } of uses) {
    for (const piece of pieces) {
      const text = source.stringOf(piece) ?? source.textOf(piece).replace(/^\w*["']+|["']+$/g, "");
      if (!isWhole) {
        // Only the start of a computed path says where it leads, and "/name" may be any part.
        if (/^([a-z\d]+:[/\\]|\/\w+\/)/i.test(text)) elsewhere.add(text);
        continue;
      }
      // Spark takes a list of paths.
      const isList = !writes && call.name !== "open" && !text.includes("{");
      const paths = (isList ? text.split(",") : [text]).map((path) => mend(path, !writes));
      if (paths.join(",") !== text) literals.set(piece.from, [piece, paths.join(",")]);
      for (const name of writes ? [] : paths.flatMap((path) => filesAt(locate(path).parts.join("/"), names))) {
        if (TEXT_READERS.includes(call.name) && !isPlainUtf8(project.files[name])) notUtf8.add(name);
        if (call.name === "open" && isInFunction(call.node)) draft.filesForTasks.add(name);
      }
    }
  }
  draft.argv = draft.argv.map((argument) => {
    const standsForFile = /[/\\]/.test(argument) && findGiven(locate(argument), names);
    return standsForFile ? mend(argument, true) : argument;
  });

  draft.edit(Array.from(literals.values(), ([node, path]) => replacement(node, literal(path))));
  for (const [path, mended] of moved) draft.changes.push(say`The path ${code(path)} is now ${code(mended)}.`);
  for (const path of elsewhere) {
    draft.cautions.push(say`Check ${code(path)}: here it is only simulated, but real Spark will read or write it.`);
  }
  for (const name of notUtf8) {
    draft.cautions.push(say`${code(name)} is not plain UTF-8. The playground converts it, and real Spark will not.`);
  }
}
