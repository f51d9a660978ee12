import { isolateHistory, redo, undo } from "@codemirror/commands";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { difference } from "./difference.ts";
import { lineClicks } from "./line-clicks.ts";
import { type Marks, setMarks } from "./marks.ts";
import { pythonEditing } from "./setup.ts";

/** A Python editor over several drafts, each of which keeps its edits and its undo history. */
export class Editor {
  /** Hears a click on a line's number, or on its text without a drag. Lines count from 1. */
  onLineClick: (line: number) => void = () => {};

  private readonly view: EditorView;
  private readonly onEdit: () => void;
  private readonly drafts = new Map<string, EditorState>();
  private readonly locking = new Compartment();
  private readonly completing = new Compartment();
  private completion: Extension = [];
  private draftName: string | null = null;
  private isReadOnly = false;

  constructor(root: ShadowRoot, onEdit: () => void) {
    this.view = new EditorView({ root });
    this.onEdit = onEdit;
    this.view.contentDOM.addEventListener("focus", () => void this.loadCompletion());
  }

  get element(): HTMLElement {
    return this.view.dom;
  }

  get code(): string {
    return this.view.state.doc.toString();
  }

  /** Returns to a draft, or begins it as `code`. */
  open(name: string, code: string): void {
    if (this.draftName !== null) this.drafts.set(this.draftName, this.view.state);
    this.draftName = name;
    this.view.setState(this.drafts.get(name) ?? EditorState.create({ doc: code, extensions: this.extensions() }));
    this.setReadOnly(this.isReadOnly);
    this.installCompletion();
  }

  setReadOnly(isReadOnly: boolean): void {
    this.isReadOnly = isReadOnly;
    if (this.view.state.readOnly === isReadOnly) return;
    this.view.dispatch({ effects: this.locking.reconfigure(EditorState.readOnly.of(isReadOnly)) });
  }

  /** Changes only what differs from `code`, as an edit that undo takes back. It takes no focus. */
  applyEdit(code: string): void {
    const change = difference(this.code, code);
    if (!change) return;
    // Keystrokes in a card join into one undo step, as they do here. Anything larger stands alone.
    const isKeystroke = change.insert.length <= 2 && change.to - change.from <= 2;
    this.view.dispatch({ changes: change, annotations: isKeystroke ? [] : isolateHistory.of("full") });
  }

  undo(): void {
    undo(this.view);
  }

  redo(): void {
    redo(this.view);
  }

  /** Replaces the code as one edit, which undo takes back. */
  replace(code: string): void {
    const changes = { from: 0, to: this.view.state.doc.length, insert: code };
    this.view.dispatch({ changes, annotations: isolateHistory.of("full") });
    this.view.focus();
  }

  mark(marks: Marks): void {
    this.view.dispatch({ effects: setMarks.of(marks) });
    const offset = marks.step?.start ?? (marks.error?.line ? this.startOf(marks.error.line) : null);
    if (offset !== null) this.reveal(Math.min(offset, this.view.state.doc.length));
  }

  goToLine(line: number): void {
    this.view.dispatch({ selection: { anchor: this.startOf(line) }, scrollIntoView: true });
    this.view.focus();
  }

  /** Only someone who types needs it. If it cannot be fetched, the editor works without, and the next focus tries again. */
  private async loadCompletion(): Promise<void> {
    const loaded = await import("./completion.ts").catch(() => null);
    if (loaded) this.completion = loaded.completion;
    this.installCompletion();
  }

  private installCompletion(): void {
    if (this.completing.get(this.view.state) === this.completion) return;
    this.view.dispatch({ effects: this.completing.reconfigure(this.completion) });
  }

  private extensions(): Extension {
    return [
      pythonEditing,
      this.locking.of([]),
      this.completing.of([]),
      lineClicks((line) => this.onLineClick(line)),
      EditorView.updateListener.of(({ docChanged }) => docChanged && this.onEdit()),
    ];
  }

  private startOf(line: number): number {
    const { doc } = this.view.state;
    return doc.line(Math.min(line, doc.lines)).from;
  }

  /** Scrolls the editor alone. CodeMirror's own scrolling would drag a phone's page away from the board. */
  private reveal(offset: number): void {
    const { top, bottom } = this.view.lineBlockAt(offset);
    const scroller = this.view.scrollDOM;
    const isInView = top >= scroller.scrollTop && bottom + 20 <= scroller.scrollTop + scroller.clientHeight;
    if (!isInView) scroller.scrollTop = top - scroller.clientHeight / 3;
  }
}
