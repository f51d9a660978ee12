import { css } from "lit";

export const tickStyles = css`
  :host { --good: light-dark(#146c36, #7fdc9f); --good-wash: light-dark(#e8f7ed, #14291c); }
  .tick { color: var(--good); font-weight: 700; }
  .note { color: var(--muted); font-size: 12.5px; }
`;

export const panelStyles = css`
  :host { display: flex; flex-direction: column; min-height: 0; font-size: 13.5px; line-height: 19px; }
  .head, .foot { display: flex; flex: none; align-items: center; gap: 6px; padding: 6px 12px 6px 16px; }
  .head { padding-bottom: 2px; }
  h2 { flex: 1; min-width: 0; margin: 0; font-size: 15px; overflow-wrap: anywhere; }
  .head .note { white-space: nowrap; }
  .head button { width: 28px; height: 26px; padding: 0; }
  .head button svg { width: 11px; }
  .foot { flex-wrap: wrap; padding-block: 4px 8px; }
  .foot .onward { margin-left: auto; }
  .foot .note { flex: 1; }
  .foot p.note { flex-basis: 100%; margin: 0; }
  button[aria-pressed="true"] { border-color: var(--muted); background: var(--sunken); }

  .steps { display: flex; flex: none; gap: 16px; padding: 0 16px; border-bottom: 1px solid var(--faint-line); }
  .steps button {
    height: 28px; margin-bottom: -1px; padding: 0; gap: 4px; border: 0; border-bottom: 2px solid transparent; border-radius: 0;
    background: none; color: var(--muted);
  }
  .steps button:hover { color: var(--text); }
  .steps button[aria-current="step"] { border-color: var(--accent); color: var(--text); font-weight: 600; }

  /* The shadow shows only while there is more to scroll to. */
  .body {
    position: relative; flex: 1 1 auto; min-height: 0; padding: 2px 16px; overflow: auto; outline-offset: -2px;
    background:
      linear-gradient(transparent, var(--surface) 60%) bottom / 100% 36px no-repeat local,
      linear-gradient(transparent, var(--control-line)) bottom / 100% 9px no-repeat scroll;
  }
  p, ul, pre, dl, .choices, .verdict { margin: 6px 0; }
  ul { padding-left: 18px; }
  li + li { margin-top: 2px; }
  li code, p code { padding: 0 3px; border-radius: 4px; background: var(--sunken); font: 0.94em var(--mono); overflow-wrap: anywhere; }
  code.whole { white-space: pre; }
  pre { padding: 5px 8px; border-radius: 6px; background: var(--sunken); }
  pre, dd, .choice code { font: 12.5px / 17px var(--mono); white-space: pre-wrap; overflow-wrap: anywhere; }
  button.link, button.link:hover {
    display: inline; height: auto; padding: 0; border: 0; background: none; color: var(--accent-text); text-decoration: underline;
  }

  .choices { display: grid; gap: 4px; }
  .choice { justify-content: start; height: auto; min-height: 28px; padding: 4px 10px; text-align: left; }
  button.choice.right, button.choice.wrong { color: var(--text); }
  button.choice.right, .verdict.right { border-color: var(--good); background: var(--good-wash); }
  button.choice.wrong, .verdict.wrong { border-color: var(--danger); background: var(--danger-wash); }
  .right > span, .right > p > strong { color: var(--good); }
  .wrong > span, .wrong > p > strong { color: var(--danger); }
  .why { display: flow-root; }
  .why > p:first-child { float: left; margin: 0 0.3em 0 0; }
  .why > p:nth-child(2) { margin-top: 0; }

  .verdict { display: flow-root; padding: 0 10px; border-left: 3px solid; border-radius: 4px; }
  dl { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 2px 8px; }
  dt { color: var(--muted); font-size: 12.5px; line-height: 17px; }
  dd { margin: 0; }
  .changes { padding: 0; overflow: hidden; }
  del, ins { display: block; padding: 0 8px; text-decoration: none; }
  del { background: var(--danger-wash); color: var(--muted); }
  ins { background: var(--good-wash); }
`;

export const contentsStyles = css`
  :host { display: block; }
  h2 { margin: 0; font-size: 15px; }
  p.note { margin: 0 0 6px; }
  p.reset { display: flex; align-items: center; gap: 10px; margin: 14px 0 0; }
  h3 { margin: 10px 0 4px; color: var(--muted); font-size: 12.5px; }
  ol, ul { margin: 0; padding: 0; list-style: none; }
  section + section { margin-top: 18px; }
  .chapters { columns: 230px; column-gap: 16px; }
  .chapters > div { display: flow-root; break-inside: avoid; }
  ol button { justify-content: start; width: 100%; height: 28px; padding: 0 8px 0 2px; border-color: transparent; background: none; }
  .number { width: 22px; color: var(--muted); font-variant-numeric: tabular-nums; text-align: right; }
  ol .tick, ol .note { margin-left: auto; }
  button[aria-current="page"] { background: var(--highlight); font-weight: 600; }
  ul { display: flex; flex-wrap: wrap; gap: 4px; }
  ul button { height: 26px; padding: 0 7px; border-color: var(--line); font: 12.5px var(--mono); }
  input {
    width: 100%; max-width: 320px; height: 30px; padding: 0 10px; border: 1px solid var(--control-line); border-radius: 7px;
    background: var(--surface); color: var(--text); font: inherit;
  }
`;
