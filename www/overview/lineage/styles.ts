import { css } from "lit";

export const lineageStyles = css`
  :host {
    --stage: light-dark(#d5e4fb, #1f3557); --stage-text: light-dark(#1d4fa8, #9cc2ff);
    --stored: light-dark(#d3f3dd, #17402a); --stored-text: light-dark(#14622f, #8fe0ab);
    display: flex; flex-direction: column; min-width: 0; min-height: 0;
  }
  .blank { max-width: 480px; margin: auto; padding: 24px; color: var(--muted); font-size: 15px; line-height: 1.7; text-align: center; }
  .tools, .legend, .legend li, .paging { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 6px; }
  .tools { gap: 4px 12px; padding: 0 12px 6px; font-size: 12px; }
  .tools button { height: 26px; }
  .legend { flex: auto; column-gap: 12px; margin: 0; padding: 0; color: var(--muted); }
  .line { width: 16px; border-top: 2px solid var(--wire); }
  .line.wide { border-top: 4px solid var(--accent-text); }
  .patch { width: 16px; height: 12px; border-radius: 4px; background: var(--stage); }
  .patch.rdd { border: 1px solid var(--wire); background: var(--surface); }
  .patch.kept { width: 12px; border-radius: 3px; background: var(--stored-text); }
  .patch.planned { border: 1px dashed var(--wire); background: none; }

  .canvas {
    position: relative; display: flex; flex: 1; flex-wrap: wrap; place-content: safe center; align-items: start;
    min-height: 0; overflow: auto; outline-offset: -2px; border-top: 1px solid var(--line);
  }
  .island { position: relative; flex: none; }
  .island > *, .arrows { position: absolute; }
  .island svg { overflow: visible; }
  .arrows { width: 0; height: 0; }
  .stages rect { fill: var(--stage); }
  .stages path { fill: none; stroke: var(--stage); stroke-width: 30; }
  .edge { fill: none; stroke: var(--wire); stroke-width: 1.5; marker-end: url(#narrow); }
  .edge.wide { stroke: var(--accent-text); stroke-width: 3.5; marker-end: url(#wide); }
  #narrow { fill: var(--wire); }
  #wide { fill: var(--accent-text); }
  .label { padding: 0 4px; border-radius: 4px; translate: -50% -50%; font-size: 11px; line-height: 14px; white-space: nowrap; }
  .shuffle { background: var(--backdrop); color: var(--accent-text); font-weight: 600; }
  .loop { rotate: -90deg; background: var(--lane); color: var(--muted); }
  .frame { border: 1px solid var(--control-line); border-radius: 14px; background: var(--lane); box-shadow: 3px 3px 0 -1px var(--lane), 3px 3px 0 var(--control-line); }
  .rounds { z-index: 1; padding: 0 7px; border-radius: 9px; translate: 0 -50%; background: var(--text); color: var(--surface); font-size: 11px; line-height: 18px; white-space: nowrap; }

  button.node { flex-direction: column; align-items: stretch; gap: 0; padding: 0 9px; border-color: var(--wire); border-radius: 8px; text-align: left; }
  .title { overflow: hidden; font-size: 13px; line-height: 19px; text-overflow: ellipsis; }
  .variable { color: var(--muted); }
  .facts { display: flex; justify-content: space-between; gap: 6px; color: var(--muted); font-size: 11px; line-height: 16px; }
  .status { overflow: hidden; text-overflow: ellipsis; }
  .flat button.node { flex-flow: row wrap; place-content: center space-between; align-items: center; }
  .flat .title { flex: 1 1 0; }
  .flat .facts { width: 136px; }
  .flat .stored { flex-basis: 100%; flex-grow: 1; }
  .running .status { color: var(--stage-text); font-weight: 600; }
  button.planned, button.skipped { border-style: dashed; }
  button.skipped { background: var(--sunken); color: var(--muted); }
  button.action { padding: 0 16px; border-radius: 22px; }
  button.firing, button.firing:hover { border-color: var(--accent); background: var(--accent); color: #fff; }
  .firing :is(.facts, .variable) { color: inherit; }
  .node[aria-current] { box-shadow: 0 0 0 2px var(--accent); border-color: var(--accent); }
  .node:focus-visible { outline-offset: 4px; }
  .cut-off { position: absolute; top: -23px; left: 50%; translate: -50%; color: var(--muted); font-weight: 700; }
  .stored { display: flex; align-items: center; gap: 3px; margin: 2px -4px 0; padding: 0 4px; border-radius: 4px; background: var(--stored); color: var(--stored-text); font-size: 11px; line-height: 19px; }
  .stored i { min-width: 15px; padding: 0 2px; border-radius: 3px; background: var(--stored-text); color: var(--stored); font-style: normal; font-weight: 600; line-height: 15px; text-align: center; }
  .stored .lost { outline: 1px dashed; background: var(--danger-wash); color: var(--danger); text-decoration: line-through; }
  @media (prefers-reduced-motion: no-preference) {
    .node, .edge, .label, .frame, .stages > * { animation: appear 0.35s ease-out; }
  }
  @keyframes appear { from { opacity: 0; } }

  footer { padding: 6px 16px 12px; border-top: 1px solid var(--line); background: var(--surface); }
  /* A fixed height, or a long sentence would resize the graph in the middle of a play. */
  .narration { display: grid; height: 52px; margin-bottom: 4px; overflow-y: auto; font-size: 15px; line-height: 24px; }
  .narration p { margin: auto 0; overflow-wrap: anywhere; }
  .transport, .buttons, .scrubber { display: flex; align-items: center; gap: 6px; }
  .transport { flex-wrap: wrap; gap: 8px 12px; }
  .play { width: 150px; }
  .scrubber { flex: 1 1 140px; }
  .scrubber input { flex: 1; min-width: 0; height: 24px; accent-color: var(--accent); }
  .counter { min-width: 54px; color: var(--muted); font-size: 12px; font-variant-numeric: tabular-nums; text-align: right; }

  @container (max-width: 560px) {
    .legend .roomy { display: none; }
    footer { padding-inline: 12px; }
    .narration { height: 88px; font-size: 14px; line-height: 22px; }
    .buttons { flex-basis: 100%; }
    .buttons button { flex: auto; height: 38px; }
    .scrubber { flex-basis: 100%; order: -1; }
  }
`;
