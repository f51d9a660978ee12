import { css } from "lit";

export const timelineStyles = css`
  :host { display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr); }
  .page { padding: 0 12px 12px; overflow-y: auto; outline-offset: -2px; font-size: 13px; }
  .note { margin: 0 0 8px; color: var(--muted); }
  :host > .note { margin: auto; padding: 24px; }
  .tint-0 { --tint: light-dark(#cfe0fc, #213c66); --ink: light-dark(#1d4fa8, #a9caff); }
  .tint-1 { --tint: light-dark(#c9f0d6, #17452c); --ink: light-dark(#14622f, #96e5b1); }
  .tint-2 { --tint: light-dark(#ebdcfb, #432a66); --ink: light-dark(#6528a8, #d5b8ff); }
  .chart, .stage { padding: 10px 12px; border: 1px solid var(--line); border-radius: 10px; background: var(--surface); }
  .chart { display: grid; grid-template-columns: auto minmax(0, 1fr); align-items: center; gap: 4px 10px; color: var(--muted); font-size: 12px; }
  .track { position: relative; height: 26px; border-radius: 4px; background: var(--lane); }
  .track > span { position: absolute; inset-block: 0; min-width: 2px; overflow: hidden; color: var(--ink); container-type: inline-size; text-align: center; white-space: nowrap; }
  .task { border-radius: 4px; background: var(--tint); box-shadow: inset 0 0 0 1px var(--ink); line-height: 26px; }
  .heads { height: 20px; background: none; font-weight: 600; }
  .heads > span { border-bottom: 2px solid; }
  /* A bar says as much as it has room for. */
  @container (max-width: 22px) { .task > span { display: none; } }
  @container (max-width: 58px) { .heads > span > span { display: none; } }
  @container (max-width: 84px) { .long { display: none; } }
  @container (max-width: 200px) { .longer { display: none; } }
  .axis { display: flex; justify-content: space-between; }

  .stages { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 400px), 1fr)); align-items: start; gap: 10px; margin: 10px 0; }
  header { display: flex; align-items: center; gap: 8px; }
  header b { color: var(--ink); white-space: nowrap; }
  header button { height: 26px; }
  .names { flex: 1; min-width: 0; overflow: hidden; color: var(--muted); text-overflow: ellipsis; white-space: nowrap; }
  .stage p { margin: 6px 0; }
  .skew { padding: 5px 8px; border-radius: 6px; background: var(--highlight); }
  table { width: 100%; margin-top: 4px; border-collapse: collapse; table-layout: fixed; font-size: 12px; font-variant-numeric: tabular-nums; }
  th, td { padding: 2px 8px 2px 0; font-weight: 400; text-align: left; white-space: nowrap; }
  thead th { color: var(--muted); }
  thead th:first-child { width: 62px; }
  thead th:nth-child(2) { width: 54px; }
  .gauge { display: grid; grid-template-columns: 58px minmax(0, 1fr); align-items: center; gap: 6px; }
  .gauge > :first-child { text-align: right; }
  .gauge i { display: block; height: 10px; border-radius: 2px; background: var(--ink); }
  .straggler { --ink: var(--accent-text); }
  .straggler > * { font-weight: 600; }
`;
