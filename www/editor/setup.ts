import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { pythonLanguage } from "@codemirror/lang-python";
import { bracketMatching, HighlightStyle, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { hangingIndent } from "./hanging-indent.ts";
import { marks } from "./marks.ts";

const syntaxColours = HighlightStyle.define([
  { tag: [tags.keyword, tags.bool, tags.null], color: "light-dark(#7c2fc0, #d2a8ff)" },
  { tag: tags.string, color: "light-dark(#13662f, #8ddb9c)" },
  { tag: tags.number, color: "light-dark(#9a3412, #ffb27a)" },
  { tag: tags.function(tags.propertyName), color: "light-dark(#1a4fc0, #9cc4ff)" },
  { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
]);

const theme = EditorView.theme({
  "&": { height: "100%", fontSize: "13px" },
  "&.cm-focused": { outline: "none", boxShadow: "inset 0 2px var(--focus)" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "22px" },
  ".cm-content": { padding: "10px 0", caretColor: "var(--text)" },
  ".cm-gutters": { border: "none", background: "transparent", color: "var(--muted)", fontSize: "11px" },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "26px" },
  ".step-source": { padding: "3px 0", background: "var(--highlight)" },
  ".error-line": { background: "var(--danger-wash)" },
  ".error-source": { textDecoration: "underline wavy var(--danger)", textUnderlineOffset: "4px" },
});

export const pythonEditing: Extension = [
  pythonLanguage,
  syntaxHighlighting(syntaxColours),
  theme,
  highlightSpecialChars(),
  history(),
  indentOnInput(),
  indentUnit.of("    "),
  bracketMatching(),
  marks,
  EditorView.lineWrapping,
  hangingIndent,
  // Mod-Enter is the page's, for Run.
  keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap, indentWithTab]),
  EditorView.contentAttributes.of({
    "aria-label": "PySpark code",
    "aria-description": "Tab indents. To leave the editor, press Escape and then Tab.",
  }),
];
