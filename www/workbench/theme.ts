import { css } from "lit";

/** The colour tokens, which every part inside the workbench inherits. */
export const themeStyles = css`
  :host {
    --surface: light-dark(#fff, #171b22);
    --backdrop: light-dark(#f4f5f8, #0f1217);
    --sunken: light-dark(#edeff3, #252b35);
    --lane: light-dark(#f9fafb, #1b2028);
    --line: light-dark(#d9dde4, #343c49);
    --faint-line: light-dark(#e6e9ee, #29303b);
    --control-line: light-dark(#c2c8d2, #4a5464);
    --wire: light-dark(#8a93a3, #788397);
    --text: light-dark(#1c2230, #e6e9ef);
    --muted: light-dark(#566074, #a0aabb);
    --accent: #c2410c;
    --accent-text: light-dark(#b43c0b, #fb9a5e);
    --highlight: light-dark(#ffe7bf, #54390f);
    --danger: light-dark(#bb1b2b, #ff8f94);
    --danger-wash: light-dark(#fdeef0, #371b20);
    --caution: light-dark(#8a5a00, #f0c05a);
    --caution-wash: light-dark(#fff7e3, #2e2612);
    --focus: light-dark(#2563eb, #7fb0ff);
    --mono: ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace;

    color-scheme: light dark; background: var(--surface); color: var(--text); font: 14px / 1.45 system-ui, sans-serif;
  }
  :host([theme="light"]) { color-scheme: light; }
  :host([theme="dark"]) { color-scheme: dark; }
`;
