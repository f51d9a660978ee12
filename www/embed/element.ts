// All that a page loads until an embed nears the viewport. The rest is behind import().
import { prepare } from "../runtime/run.ts";
import type { RunResult } from "../runtime/types.ts";
import { ATTRIBUTES } from "./attribute-names.ts";
import { codeIn } from "./code-block.ts";
import type { Embed } from "./embed.ts";
import { STEP_LINK_EVENT } from "./step-links.ts";
import type { SeekTarget } from "./types.ts";

/** The box under the block holds the room that the embed will take, so that the page hardly moves when it does. */
const STYLES = `
  :host { display: block; margin-block: 1em }
  slot { display: block; overflow-anchor: none }
  @media screen {
    slot:first-child::after {
      all: initial; display: block; height: 660px; border-radius: 10px; background: #8881; color: inherit;
      font: 14px / 40px system-ui, sans-serif; text-align: center; content: "Loading the playground…";
    }
    :host([view=code]) slot:first-child::after { height: 100px }
    :host([manual]) slot:first-child::after { height: 40px }
  }
  :host([hidden]), slot[hidden] { display: none }
  [role=alert] {
    all: initial; display: block; margin: 8px 0; padding: 8px 12px; border-left: 3px solid; border-radius: 4px;
    background: #fdeef0; color: #a11422; font: 14px / 1.45 system-ui, sans-serif; overflow-wrap: anywhere;
  }`;
const NEAR = { rootMargin: "400px", scrollMargin: "400px" };

function sheetOf(styles: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  return sheet;
}

/** Lets the module load where there is no DOM, as in a server-side render. */
const Base = globalThis.HTMLElement ?? Object;

/** `<rdd-playground>`. Its methods load it if need be, and reject with any error that it shows. */
export class PlaygroundElement extends Base {
  static observedAttributes = ATTRIBUTES;

  readonly #root = this.attachShadow({ mode: "open" });
  readonly #alert = document.createElement("p");
  readonly #nearness = new IntersectionObserver((entries) => {
    if (entries.some(({ isIntersecting }) => isIntersecting)) this.#start();
  }, NEAR);
  #embed: Embed | undefined;
  #showsApp = false;

  constructor() {
    super();
    this.#root.adoptedStyleSheets = [sheetOf(STYLES)];
    this.#root.append(document.createElement("slot"));
    this.#alert.setAttribute("role", "alert");
    this.addEventListener(STEP_LINK_EVENT, (event) => {
      this.#create().then((embed) => embed.followLink((event as CustomEvent).detail), Boolean);
    });
  }

  connectedCallback(): void {
    // An async script can define the element before the parser has reached its content.
    if (document.readyState !== "loading") this.#nearness.observe(this);
    else document.addEventListener("DOMContentLoaded", () => this.isConnected && this.connectedCallback());
  }

  disconnectedCallback(): void {
    this.#nearness.disconnect();
  }

  attributeChangedCallback(): void {
    this.#embed?.refreshSoon();
  }

  /** The program, with the reader's edits. */
  get code(): string {
    return this.#embed?.edited?.code ?? codeIn(this);
  }

  /** Of the last run, unless that was stopped. */
  get result(): RunResult | null {
    return this.#embed?.result ?? null;
  }

  /** Replaces the program as an edit does, which Reset takes back. */
  async setCode(code: string): Promise<void> {
    (await this.#load()).setCode(code);
  }

  /** Resolves with `null` when the run is stopped. */
  async run(): Promise<RunResult | null> {
    return (await this.#load()).run();
  }

  stop(): void {
    this.#embed?.stop();
  }

  /** Returns to the author's program and starting step. */
  async reset(): Promise<void> {
    await (await this.#load()).reset();
  }

  async seek(target: SeekTarget): Promise<void> {
    await (await this.#load()).seek(target);
  }

  async stepBy(direction: 1 | -1): Promise<void> {
    await (await this.#load()).stepBy(direction);
  }

  async play(): Promise<void> {
    await (await this.#load()).play();
  }

  pause(): void {
    this.#embed?.pause();
  }

  get #isBare(): boolean {
    return (
      !this.#embed && !this.firstElementChild && !codeIn(this) && !ATTRIBUTES.some((name) => this.hasAttribute(name))
    );
  }

  #start(): void {
    this.#nearness.disconnect();
    if (this.#showsApp) return;
    if (!this.hasAttribute("manual")) prepare();
    // Failures are on show already.
    (this.#isBare ? this.#showApp() : this.#create().then((embed) => embed.begin())).catch(Boolean);
  }

  async #showApp(): Promise<void> {
    this.#showsApp = true;
    this.#root.adoptedStyleSheets.push(sheetOf(":host { height: 720px; margin: 0 }"));
    const { App } = await this.#arrive(import("../app/app.ts"));
    this.#root.replaceChildren(new App());
  }

  async #create(): Promise<Embed> {
    if (this.#showsApp) throw new Error("An empty <rdd-playground> is the whole playground, which has no methods.");
    const { Embed } = await this.#arrive(import("./embed.ts"));
    this.#embed ??= new Embed(this, this.#root, (message) => this.#report(message));
    return this.#embed;
  }

  async #load(): Promise<Embed> {
    const embed = await this.#create();
    await embed.ready();
    return embed;
  }

  #arrive<Module>(module: Promise<Module>): Promise<Module> {
    module.catch((error) => this.#report(`Its scripts could not be loaded (${error.message}). Reload the page.`));
    return module;
  }

  #report(message: string | null): void {
    this.#alert.remove();
    if (message === null) return;
    this.#alert.textContent = `RDD Playground: ${message}`;
    this.#root.prepend(this.#alert);
    this.dispatchEvent(new CustomEvent("rdd-error", { detail: { message }, bubbles: true, composed: true }));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "rdd-playground": PlaygroundElement;
  }
}
