import type { Extension } from "@codemirror/state";
import { EditorView, lineNumbers } from "@codemirror/view";

/** Line numbers, and reports of the line that a plain click lands on. */
export function lineClicks(report: (line: number) => void): Extension {
  return [
    lineNumbers({
      domEventHandlers: {
        click(view, block) {
          report(view.state.doc.lineAt(block.from).number);
          return false;
        },
      },
    }),
    EditorView.domEventObservers({
      click(_event, { state }) {
        const { empty, head } = state.selection.main;
        if (empty) report(state.doc.lineAt(head).number);
      },
    }),
  ];
}
