// What an embed adds to the workbench's toolbar.
import { css, html, nothing, type TemplateResult } from "lit";
import type { Look } from "./settings.ts";

export const toolStyles = css`
  .tool { display: inline-flex; align-items: center; gap: 5px; height: 30px; padding: 0 8px; border: 0; border-radius: 7px; background: none; color: var(--muted); font: inherit; font-size: 13px; text-decoration: none; white-space: nowrap; cursor: pointer; }
  .tool:hover { background: var(--sunken); color: var(--text); }
  .tool:focus-visible { outline: 2px solid var(--focus); outline-offset: 1px; }
  .tool svg { width: 14px; height: 14px; fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round; stroke-linejoin: round; }
  .tools { display: flex; }
  .caption { color: var(--muted); font-size: 13px; white-space: nowrap; }
  .caption b { color: var(--text); font-weight: 600; }
  @container (max-width: 600px) { .caption span { display: none; } }
  @container (max-width: 480px) { .long { display: none; } }
  @container (max-width: 460px) { .crowded .tool span { display: none; } }
`;

export interface Tools {
  reset(): void;
  /** The full playground's page. Without one there is no link. */
  playground: string | undefined;
  /** The link's fragment, which is costly to keep current. Null where there can be none. */
  fragment(options: { isFollowed: boolean }): string | null;
  hasTabs: boolean;
  continuesSession: boolean;
}

/** Says what a reader cannot see: that the code is theirs to change, or where its variables come from. */
function drawCaption({ view, readOnly }: Look, continuesSession: boolean): TemplateResult {
  const use = view === "board" ? "press Play to watch" : readOnly ? "read-only" : "edit it and run it";
  const remark = continuesSession ? "continues the code above" : use;
  return html`<div slot="start" class="caption"><b>PySpark</b><span> · ${remark}</span></div>`;
}

export function drawTools(
  look: Look,
  { reset, playground, fragment, hasTabs, continuesSession }: Tools,
): TemplateResult {
  const isCrowded = hasTabs && look.view !== "board";
  const aim = (event: Event): void => {
    const isFollowed = event.type.endsWith("click");
    const hash = fragment({ isFollowed });
    if (hash !== null) (event.currentTarget as HTMLAnchorElement).hash = hash;
    else if (isFollowed) event.preventDefault();
  };
  const link = html`<a class="tool" href=${playground ?? ""} target="_blank" rel="noopener" aria-label="Open in playground"
    title="Open this code in the full playground, in a new tab" @pointerdown=${aim} @contextmenu=${aim} @click=${aim} @auxclick=${aim}>
    <svg viewBox="0 0 14 14" aria-hidden="true"><path d="M6 2.5H2v9.5h9.5V8M8.5 1.5h4v4M12.5 1.5 6.5 7.5" /></svg>
    <span>Open<span class="long"> in playground</span></span>
  </a>`;
  return html`${isCrowded ? nothing : drawCaption(look, continuesSession)}<div slot="tools" class="tools ${isCrowded ? "crowded" : ""}">
    <button class="tool" aria-label="Reset" title="Go back to the original code. Undo brings your edits back." @click=${reset}>
      <svg viewBox="0 0 14 14" aria-hidden="true"><path d="M2.2 5A5.2 5.2 0 1 1 2 8.5M1.8 1.5V5.2h3.7" /></svg>
      <span>Reset</span>
    </button>
    ${playground === undefined ? nothing : link}
  </div>`;
}
