import { css } from "lit";

export const appStyles = css`
  :host { display: block; height: 100%; }
  h1 { margin: 0 8px 0 0; font-size: 15px; white-space: nowrap; }
  nav, nav label, .tools { display: flex; align-items: center; gap: 8px; min-width: 0; }
  nav label span { margin-left: 8px; color: var(--muted); }
  nav select { width: 220px; min-width: 0; }
  .tools { gap: 0; margin-right: 6px; }
  .tools :is(button, select) { border-color: transparent; }
  .menu-button { display: none; }
  .save-state { color: var(--muted); font-size: 13px; white-space: nowrap; }
  .save-state[aria-busy="true"] { opacity: 0; transition: opacity 0s 0.5s; }
  .save-state.failed { color: var(--danger); font-weight: 600; }
  .reset { height: 26px; padding: 0 8px; }
  .guide { padding: 8px 16px; border-bottom: 1px solid var(--line); font-size: 13.5px; line-height: 20px; overflow-wrap: anywhere; }
  .guide :is(p, h2) { margin: 4px 0; font-size: inherit; }
  .guide * + p { color: var(--muted); }
  .guide .link { height: auto; padding: 0; border: 0; background: none; color: var(--accent-text); text-decoration: underline; }
  .guide b { color: var(--accent-text); }

  @container (max-width: 1240px) {
    .menu-button { display: inline-flex; }
    .menu-button::after { content: "▾" / ""; color: var(--muted); }
    .tools { display: none; }
    [aria-expanded="true"] + .tools { display: flex; flex: 1 0 100%; flex-wrap: wrap; justify-content: end; order: 2; gap: 8px; margin: 0; }
    .tools :is(button, select) { border-color: var(--control-line); }
    nav label span { display: none; }
    nav select { width: 170px; }
  }
  @container (max-width: 760px) {
    h1 { margin: 0; }
    nav { flex-basis: 100%; order: 1; }
    nav :is(label, select) { flex: 1; width: 0; }
    .save-state:not(.failed) { display: none; }
    [aria-expanded="true"] + .tools > * { flex: 1; }
  }
`;
