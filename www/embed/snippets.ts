// The HTML that the Embed dialog hands out.
import { sizesOf } from "../project/limits.ts";
import { encodeLink } from "../project/link.ts";
import type { Project } from "../project/project.ts";
import { sum } from "../steps/lists.ts";
import type { Place } from "../steps/place.ts";
import { attributesOf, type FileBlock, fileBlock, quoted } from "./markup.ts";
import type { Look } from "./settings.ts";

/** Larger files would bury the page's own text, so the tag names them instead. */
const MOST_INLINE_BYTES = 100_000;

export interface Embedding {
  project: Project;
  place?: Place;
  /** The folder that holds the playground, with its last slash. */
  site: string;
  view: Look["view"];
  readOnly: boolean;
  autoplay: boolean;
}

const numbered = (letter: string): string => `&#${letter.charCodeAt(0)};`;

/**
 * Text that stays text in HTML, and on its way there: Markdown ends a block at a blank line and expands tabs, and
 * template engines act on some braces.
 */
function escaped(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replace(/[\r\t]|\{(?=[{%#])|(?<=\n[ \t]*)\n/g, numbered);
}

function attributeList(attributes: Record<string, string>): string {
  const written = ([name, value]: [string, string]): string =>
    value === "" ? ` ${name}` : ` ${name}="${escaped(value).replace(/["\n]/g, numbered)}"`;
  return Object.entries(attributes).map(written).join("");
}

function fileTag({ name, text, isBase64 }: FileBlock): string {
  const attributes = attributeList({ hidden: "", "data-rdd-file": name, ...(isBase64 && { "data-rdd-base64": "" }) });
  // The parser drops one line break after <pre>.
  return `<pre${attributes}>${escaped(`\n${text}`)}</pre>`;
}

function lookAttributes({ view, readOnly, autoplay }: Embedding): Record<string, string> {
  return { ...(view !== "both" && { view }), ...(readOnly && { readonly: "" }), ...(autoplay && { autoplay: "" }) };
}

/** The files that the author must put beside the page. */
export function filesLeftOut({ files }: Project): string[] {
  return sum(sizesOf(files)) > MOST_INLINE_BYTES ? Object.keys(files) : [];
}

function fileAddress(name: string): string {
  const address = name.split("/").map(encodeURIComponent).join("/");
  return quoted(name.includes("/") ? `${name}=${address}` : address);
}

export function tagSnippet(embedding: Embedding): string {
  const { project, place, site, view } = embedding;
  const named = filesLeftOut(project);
  const attributes = {
    ...lookAttributes(embedding),
    ...attributesOf(project, view === "code" ? undefined : place),
    ...(named.length > 0 && { files: named.map(fileAddress).join(" ") }),
  };
  return [
    `<script${attributeList({ type: "module", src: `${site}rdd-playground.js` })}></script>`,
    // Markdown leaves alone what is in a <div>, but knows no custom elements.
    `<div><rdd-playground${attributeList(attributes)}>`,
    `<pre><code class="language-python">${escaped(project.code.trimEnd())}</code></pre>`,
    ...(named.length > 0 ? [] : Object.entries(project.files).map(fileBlock).map(fileTag)),
    "</rdd-playground></div>",
  ].join("\n");
}

/** A frame cannot grow to fit, so this allows for the code, some output and the board. */
function frameHeight({ project, view }: Embedding): number {
  const code = Math.min(project.code.split("\n").length, 20) * 20 + 20;
  return { code: 170 + code, board: 700, both: 690 + code, builder: 1100 }[view];
}

/** Throws for a project that does not fit in a link. */
export function frameSnippet(embedding: Embedding): string {
  const { project, place, site } = embedding;
  const query = new URLSearchParams(lookAttributes(embedding)).toString().replace(/=(?=&|$)/g, "");
  return `<iframe${attributeList({
    src: `${site}embed.html${query && `?${query}`}#${encodeLink(project, place)}`,
    title: "RDD Playground",
    width: "100%",
    height: String(frameHeight(embedding)),
    frameborder: "0",
    loading: "lazy",
    allow: "cross-origin-isolated",
  })}></iframe>`;
}
