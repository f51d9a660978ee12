// Indentation has meaning in Python, so the rest of a wrapped line must not look like a statement at the margin.
import type { Range } from "@codemirror/state";
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";

const HANG_COLUMNS = 2;
/** Deeper than this, a phone has no room left for the code. */
const MOST_COLUMNS = 18;

function indentsIn({ viewport, state: { doc } }: EditorView): DecorationSet {
  const ranges: Range<Decoration>[] = [];
  for (let number = doc.lineAt(viewport.from).number; number <= doc.lineAt(viewport.to).number; number += 1) {
    const { from, text } = doc.line(number);
    // Tab stops would move with the margin.
    if (text.includes("\t")) continue;
    const columns = Math.min(text.search(/[^ ]|$/) + HANG_COLUMNS, MOST_COLUMNS);
    const style = `border-left: ${columns}ch solid transparent; text-indent: -${columns}ch`;
    ranges.push(Decoration.line({ attributes: { style } }).range(from));
  }
  return Decoration.set(ranges);
}

export const hangingIndent = ViewPlugin.define(
  (view) => ({
    indents: indentsIn(view),
    update({ docChanged, viewportChanged }: ViewUpdate): void {
      if (docChanged || viewportChanged) this.indents = indentsIn(view);
    },
  }),
  { decorations: ({ indents }) => indents },
);
