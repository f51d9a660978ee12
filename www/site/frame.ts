// embed.html: one embed, whose attributes are the address's query and whose project is its fragment.
import { ATTRIBUTES } from "../embed/attribute-names.ts";
import "../embed/define.ts";
import { attributesOf, fileBlock } from "../embed/markup.ts";
import { decodeLink } from "../project/link.ts";

function block(text: string): HTMLElement {
  return Object.assign(document.createElement("pre"), { textContent: text });
}

function makeEmbed(): HTMLElement {
  const query = new URLSearchParams(location.search);
  const embed = document.createElement("rdd-playground");
  if (location.hash || !query.has("lesson")) {
    const { project, place } = decodeLink(location.hash.slice(1));
    const namesPlace = ["job", "step", "line"].some((name) => query.has(name));
    for (const [name, value] of Object.entries(attributesOf(project, namesPlace ? undefined : place))) {
      embed.setAttribute(name, value);
    }
    embed.append(block(project.code));
    for (const { name, text, isBase64 } of Object.entries(project.files).map(fileBlock)) {
      const file = embed.appendChild(Object.assign(block(text), { hidden: true }));
      file.dataset.rddFile = name;
      file.toggleAttribute("data-rdd-base64", isBase64);
    }
  }
  // Anyone can write this page's address, so it must not choose what the page fetches or links to.
  for (const [name, value] of query) if (ATTRIBUTES.includes(name) && name !== "files") embed.setAttribute(name, value);
  embed.setAttribute("playground", "index.html");
  return embed;
}

function show(): void {
  try {
    document.body.replaceChildren(makeEmbed());
  } catch (error) {
    const textContent = `RDD Playground: ${(error as Error).message}`;
    document.body.replaceChildren(Object.assign(document.createElement("p"), { role: "alert", textContent }));
  }
}

show();
addEventListener("hashchange", show);
