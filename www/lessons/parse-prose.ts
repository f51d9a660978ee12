// Markdown to `Prose`. Nothing here makes HTML, so markup in a lesson is shown as the text that it is.
import { Lexer, type MarkedToken, type Token } from "marked";
import type { Block, Inline, Prose } from "./lesson.ts";

export interface Section {
  title: string;
  tokens: MarkedToken[];
}

/** Cuts at each heading. What comes before the first has the title "". */
export function parseSections(markdown: string): Section[] {
  let section: Section = { title: "", tokens: [] };
  const sections = [section];
  for (const token of Lexer.lex(markdown) as MarkedToken[]) {
    if (token.type === "heading") {
      section = { title: token.text, tokens: [] };
      sections.push(section);
    } else if (token.type !== "space") section.tokens.push(token);
  }
  return sections;
}

export function toProse(tokens: MarkedToken[]): Prose {
  return tokens.map((token): Block => {
    if (token.type === "code") return { listing: token.text };
    if (token.type === "list") return { list: token.items.map((item) => toInlines(item.tokens)) };
    return { paragraph: token.type === "paragraph" ? toInlines(token.tokens) : [token.raw] };
  });
}

/** Links are written as they work between the files: `joins.md`, or `../reference.md#join`. */
function linkedId(address: string): string | undefined {
  const method = /^(?:\.\.\/reference\.md)?#(\w+)$/.exec(address)?.[1];
  return method ? `reference/${method}` : /^(?:course\/)?([a-z-]+)\.md$/.exec(address)?.[1];
}

function toInlines(tokens: Token[]): Inline[] {
  return (tokens as MarkedToken[]).flatMap((token): Inline[] => {
    switch (token.type) {
      case "codespan":
        return [{ code: token.text }];
      case "strong":
        return [{ strong: toInlines(token.tokens) }];
      case "em":
        return [{ emphasis: toInlines(token.tokens) }];
      case "link": {
        const id = linkedId(token.href);
        return [id ? { link: toInlines(token.tokens), id } : token.raw];
      }
      case "text":
        return token.tokens ? toInlines(token.tokens) : [token.text];
      case "escape":
        return [token.text];
      default:
        return [token.raw];
    }
  });
}
