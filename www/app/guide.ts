// The few lines above the code that say what is open, and what to do with it.
import { html, nothing, type TemplateResult } from "lit";
import { LESSONS } from "../lessons/catalog.ts";
import type { Work } from "../project/work.ts";
import { drawSentence } from "./controls.ts";
import { EXAMPLES, type Example } from "./examples.ts";
import { lessonRoute, type Page } from "./routes.ts";

export const OWN_PROGRAM = "Your own program";

export function drawGuide(page: Page, go: (route: string) => void): TemplateResult | typeof nothing {
  const { work, example, lesson } = page;
  if (lesson) return nothing;
  const content = example && !replacedExample(page) ? drawIntro(example, go) : drawTitle(work, example);
  return html`<div slot="guide" class="guide">${content}</div>`;
}

/** The example that another program was pasted over. Its name and its words would now mislead. */
export function replacedExample({ work, example }: Page): Example | undefined {
  return example && !resembles(work.project.code, example.code) ? example : undefined;
}

function resembles(code: string, original: string): boolean {
  const lines = original.split("\n").filter((line) => line.trim().length > 1);
  return lines.filter((line) => code.includes(line)).length >= lines.length / 3;
}

function drawIntro(example: Example, go: (route: string) => void): TemplateResult {
  const invitation = html`<p>New to Spark?
    <button class="link" @click=${() => go(lessonRoute(LESSONS[0].id))}>Start with lesson 1</button></p>`;
  return html`<p>${drawSentence(example.intro)}</p>
    <p><b>Try it:</b> ${drawSentence(example.tryIt)}</p>
    ${example === EXAMPLES[0] ? invitation : nothing}`;
}

function drawTitle({ title, project, savedAt }: Work, replaced: Example | undefined): TemplateResult {
  if (replaced) return html`<h2>${OWN_PROGRAM}</h2>`;
  let advice = savedAt === 0 ? "Edit it freely: your changes become a copy of your own." : "";
  if (project.code === "") advice = "Type or paste PySpark below, or click it together in the Builder.";
  return html`<h2>${title}</h2>${advice ? html`<p>${advice}</p>` : nothing}`;
}
