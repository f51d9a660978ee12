// A Jupyter notebook as one script that prints what its cells did.
import { parser } from "@lezer/python";

interface Cell {
  cell_type?: string;
  source?: unknown;
  /** Where format 3 keeps a code cell's source. */
  input?: unknown;
}

const SHOW = "show_cell";
const SHOW_IMPORT = `from sys import displayhook as ${SHOW}  # prints a cell's last value`;
/** Cell magics whose body is still Python. */
const PYTHON_MAGIC = /^%%(time|timeit|capture|prun|python3?|pyspark|spark)\b/;

export function scriptOf(json: string): string {
  const cells = cellsOf(json)
    .map((cell) => ({ isCode: cell.cell_type === "code", text: sourceOf(cell) }))
    .filter(({ text }) => text !== "");
  const last = cells.findLastIndex(({ isCode }) => isCode);
  if (last < 0) throw new Error("The notebook has no code cells.");

  let needsShow = false;
  const parts = cells.map(({ isCode, text }, index) => {
    const isOtherLanguage = /^(%%|%(md|sql|sh|scala|fs|r)\b)/.test(text) && !PYTHON_MAGIC.test(text);
    if (!isCode || isOtherLanguage) return text.replace(/^/gm, "# ").replace(/ +$/gm, "");
    // The playground itself shows the value that ends a program.
    const shown = index === last ? text : showLastValue(text);
    needsShow ||= shown !== text;
    return shown;
  });
  return `${(needsShow ? [SHOW_IMPORT, ...parts] : parts).join("\n\n")}\n`;
}

function cellsOf(json: string): Cell[] {
  try {
    const notebook = JSON.parse(json);
    const cells: Cell[] = notebook.cells ?? notebook.worksheets.flatMap((sheet: { cells: Cell[] }) => sheet.cells);
    return cells.filter((cell) => typeof cell.cell_type === "string");
  } catch {
    throw new Error("It is not a Jupyter notebook, or it is cut short.");
  }
}

function sourceOf({ source, input }: Cell): string {
  const lines = [source ?? input].flat().filter((line) => typeof line === "string");
  return lines.join("").replace(/\r\n?/g, "\n").replace(/^\n+/, "").trimEnd();
}

function showLastValue(cell: string): string {
  // Blanks of the same length stand for notebook commands, which would derail the parser.
  const python = cell.replace(/^[%!].*|^[\w.]+\?+$/gm, (command) => " ".repeat(command.length));
  let last = parser.parse(python).topNode.lastChild;
  while (last?.name === "Comment") last = last.prevSibling;
  if (last?.name !== "ExpressionStatement") return cell;
  const { from, to } = last;
  const expression = cell.slice(from, to);
  const isWholeLine = (from === 0 || cell[from - 1] === "\n") && /^\s*(#.*\s*)*$/.test(cell.slice(to));
  let isSound = true;
  last.toTree().iterate({
    enter({ type }) {
      if (type.isError) isSound = false;
    },
  });
  if (!isWholeLine || !isSound || /^(print|display)\(/.test(expression)) return cell;
  const argument = last.getChild(",") ? `(${expression})` : expression;
  return `${cell.slice(0, from)}${SHOW}(${argument})${cell.slice(to)}`;
}
