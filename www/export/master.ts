// A master in the code overrides spark-submit's, and would keep a program off the cluster without a word.
import type { SyntaxNode } from "@lezer/common";
import { code, say } from "../steps/sentence.ts";
import type { Draft } from "./draft.ts";
import { type Call, type Edit, replacement, type Source } from "./source.ts";

const LOCAL = /^local(\[\s*(\*|\d+)\s*(,\s*\d+\s*)?\])?$/;

function masterOf(source: Source, { name, object, positional, keywords }: Call): SyntaxNode | undefined {
  if (name === "SparkContext") return keywords.get("master") ?? positional[0];
  if (!object) return undefined;
  if (name === "master" || name === "setMaster") return positional[0];
  const isSetting = (name === "set" || name === "config") && source.stringOf(positional[0]) === "spark.master";
  return isSetting ? positional[1] : undefined;
}

function removal(source: Source, { node, name, object }: Call, master: SyntaxNode): Edit {
  if (!object || name === "SparkContext") return replacement(master, "None");
  const dot = node.firstChild?.getChild(".")?.from ?? object.to;
  const hasComment = source.text.slice(object.to, dot).includes("#");
  return { from: hasComment ? dot : object.to, to: node.to, text: "" };
}

/** Moves a local master from the code to the command. */
export function releaseMaster(draft: Draft): void {
  const { source, project } = draft;
  const settings = source.calls().flatMap((call) => {
    const node = masterOf(source, call);
    return node && node.name !== "None" ? [{ call, node, master: source.stringOf(node) }] : [];
  });
  if (settings.length === 0) return;
  const { master } = settings[0];
  if (master && LOCAL.test(master) && settings.every((setting) => setting.master === master)) {
    draft.master = master.replace("*", String(project.cores));
    const edits = settings.map(({ call, node }) => removal(source, call, node));
    draft.edit(
      edits,
      say`The master ${code(master)} moved to the command, as in the code it would override a cluster's.`,
    );
  } else {
    draft.cautions.push(say`The code chooses its own master, which overrides ${code("--master")}.`);
  }
}
