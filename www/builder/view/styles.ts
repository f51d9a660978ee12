import { css } from "lit";

const frame = css`
  :host { display: block; position: relative; overflow: auto; container-type: inline-size; scroll-padding-block: 48px 12px; background: var(--backdrop); font-size: 13px; }
  [hidden] { display: none !important; }
  p, pre, ul { margin: 0; padding: 0; }
  pre, code, textarea, .growing { font: 12.5px / 18px var(--mono); }
  pre { white-space: pre-wrap; overflow-wrap: anywhere; }
  .unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
  svg.stroke { flex: none; width: 14px; height: 14px; fill: none; stroke: currentColor; stroke-width: 1.6; stroke-linecap: round; stroke-linejoin: round; }
  button.icon { flex: none; width: 26px; height: 26px; padding: 0; border-color: transparent; background: none; color: var(--muted); }
  button.icon:hover { background: var(--sunken); color: var(--text); }
  button.icon[aria-disabled="true"] { background: none; color: var(--line); }

  .tools { position: sticky; top: 0; z-index: 3; display: flex; gap: 2px; padding: 4px 8px; background: var(--backdrop); }
  .tools button { height: 28px; padding: 0 8px; border-color: transparent; background: none; color: var(--muted); }
  .tools button:hover { background: var(--sunken); color: var(--text); }
  .tools .reset { margin-left: auto; }
  .blocks { display: grid; grid-template-columns: minmax(0, 1fr); gap: 18px; max-width: 720px; margin: 0 auto; padding: 2px 12px 16px; }
  .blocks:first-child { padding-top: 12px; }
  .another { justify-self: start; }
  details summary { color: var(--muted); cursor: pointer; }
  details pre { margin-top: 6px; padding: 8px 10px; border: 1px solid var(--line); border-radius: 8px; background: var(--surface); }
`;

const cards = css`
  [data-group] { --tone: var(--muted); }
  [data-group="source"] { --tone: light-dark(#13662f, #8ddb9c); }
  [data-group="narrow"] { --tone: light-dark(#1a4fc0, #9cc4ff); }
  [data-group="wide"] { --tone: var(--accent-text); }
  [data-group="action"] { --tone: light-dark(#7c2fc0, #d2a8ff); }
  .card, .panel {
    position: relative; display: grid; grid-template-columns: minmax(0, 1fr); gap: 6px; padding: 4px 10px 10px;
    border: 1px solid var(--line); border-radius: 10px; background: var(--surface);
  }
  .card { scroll-margin-bottom: 52px; }
  .card[data-off] { --tone: var(--muted); border-style: dashed; border-color: var(--control-line); background: none; }
  .card[data-off] > pre { color: var(--muted); }
  .card[data-dragged] { z-index: 2; box-shadow: 0 6px 20px #0004; opacity: 0.9; }
  .card[data-drop-above] { box-shadow: 0 -6px 0 -1px var(--focus); }
  .card[data-drop-below] { box-shadow: 0 6px 0 -1px var(--focus); }
  .head { display: flex; align-items: center; margin-right: -6px; }
  .title { display: flex; flex: 1; flex-wrap: wrap; align-items: center; gap: 0 6px; min-width: 0; min-height: 28px; }
  .title b { max-width: calc(100% - 16px); overflow: hidden; font-size: 14px; text-overflow: ellipsis; }
  .handle { cursor: grab; touch-action: none; -webkit-user-select: none; user-select: none; }
  .handle svg { margin: 0 -2px 0 -4px; color: var(--wire); stroke-width: 2; }
  .tag { color: var(--tone, var(--muted)); font-size: 12px; }
  [data-group] .tag { padding: 0 7px; border-radius: 9px; background: color-mix(in srgb, var(--tone) 9%, transparent); }
  .summary { color: var(--muted); font-size: 12.5px; line-height: 17px; }
  .card > .head + * { margin-top: -5px; }
  .comments { color: var(--muted); font-size: 12px; font-style: italic; }

  button.switch { position: relative; flex: none; width: 36px; height: 26px; padding: 0; border: 0; background: none; }
  .switch::before, .switch::after { content: ""; position: absolute; border-radius: 8px; }
  .switch::before { inset: 6px 5px; background: var(--wire); }
  .switch::after { top: 8px; left: 7px; width: 10px; height: 10px; background: var(--surface); }
  .switch[aria-checked="true"]::before { background: var(--focus); }
  .switch[aria-checked="true"]::after { left: 19px; }

  .gap { position: relative; display: flex; flex-wrap: wrap; align-items: center; gap: 6px; min-height: 28px; padding-left: 10px; }
  .gap::before { content: ""; position: absolute; inset: 0 auto 0 21px; border-left: 2px solid var(--control-line); }
  .gap[data-last]::before { bottom: auto; height: 12px; }
  .gap > * { position: relative; }
  .gap button.insert { width: 24px; height: 24px; border: 2px solid var(--backdrop); border-radius: 50%; background: var(--sunken); }
  .gap button.insert:hover { background: var(--text); color: var(--surface); }
  .gap .insert svg { width: 11px; }
  .gap.end { padding-block: 10px; }
  .gap.end[data-last] { padding-bottom: 0; }
  .gap.end button { border-color: var(--accent-text); color: var(--accent-text); font-weight: 600; }
  .name { margin: 0 10px 0 auto; color: var(--muted); font-size: 12px; }
  .name::before { content: "named "; font-family: system-ui, sans-serif; }
  @container (max-width: 430px) {
    .gap.end[data-last]:has(.name) { padding-top: 4px; }
    .gap.end[data-last]:has(.name)::before { height: 30px; }
    .gap.end[data-last] .name { flex-basis: 100%; order: -1; text-align: right; }
  }
  .advice { padding: 8px 10px 0; color: var(--muted); font-size: 12.5px; }
`;

