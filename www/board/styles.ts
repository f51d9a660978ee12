import { css } from "lit";

export const boardStyles = css`
  :host { display: block; position: relative; min-height: 0; min-width: 0; isolation: isolate; }
  .scroller { position: absolute; inset: 0; overflow: auto; outline-offset: -2px; }
  #keys {
    display: none; position: absolute; z-index: 5; right: 14px; bottom: 10px; margin: 0; padding: 2px 8px;
    border-radius: 6px; background: var(--text); color: var(--surface); font-size: 12px; pointer-events: none;
  }
  .scroller:focus-visible + #keys { display: block; }
  .sheet { position: relative; margin: 0 auto; font-size: 12px; color: var(--muted); }
  .sheet > div, .heading, .heading > span, .sheet > svg { position: absolute; }
  .sheet > svg { inset: 0; width: 100%; height: 100%; pointer-events: none; }

  .sheet > .headings { position: sticky; top: 0; z-index: 4; background: var(--backdrop); }
  .panel, .heading { border: 1px solid var(--line); border-radius: 10px; background: var(--surface); }
  .heading { border-bottom: 0; border-radius: 10px 10px 0 0; text-align: center; white-space: nowrap; }
  .driver { background: var(--sunken); }
  .skipped { border-style: dashed; background: none; }
  .panel.skipped { padding: 76px 12px; }
  .shuffle { border-color: transparent; background: none; }
  .panel.shuffle { display: flex; align-items: end; justify-content: center; padding: 0 4px 2px; font-size: 11px; line-height: 13px; text-align: center; }
  .panel.shuffle span { z-index: 1; border-radius: 4px; background: var(--backdrop); }
  .title { inset: 7px 14px auto; font-size: 11px; letter-spacing: 0.04em; text-transform: uppercase; }
  .stage .title, .skipped .title { text-align: left; }
  .shuffle .title { color: var(--accent-text); font-weight: 600; }
  .name { top: 24px; color: var(--text); font-size: 13px; line-height: 20px; }
  .name b { position: sticky; left: 8px; right: 8px; padding: 2px 4px; border-radius: 4px; font-weight: 600; }
  .name.active b { background: var(--highlight); }
  .detail { top: 46px; }
  .detail.active { color: var(--text); }
  .shuffle .detail { top: 22px; color: var(--text); line-height: 20px; }
  .shuffle .detail.active span { padding: 2px 4px; border-radius: 4px; background: var(--highlight); }
  .traffic { position: absolute; top: 43px; left: 50%; translate: -50%; height: 24px; padding: 0 6px; font-size: 11px; }

  .lane {
    padding: 5px 8px; border: 1px solid var(--faint-line); border-radius: 8px;
    background: var(--lane); font-size: 11px; white-space: nowrap;
  }
  .lane > span, .stage .title span { position: sticky; left: 8px; }
  .lane b { font-weight: 600; }
  .lane.idle { border: 1px dashed var(--control-line); background: none; }
  .lane.active { border-color: var(--accent); box-shadow: 0 0 0 1px var(--accent); }
  .lane.lost {
    border-color: var(--danger);
    background: repeating-linear-gradient(135deg, var(--danger-wash) 0 7px, var(--surface) 7px 14px);
  }
  .lane.lost.active { box-shadow: 0 0 0 1px var(--danger); }
  .lane strong, .note.error { color: var(--danger); font-weight: 600; }
  .note { font-size: 11px; line-height: 16px; text-align: center; white-space: nowrap; }
  .note.footer { text-align: left; }
  .note.footer.active span { margin: -1px -3px; padding: 1px 3px; border-radius: 4px; background: var(--highlight); color: var(--text); }
  .note code { color: var(--text); font: 12px var(--mono); white-space: pre; }
  .note.tally { color: var(--text); }
  .note i {
    display: block; width: 56px; height: 4px; margin: 0 auto; border-radius: 2px;
    background: linear-gradient(90deg, var(--wire) calc(100% * var(--share)), var(--faint-line) 0);
  }
  .result { text-align: center; font-size: 11px; }
  .result code {
    display: -webkit-box; overflow: hidden; -webkit-box-orient: vertical; -webkit-line-clamp: 4;
    color: var(--text); font: 12px / 16px var(--mono); overflow-wrap: anywhere;
  }

  .plain, .drop { --ink: var(--text); --edge: var(--wire); --fill: var(--sunken); }
  .keyed {
    --ink: light-dark(oklch(0.4 0.13 var(--hue)), oklch(0.9 0.08 var(--hue)));
    --edge: light-dark(oklch(0.62 0.15 var(--hue)), oklch(0.68 0.13 var(--hue)));
    --fill: light-dark(oklch(0.95 0.045 var(--hue)), oklch(0.32 0.06 var(--hue)));
  }
  .accumulator { --ink: light-dark(#9a3412, #fed7aa); --edge: light-dark(#dd6b2f, #f08a4b); --fill: light-dark(#ffedd5, #4a2511); }
  .shared { --ink: var(--text); --edge: var(--text); --fill: var(--surface); }
  .fail { --ink: var(--surface); --edge: var(--danger); --fill: var(--danger); }

  .slot { border: 1px dashed var(--line); border-radius: 7px; }
  .chip, .ghost {
    z-index: 1; border: 1px solid var(--edge); border-radius: 7px; background: var(--fill); color: var(--ink);
    font: 13px / 22px var(--mono); text-align: center;
  }
  .chip { cursor: pointer; }
  .chip.shared, .ghost.shared { border-radius: 12px; cursor: auto; }
  .chip span, .ghost span { display: block; padding: 0 3px; overflow: hidden; text-overflow: ellipsis; white-space: pre; }
  .chip b, .ghost b {
    display: inline-block; width: 14px; margin: 0 3px 0 6px; border-radius: 3px; background: var(--ink);
    color: var(--fill); font: 700 10px / 14px var(--mono); vertical-align: 1px;
  }
  .chip.active, .chip:not(.shared):hover, .ghost { box-shadow: 0 0 0 1.5px var(--edge), 0 3px 8px #0003; }
  .ghost { z-index: 2; pointer-events: none; }
  .chip.sent, .drop { border-style: dashed; background: var(--lane); }
  .drop { color: var(--muted); text-decoration: line-through; }
  [data-exact]:hover { z-index: 5; }
  [data-exact]:hover::after {
    content: attr(data-exact); position: absolute; top: calc(100% + 4px); left: 0; width: max-content; max-width: 280px;
    padding: 4px 8px; border-radius: 6px; background: var(--text); color: var(--surface);
    font-size: 12px; line-height: 16px; text-align: left; white-space: pre-wrap; overflow-wrap: anywhere;
  }

  [data-place="driver"]:hover::after { right: 0; left: auto; }

  .wire { fill: none; stroke: var(--edge); stroke-width: 1.2; stroke-linecap: round; stroke-linejoin: round; stroke-opacity: 0.7; }
  .wire.skip { stroke-dasharray: 1 4; }
  .wire.active, .wire.lit { stroke-width: 2.4; stroke-opacity: 1; }
  .flow { fill: none; stroke: var(--wire); stroke-opacity: 0.22; }

  .tracing :is(.chip, .slot):not(.lit) { opacity: 0.3; }
  .tracing .wire:not(.lit) { stroke-opacity: 0.15; }
  .chip.lit { box-shadow: 0 0 0 1.5px var(--edge); }
  .slot.lit { border-color: var(--text); }
  .chip.traced { outline: 2px solid var(--focus); outline-offset: 3px; }
`;
