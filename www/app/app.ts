import { html, LitElement, nothing, type TemplateResult } from "lit";
import { OnDemand } from "../workbench/on-demand.ts";
import "../workbench/workbench.ts";
import type { DraftRequest, OpenRequest, Theme, Workbench } from "../workbench/workbench.ts";
import { controlStyles, picker } from "./controls.ts";
import { Desk } from "./desk.ts";
import { type DialogName, dialogStyles, drawDialog } from "./dialogs.ts";
import { EXAMPLES, type Example } from "./examples.ts";
import { drawGuide, OWN_PROGRAM, replacedExample } from "./guide.ts";
import { exampleRoute, lessonRoute } from "./routes.ts";
import { appStyles } from "./styles.ts";
import { storedTheme, storeTheme, THEMES } from "./theme-choice.ts";

/** The whole playground: a workbench, with ways to lessons, examples, saved work and sharing. */
export class App extends LitElement {
  static override styles = [controlStyles, dialogStyles, appStyles];
  static override properties = { theme: { state: true }, dialog: { state: true }, isMenuOpen: { state: true } };

  /** Whether the page is ours: only then do we save, follow the address and set the title. Set it before connecting. */
  standalone = false;
  desk!: Desk;

  declare private theme: Theme;
  declare private dialog: DialogName | null;
  declare private isMenuOpen: boolean;

  readonly parts = new OnDemand(this);

  get workbench(): Workbench {
    return this.renderRoot.querySelector("rdd-workbench") as Workbench;
  }

  override connectedCallback(): void {
    this.desk ??= new Desk(this, this.standalone);
    this.theme ??= this.standalone ? storedTheme() : "auto";
    super.connectedCallback();
  }

  protected override firstUpdated(): void {
    void this.desk.followAddress();
  }

  showDialog(name: DialogName): void {
    this.workbench.pause();
    this.dialog = name;
  }

  closeDialog(): void {
    this.renderRoot.querySelector("dialog")?.close();
    this.dialog = null;
    // The focus has returned to a button of the menu, which is about to hide on a phone.
    if (this.isMenuOpen) this.renderRoot.querySelector<HTMLElement>(".menu-button")?.focus();
    this.isMenuOpen = false;
  }

  async go(route: string): Promise<void> {
    this.closeDialog();
    await this.desk.go(route);
    this.workbench.scrollTo(0, 0);
  }

  protected override render(): TemplateResult {
    const { desk } = this;
    const openOwn = (event: CustomEvent<OpenRequest>): void => {
      event.preventDefault();
      this.closeDialog();
      desk.begin(event.detail);
    };
    const openDraft = (event: CustomEvent<DraftRequest>): void => {
      event.preventDefault();
      this.workbench.holdRunsUntil(desk.openDraft(event.detail));
    };
    return html`<rdd-workbench role=${this.standalone ? "main" : nothing} .theme=${this.theme}
      .remember=${this.standalone} .readOnly=${!desk.page}
      @project-change=${() => desk.save()} @open-request=${openOwn} @draft-request=${openDraft}
      @navigate=${({ detail }: CustomEvent<string>) => this.go(lessonRoute(detail))}>
      <h1 slot="start">RDD Playground</h1>
      ${this.drawLearning()}
      ${this.drawTools()}
      ${desk.page ? drawGuide(desk.page, (route) => this.go(route)) : nothing}
      ${this.drawReset()}
      ${this.dialog ? drawDialog(this.dialog, this) : nothing}
    </rdd-workbench>`;
  }

  protected override updated(): void {
    const dialog = this.renderRoot.querySelector("dialog");
    if (dialog && !dialog.open) dialog.showModal();
    if (this.standalone) document.documentElement.style.colorScheme = this.theme === "auto" ? "" : this.theme;
  }

  private drawOpener(name: DialogName): TemplateResult {
    return html`<button aria-haspopup="dialog" @click=${() => this.showDialog(name)}>${name}</button>`;
  }

  private drawLearning(): TemplateResult {
    const { page } = this.desk;
    const replaced = page && replacedExample(page);
    const shown = replaced ? null : (page?.example ?? null);
    const title = (example: Example | null): string => example?.title ?? (replaced ? OWN_PROGRAM : "Pick an example");
    const choices: (Example | null)[] = shown ? EXAMPLES : [null, ...EXAMPLES];
    const choose = (example: Example | null): void => {
      if (!example) return;
      if (example !== replaced) return void this.go(exampleRoute(example));
      // Its route would only resume the program that is already open.
      this.desk.resetCode();
      void this.workbench.run();
    };
    return html`<nav slot="start" aria-label="Learn">
      ${this.drawOpener("Lessons")}
      ${this.drawOpener("Reference")}
      <label><span>Example</span>${picker("Example", choices, shown, title, choose)}</label>
    </nav>`;
  }

  private drawTools(): TemplateResult {
    const setTheme = (theme: Theme): void => {
      this.theme = theme;
      if (this.standalone) storeTheme(theme);
    };
    const toggleMenu = (): void => {
      this.isMenuOpen = !this.isMenuOpen;
    };
    return html`${this.drawSaveState()}
      <button slot="tools" class="menu-button" aria-expanded=${Boolean(this.isMenuOpen)} @click=${toggleMenu}>More</button>
      <div slot="tools" class="tools">
        ${(["My work", "Share", "Embed", "Export"] as const).map((name) => this.drawOpener(name))}
        ${picker("Theme", Object.keys(THEMES) as Theme[], this.theme, (theme) => THEMES[theme], setTheme)}
      </div>`;
  }

  private drawSaveState(): TemplateResult | typeof nothing {
    const { page, shelf, storageFault } = this.desk;
    if (!this.standalone || !page?.work.savedAt) return nothing;
    const isUnsaved = shelf.isUnsaved(page.work);
    if (isUnsaved && storageFault) return html`<span slot="tools" class="save-state failed">Not saved</span>`;
    return html`<span slot="tools" class="save-state" title="In this browser, under My work" aria-busy=${isUnsaved}>Saved</span>`;
  }

  private drawReset(): TemplateResult | typeof nothing {
    const work = this.desk.page?.work;
    if (!work || work.original === "" || work.original === work.project.code) return nothing;
    return html`<button slot="code-tools" class="reset" aria-label="Reset code"
      title="Brings back the original code. Your version stays in My work." @click=${() => this.desk.resetCode()}>Reset</button>`;
  }
}

customElements.define("rdd-app", App);
