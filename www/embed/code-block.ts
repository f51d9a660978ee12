// Reads the program out of a page's markup, whichever highlighter made it.

export const FILE_BLOCKS = "[data-rdd-file]";

/** Line numbers, copy buttons and margin notes. */
const DECORATIONS = `${FILE_BLOCKS}, .linenos, .lineno, .gutter, .lnt, .ln, .md-annotation, button, nav, script, style`;

function textOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node.matches(DECORATIONS)) return "";
  if (node.localName === "br") return "\n";
  const text = Array.from(node.childNodes, textOf).join("");
  return node.localName === "div" && !text.endsWith("\n") ? `${text}\n` : text;
}

/** Takes off what the page's own layout put around the code. */
export function dedent(text: string): string {
  const lines = text
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const margin = Math.min(...lines.map((line) => line.search(/\S/)).filter((column) => column >= 0));
  return lines.map((line) => line.slice(margin)).join("\n");
}

export function codeIn(element: Element): string {
  const blocks = [...element.querySelectorAll("pre")].filter((pre) => !pre.closest(DECORATIONS));
  // Where line numbers have a block of their own, it comes first and leaves no text.
  const texts = blocks.length > 0 ? blocks.map(textOf) : [textOf(element)];
  return texts.map(dedent).filter(Boolean).join("\n");
}
