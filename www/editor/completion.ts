// Completes the methods of RDDs and of the context, each with what it does and an example.
import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { METHODS, type Method } from "../reference/methods.ts";
import { receiverOf } from "./receivers.ts";

function element(tag: string, text: string): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent: text });
}

function explain({ summary, lines, result }: Method): HTMLElement {
  const info = document.createElement("div");
  info.append(element("p", summary), element("pre", lines.join("\n")), element("samp", `→ ${result}`));
  return info;
}

function optionsOf(owner: Method["owner"]): Completion[] {
  const methods = METHODS.filter((method) => method.owner === owner);
  return methods.map((method, index) => ({
    label: method.name,
    detail: method.group === "other" ? undefined : method.group,
    info: () => explain(method),
    // Each group lists its common methods first.
    boost: method.group === "other" ? -50 : methods.findIndex(({ group }) => group === method.group) - index,
  }));
}

const OPTIONS = { sc: optionsOf("sc"), rdd: optionsOf("rdd") };

export function completeMethods(context: CompletionContext): CompletionResult | null {
  const { state } = context;
  const typed = context.matchBefore(/\.\w*/);
  if (!typed || state.readOnly) return null;
  // In `[w. for w in words]`, the parser takes the keyword for the method, and so misses the loop.
  if (/^ +for\b/.test(state.sliceDoc(context.pos, context.pos + 8)) && typed.text === ".") return null;
  const dot = syntaxTree(state).resolveInner(typed.from, 1);
  if (dot.name !== "." || dot.parent?.name !== "MemberExpression") return null;
  const receiver = receiverOf(dot.parent.firstChild, ({ from, to }) => state.sliceDoc(from, to));
  return receiver && { from: typed.from + 1, options: OPTIONS[receiver], validFor: /^\w*$/ };
}

const theme = EditorView.theme({
  ".cm-tooltip": {
    border: "1px solid var(--control-line)",
    borderRadius: "8px",
    background: "var(--surface)",
    color: "var(--text)",
    boxShadow: "0 4px 14px #0003",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": {
    minWidth: "200px",
    maxHeight: "180px",
    borderRadius: "7px",
    fontFamily: "var(--mono)",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { display: "flex", padding: "3px 8px" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]": {
    background: "var(--highlight)",
    color: "var(--text)",
  },
  ".cm-completionDetail": {
    marginLeft: "auto",
    paddingLeft: "12px",
    color: "var(--muted)",
    font: "12px system-ui, sans-serif",
  },
  ".cm-completionMatchedText": { fontWeight: "700", textDecoration: "none" },
  ".cm-tooltip.cm-completionInfo": { padding: "8px 10px" },
  ".cm-completionInfo p": { margin: "0 0 6px" },
  ".cm-completionInfo pre, .cm-completionInfo samp": {
    margin: "0",
    font: "12px / 17px var(--mono)",
    whiteSpace: "pre-wrap",
  },
  ".cm-completionInfo samp": { color: "var(--accent-text)" },
});

export const completion: Extension = [autocompletion({ override: [completeMethods], icons: false }), theme];
