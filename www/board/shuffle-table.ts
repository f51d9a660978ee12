import { css, html, nothing, type TemplateResult } from "lit";
import { drawSentence } from "../app/controls.ts";
import type { Trace } from "../runtime/trace.ts";
import { largest } from "../steps/lists.ts";
import { ROUTING } from "../steps/narrate-shuffle.ts";
import { lookUp } from "../steps/scene.ts";
import { figure, list, say } from "../steps/sentence.ts";
import { type Load, trafficOf } from "../steps/shuffles.ts";

const MOST_PARTITIONS = 8;

export const tableStyles = css`
  .table {
    position: absolute; z-index: 6; top: 72px; left: 50%; translate: -50%; width: max-content;
    max-width: calc(100% - 16px); max-height: calc(100% - 80px); padding: 10px 14px; overflow: auto;
    border: 1px solid var(--control-line); border-radius: 10px; background: var(--surface);
    box-shadow: 0 8px 30px #0004; color: var(--text); font-size: 13px;
  }
  .table header { display: flex; position: sticky; left: 0; align-items: center; justify-content: space-between; gap: 16px; }
  .table p { position: sticky; left: 0; width: 0; min-width: max(100%, 280px); margin: 6px 0; color: var(--muted); font-size: 12px; }
  table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; text-align: right; white-space: nowrap; }
  th, td { padding: 3px 9px; border: 1px solid var(--faint-line); }
  th { color: var(--muted); font-size: 12px; font-weight: 600; }
  td { background: color-mix(in srgb, var(--highlight) calc(100% * var(--share, 0)), transparent); line-height: 16px; }
  td small { display: block; color: var(--muted); font-size: 11px; }
  tbody tr:last-child td, td:last-child { font-weight: 600; }
`;

/** The records and bytes that went from each partition to each, in the shuffle that a stage wrote. */
export function drawShuffleTable(trace: Trace, writer: number, close: () => void): TemplateResult | typeof nothing {
  const rule = lookUp(trace.stages, writer).shuffle?.rule;
  if (!rule) return nothing;
  const { senders, receivers, loads } = trafficOf(trace, writer, MOST_PARTITIONS);
  const isNamed = (row: number, column: number) =>
    typeof senders[row] === "number" && typeof receivers[column] === "number";
  const most = largest(
    loads.flatMap((cells, row) => cells.flatMap(({ records }, column) => (isNamed(row, column) ? records : []))),
    1,
  );
  const name = (prefix: string, partition: number | null | undefined) =>
    partition === undefined ? "In all" : `${prefix} ${partition ?? "the rest"}`;
  const drawLoad = ({ records, bytes }: Load, share: number) =>
    html`<td .style=${`--share:${share}`}>${figure(records)}<small>${figure(bytes)} B</small></td>`;
  const bounds = rule.kind === "range" && rule.bounds.length > 0 ? say`, split at ${list(rule.bounds)}` : "";
  const isPartial = senders.includes(null) || receivers.includes(null);
  const title = `Shuffle after stage ${writer}`;

  return html`<section class="table" role="dialog" aria-label=${title} tabindex="0">
    <header><b>${title}</b><button @click=${close}>Close</button></header>
    <p>${drawSentence(say`How many records went from partition to partition, ${ROUTING[rule.kind]}${bounds}.`)}
      ${isPartial ? "The busiest partitions are named." : nothing}</p>
    <table>
      <thead><tr><th scope="col">Partition</th>${[...receivers, undefined].map((to) => html`<th scope="col">${name("to", to)}</th>`)}</tr></thead>
      <tbody>${loads.map(
        (cells, row) => html`<tr><th scope="row">${name("from", senders[row])}</th>
          ${cells.map((load, column) => drawLoad(load, isNamed(row, column) ? load.records / most : 0))}</tr>`,
      )}</tbody>
    </table>
    <p>Bytes are as this playground packs records. Spark's own sizes differ.</p>
  </section>`;
}
