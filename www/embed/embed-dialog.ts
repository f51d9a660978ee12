import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { controlStyles, picker } from "../app/controls.ts";
import { download } from "../files/browser-files.ts";
import type { Project } from "../project/project.ts";
import { RELEASE_TAG } from "../site/release.ts";
import type { Place } from "../steps/place.ts";
import { type Look, VIEWS } from "./settings.ts";
import { isOnThisComputer, playgroundAddress } from "./site-address.ts";
import { type Embedding, filesLeftOut, frameSnippet, tagSnippet } from "./snippets.ts";

const VIEW_TITLES: Record<Look["view"], string> = {
  both: "Code and board",
  code: "Code only",
  board: "Board only",
  builder: "Builder and board",
};

/** Stands for the playground's folder in an app that bundles the script, and so has none. */
const UNKNOWN_SITE = "/rdd-playground/";

/** A text area lays out all of its text, which past this would freeze the page. */
const LONGEST_SHOWN = 300_000;

function siteFolder(): string {
  const isOwnPage = import.meta.env.DEV || document.querySelector(`meta[name=${RELEASE_TAG}]`);
  const page = playgroundAddress() ?? (isOwnPage ? location.href : undefined);
  return page ? new URL(".", page).href : UNKNOWN_SITE;
}

type Switch = "keepsStep" | "readOnly" | "autoplay";

/** The content of the Embed dialog. */
export class EmbedSnippets extends LitElement {
  static override styles = [
    controlStyles,
    css`
      :host { display: grid; grid-template-columns: minmax(0, 1fr); gap: 16px; }
      .choices { display: flex; flex-wrap: wrap; align-items: center; gap: 8px 16px; }
      label { display: inline-flex; align-items: center; gap: 6px; }
      input { margin: 0; accent-color: var(--accent); }
      header { display: flex; align-items: center; justify-content: space-between; gap: 12px; }
      h3 { margin: 0; font-size: 14px; }
      p { margin: 0; color: var(--muted); font-size: 13px; }
      textarea { display: block; width: 100%; margin-top: 8px; padding: 8px 10px; border: 1px solid var(--line); border-radius: 7px; background: var(--sunken); color: var(--text); font: 12px / 1.5 var(--mono); word-break: break-all; resize: vertical; }
      button { flex: none; min-width: 76px; }
      .caution { margin-top: 8px; padding: 8px 10px; border-radius: 7px; background: var(--caution-wash); color: var(--text); }
      :host > .caution { margin: 0; }
    `,
  ];
  static override properties = {
    project: { attribute: false },
    place: { attribute: false },
    choices: { state: true },
    copied: { state: true },
  };

  declare project: Project;
  declare place: Place | undefined;
  declare private choices: Record<Switch, boolean> & Pick<Look, "view">;
  /** The text on the clipboard, or null where the browser refused it. */
  declare private copied: string | null | undefined;

  constructor() {
    super();
    this.choices = { view: "both", keepsStep: true, readOnly: false, autoplay: false };
  }

  /** An embed starts at the beginning without being told. */
  private get start(): Place | undefined {
    const { place } = this;
    return place && (place.job > 0 || place.step > 0 || place.partition !== undefined) ? place : undefined;
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.project) return nothing;
    const { keepsStep, ...look } = this.choices;
    const site = siteFolder();
    const embedding: Embedding = {
      ...look,
      project: this.project,
      place: keepsStep ? this.start : undefined,
      site,
    };
    const leftOut = filesLeftOut(this.project);
    const isLocal = isOnThisComputer(site);
    return html`
      ${this.drawChoices()}
      <section>
        ${this.drawSnippet("Tag", "For your own pages. It fits the page's width and theme, and reads as code without JavaScript.", 7, () => tagSnippet(embedding))}
        ${leftOut.length > 0 ? html`<p class="caution">The files are too large to go in the tag. Put them beside your page: ${leftOut.join(", ")}.</p>` : nothing}
      </section>
      <section>${this.drawSnippet("Iframe", "For sites that allow no scripts.", 3, () => frameSnippet(embedding))}</section>
      ${this.copied === null ? html`<p class="caution" role="alert">The browser refused to copy. The text is selected, for you to copy it.</p>` : nothing}
      ${
        isLocal || site === UNKNOWN_SITE
          ? html`<p class="caution">${isLocal ? "Both load from this computer. " : nothing}To publish, copy the playground into your site with
            <code>rdd-playground assets FOLDER</code>, and put that folder's address in place of <code>${site}</code>.</p>`
          : nothing
      }`;
  }

  private drawChoices(): TemplateResult {
    const { choices, start: place } = this;
    const choose = (change: Partial<typeof choices>): void => {
      this.choices = { ...choices, ...change };
    };
    const toggle = (name: Switch, label: string): TemplateResult =>
      html`<label><input type="checkbox" .checked=${choices[name]} @change=${() => choose({ [name]: !choices[name] })} />${label}</label>`;
    const hasBoard = choices.view !== "code";
    return html`<div class="choices">
      ${picker(
        "View",
        VIEWS,
        choices.view,
        (view) => VIEW_TITLES[view],
        (view) => choose({ view }),
      )}
      ${hasBoard && place ? toggle("keepsStep", `Start at step ${place.step + 1}`) : nothing}
      ${hasBoard ? toggle("autoplay", "Autoplay") : nothing}
      ${toggle("readOnly", "Read-only")}
    </div>`;
  }

  private drawSnippet(name: string, purpose: string, rows: number, write: () => string): TemplateResult {
    const heading = html`<div><h3>${name}</h3><p>${purpose}</p></div>`;
    let text: string;
    try {
      text = write();
    } catch (error) {
      return html`${heading}<p class="caution">${(error as Error).message} Use the tag instead.</p>`;
    }
    if (text.length > LONGEST_SHOWN) {
      const save = (): void => download("embed.html", new Blob([text]));
      return html`<header>${heading}<button @click=${save}>Download</button></header>
        <p class="caution">It is too long to show here.</p>`;
    }
    const isCopied = this.copied === text;
    return html`<header>
        ${heading}
        <button aria-live="polite" aria-label="${isCopied ? "Copied" : "Copy"} the ${name.toLowerCase()}"
          @click=${() => this.copy(name, text)}>${isCopied ? "Copied" : "Copy"}</button>
      </header>
      <textarea id=${name} aria-label=${name} readonly rows=${rows} spellcheck="false" .value=${text}></textarea>`;
  }

  private async copy(name: string, text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      this.copied = text;
    } catch {
      const area = this.renderRoot.querySelector<HTMLTextAreaElement>(`#${name}`);
      area?.focus();
      area?.select();
      this.copied = null;
    }
  }
}

customElements.define("rdd-embed-snippets", EmbedSnippets);