const settings = css`
  .settings { display: flex; flex-wrap: wrap; gap: 6px 10px; min-width: 0; margin: 0; padding: 0; border: 0; }
  .settings:not(:has(*)) { display: none; }
  .settings select { flex: 1 1 150px; min-width: 0; height: 28px; }
  .settings label { color: var(--muted); font-size: 12px; white-space: normal; }
  .long { display: grid; flex-basis: 100%; grid-template-columns: minmax(0, 1fr); gap: 2px; min-width: 0; }
  .short { display: flex; flex-wrap: wrap; align-items: center; gap: 2px 6px; max-width: 100%; }
  textarea, input { border: 1px solid var(--control-line); border-radius: 7px; background: var(--surface); color: var(--text); }
  /* An unseen copy of the text sizes the field, as Firefox 140 has no field-sizing. */
  .growing { position: relative; min-width: 56px; max-width: 100%; }
  .growing::after { content: attr(data-text) " "; display: block; max-height: 190px; padding: 5px 9px; overflow: hidden; visibility: hidden; white-space: pre-wrap; overflow-wrap: anywhere; }
  textarea { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; padding: 4px 8px; resize: none; }
  input { height: 28px; padding: 0 8px; font: inherit; }
  input[type="number"] { width: 62px; padding-right: 2px; }
  ::placeholder { color: var(--muted); }
  [aria-invalid="true"] { border-color: var(--danger); }
  .problem { flex-basis: 100%; color: var(--danger); font-size: 12px; }
  /* A phone zooms in on a smaller field. */
  @media (pointer: coarse) { textarea, input, .growing { font-size: 16px; line-height: 22px; } }
`;

const previews = css`
  .preview { display: grid; grid-template-columns: minmax(0, 1fr); gap: 4px; color: var(--muted); font-size: 12px; }
  .preview[aria-busy="true"] { opacity: 0.55; transition: opacity 0s 0.4s; }
  .preview ul { display: grid; grid-template-columns: minmax(0, 1fr); gap: 3px; list-style: none; }
  .preview li, .result { display: flex; gap: 6px; padding: 3px 6px; border: 1px solid var(--faint-line); border-radius: 8px; background: var(--lane); }
  .preview li b, .result b { flex: none; font-size: 11px; font-weight: 400; line-height: 22px; }
  .preview li span { display: flex; flex-wrap: wrap; align-items: center; gap: 3px; min-width: 0; }
  .record {
    max-width: 100%; padding: 1px 5px; border: 1px solid var(--wire); border-radius: 6px; background: var(--sunken); color: var(--text);
    font-size: 12px; white-space: pre-wrap; overflow-wrap: anywhere;
    display: -webkit-box; overflow: hidden; -webkit-box-orient: vertical; -webkit-line-clamp: 3;
  }
  .record.keyed {
    border-color: light-dark(oklch(0.62 0.15 var(--hue)), oklch(0.68 0.13 var(--hue)));
    background: light-dark(oklch(0.95 0.045 var(--hue)), oklch(0.32 0.06 var(--hue)));
    color: light-dark(oklch(0.4 0.13 var(--hue)), oklch(0.9 0.08 var(--hue)));
  }
  .partner { display: flex; flex-basis: 100%; flex-wrap: wrap; align-items: center; gap: 3px; min-width: 0; color: var(--muted); font-size: 12px; }
  .partner button { height: 24px; margin-left: auto; padding: 0 8px; font-size: 12px; }
  .result code { padding: 2px 0; background: none; font-size: 12.5px; line-height: 18px; color: var(--text); white-space: pre-wrap; overflow-wrap: anywhere; }
  .failure { padding: 5px 8px; border-radius: 8px; background: var(--danger-wash); color: var(--danger); overflow-wrap: anywhere; }
`;

const panels = css`
  rdd-builder-palette { display: block; }
  .panel { padding-top: 8px; border-color: var(--control-line); box-shadow: 0 4px 14px #0002; }
  .panel .head input { flex: 1; min-width: 0; margin-right: 4px; }
  .groups { display: flex; gap: 4px; }
  .groups button { height: 26px; border-color: transparent; color: var(--muted); }
  .groups [aria-pressed="true"] { background: var(--sunken); color: var(--text); font-weight: 600; }
  .options { max-height: 300px; margin: 0 -6px -4px; overflow: auto; overscroll-behavior: contain; scroll-padding-top: 28px; }
  .options p { position: sticky; top: 0; padding: 4px 6px; background: var(--surface); color: var(--muted); font-size: 12px; }
  .options p b { color: var(--text); }
  [role="option"] { padding: 4px 6px 4px 12px; border-radius: 7px; color: var(--muted); line-height: 18px; cursor: pointer; }
  [role="option"] b { margin-right: 3px; color: var(--tone); }
  [role="option"]:hover, [role="option"][aria-selected="true"] { background: var(--sunken); }
  [role="option"][data-misfit] { --tone: var(--muted); font-style: italic; }
  [role="option"][data-misfit] b { font-weight: 400; }
  .sources { padding-top: 4px; }
  button.choice { display: grid; justify-content: stretch; gap: 0; height: auto; padding: 6px 10px; text-align: left; }
  .choice > * { overflow: hidden; text-overflow: ellipsis; }
  .choice span { color: var(--muted); font-size: 12px; }
`;

export const builderStyles = [frame, cards, settings, previews, panels];
