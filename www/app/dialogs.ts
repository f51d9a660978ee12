// The header's dialogs. Each one's content downloads when it first opens.
import { css, html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { App } from "./app.ts";

interface Dialog {
  /** What a message calls it, should it fail to download. */
  part: string;
  load: () => Promise<unknown>;
  draw: (app: App) => TemplateResult;
}

const contents = (only: "course" | "reference"): Dialog => ({
  part: "list of lessons",
  load: () => import("../lessons/contents.ts"),
  draw: ({ desk }) => html`<rdd-contents .only=${only} .current=${desk.page?.lesson?.id}></rdd-contents>`,
});

const DIALOGS = {
  Lessons: contents("course"),
  Reference: contents("reference"),
  "My work": {
    part: "list of your work",
    load: () => import("./work-list.ts"),
    draw: (app) => html`<rdd-work-list .app=${app}></rdd-work-list>`,
  },
  Share: {
    part: "Share dialog",
    load: () => import("./share-panel.ts"),
    draw: ({ workbench, desk, standalone }) =>
      html`<rdd-share .project=${workbench.project} .place=${workbench.place} .name=${desk.page?.work.title}
        .isOnSite=${standalone}></rdd-share>`,
  },
  Embed: {
    part: "Embed dialog",
    load: () => import("../embed/embed-dialog.ts"),
    draw: ({ workbench }) =>
      html`<rdd-embed-snippets .project=${workbench.project} .place=${workbench.place}></rdd-embed-snippets>`,
  },
  Export: {
    part: "Export dialog",
    load: () => import("../export/export-panel.ts"),
    draw: ({ workbench }) => html`<rdd-export .project=${workbench.project}></rdd-export>`,
  },
} satisfies Record<string, Dialog>;

export type DialogName = keyof typeof DIALOGS;

export const dialogStyles = css`
  dialog { width: min(640px, 100vw - 16px); max-width: none; max-height: calc(94dvh - 16px); margin-top: 6dvh; padding: 0; border: 1px solid var(--line); border-radius: 12px; background: var(--surface); color: var(--text); box-shadow: 0 12px 40px #0004; overscroll-behavior: contain; }
  dialog:has(rdd-contents, rdd-embed-snippets, rdd-export) { width: min(820px, 100vw - 16px); }
  dialog::backdrop { background: #0007; }
  dialog header { position: sticky; z-index: 1; top: 0; display: flex; align-items: center; justify-content: space-between; padding: 10px 20px; border-bottom: 1px solid var(--line); background: var(--surface); }
  dialog h2 { margin: 0; font-size: 17px; }
  dialog .content { padding: 16px 20px 20px; }
`;

function isOnBackdrop({ target, clientX: x, clientY: y }: MouseEvent): boolean {
  if (!(target instanceof HTMLDialogElement)) return false;
  const { left, right, top, bottom } = target.getBoundingClientRect();
  return x < left || x > right || y < top || y > bottom;
}

export function drawDialog(name: DialogName, app: App): TemplateResult {
  const { part, load, draw } = DIALOGS[name];
  const close = (): void => app.closeDialog();
  // Firefox 140 has no `closedby="any"`.
  const dismiss = (event: MouseEvent): void => {
    if (!isOnBackdrop(event)) return;
    // The press would take the focus that closing hands back.
    event.preventDefault();
    close();
  };
  const content = html`${guard([name], () => draw(app))}`;
  return html`<dialog aria-label=${name} @mousedown=${dismiss} @close=${close}>
    <header><h2>${name}</h2><button @click=${close}>Close</button></header>
    <div class="content">${app.parts.draw(part, load, content)}</div>
  </dialog>`;
}
