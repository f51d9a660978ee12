import { html, LitElement, type TemplateResult } from "lit";

/** The program as cards. It keeps no program of its own: each edit is offered to the host as "code-change". */
export class Builder extends LitElement {
  static override properties = {
    code: { attribute: false },
    cores: { attribute: false },
    files: { attribute: false },
    setup: { attribute: false },
    readOnly: { attribute: false },
  };

  declare code: string;
  declare cores: number;
  declare files: Record<string, Uint8Array>;
  declare setup: string;
  declare readOnly: boolean;

  constructor() {
    super();
    this.code = "";
    this.cores = 4;
    this.files = {};
    this.setup = "";
    this.readOnly = false;
  }

  protected override render(): TemplateResult {
    return html`<pre>${this.code}</pre>`;
  }
}

customElements.define("rdd-builder", Builder);
