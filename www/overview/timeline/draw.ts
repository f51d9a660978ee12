import { html, nothing, type TemplateResult } from "lit";
import type { Trace } from "../../runtime/trace.ts";
import { lookUp } from "../../steps/scene.ts";
import { counted, figure } from "../../steps/sentence.ts";
import { type Bar, barsByThread, duration, extentOf, largestFirst, type StageFacts, type TaskFacts } from "./tasks.ts";

/** A stage with more tasks lists only its largest. */
const MOST_ROWS = 12;
const TINTS = 3;

const tintOf = (stage: number) => `tint-${stage % TINTS}`;
const percent = (part: number, whole: number) => `${whole > 0 ? (100 * part) / whole : 0}%`;

/** Threads down, time across. The tables say the same in text. */
export function drawChart(stages: StageFacts[]): TemplateResult {
  const tasks = stages.flatMap((stage) => stage.tasks);
  const whole = extentOf(tasks);
  const length = whole.end - whole.start;
  const placed = ({ start, end }: { start: number; end: number }) =>
    `left:${percent(start - whole.start, length)};width:${percent(end - start, length)}`;
  const threads = barsByThread(tasks);
  const summary = `${counted(tasks.length, "task")} on ${counted(threads.length, "thread")}, in ${duration(length)}`;
  return html`<div class="chart" role="img" aria-label=${summary}>
    <span></span>
    <div class="track heads">
      ${stages.map(
        ({ id, tasks }) =>
          html`<span class=${tintOf(id)} .style=${placed(extentOf(tasks))}><span>Stage ${id}</span></span>`,
      )}
    </div>
    ${threads.map(
      ([thread, bars]) => html`<span>Thread ${thread + 1}</span>
        <div class="track">${bars.map((bar) => drawBar(bar, placed(bar)))}</div>`,
    )}
    <span></span>
    <div class="axis"><span>0</span><span>${duration(length / 2)}</span><span>${duration(length)}</span></div>
  </div>`;
}

function drawBar({ start, end, tasks }: Bar, style: string): TemplateResult {
  const [{ stage, task }] = tasks;
  const read = counted(
    tasks.reduce((sum, { read }) => sum + read, 0),
    "record",
  );
  const name = tasks.length > 1 ? counted(tasks.length, "task") : `partition ${task.partition}`;
  return html`<span class="task ${tintOf(stage)}" .style=${style} title="Stage ${stage}, ${name}: ${read} in ${duration(end - start)}">
    ${tasks.length > 1 ? nothing : html`<span><span class="long">Partition </span>${task.partition}<span class="longer">: ${read}</span></span>`}
  </span>`;
}

export function drawStage(trace: Trace, facts: StageFacts, showOnBoard: () => void): TemplateResult {
  const { id, stage, tasks, straggler } = facts;
  const names = stage.columns.map(
    ({ column }) => lookUp(trace.operations, lookUp(trace.columns, column).operation).name,
  );
  const sorted = largestFirst(tasks);
  const [rows, rest] =
    tasks.length > MOST_ROWS ? [sorted.slice(0, MOST_ROWS / 2), sorted.slice(MOST_ROWS / 2)] : [tasks, []];
  const most = { read: sorted[0]?.read ?? 0, time: tasks.reduce((most, task) => Math.max(most, task.milliseconds), 0) };
  const cells = (read: number, time: number) => html`
    <td><span class="gauge"><span>${figure(Math.round(read))}</span><span><i .style=${`width:${percent(read, most.read)}`}></i></span></span></td>
    <td><span class="gauge"><span>${duration(time)}</span><span><i .style=${`width:${percent(time, most.time)}`}></i></span></span></td>`;
  const meanOfRest = (of: (task: TaskFacts) => number) => rest.reduce((sum, task) => sum + of(task), 0) / rest.length;
  return html`<section class="stage ${tintOf(id)}">
    <header>
      <b>Stage ${id}</b>
      <span class="names">${names.filter((name, index) => name !== names[index - 1]).join(" → ")}</span>
      <button aria-label="Show stage ${id} on the board" @click=${showOnBoard}>Show</button>
    </header>
    ${stage.repairs === null ? nothing : html`<p>Runs again what was lost of stage ${stage.repairs}.</p>`}
    ${straggler ? drawSkew(facts, straggler) : nothing}
    <table aria-label="Tasks of stage ${id}">
      <thead><tr><th scope="col">Partition</th><th scope="col">Thread</th><th scope="col">Records read</th><th scope="col">Time</th></tr></thead>
      <tbody>
        ${rows.map(
          (row) => html`<tr class=${row === straggler ? "straggler" : ""}>
            <th scope="row">${row.task.partition}</th><td>${row.task.timing.thread + 1}</td>${cells(row.read, row.milliseconds)}
          </tr>`,
        )}
        ${
          rest.length > 0
            ? html`<tr><th scope="row" colspan="2">Mean of ${figure(rest.length)} more</th>
                ${cells(
                  meanOfRest(({ read }) => read),
                  meanOfRest(({ milliseconds }) => milliseconds),
                )}</tr>`
            : nothing
        }
      </tbody>
    </table>
  </section>`;
}

function drawSkew({ read }: StageFacts, straggler: TaskFacts): TemplateResult {
  return html`<p class="skew">
    <b>Skewed:</b> partition ${straggler.task.partition} reads ${figure(straggler.read)} of the ${counted(read, "record")}.
    One task handles a whole partition, and the stage waits for its slowest task.
  </p>`;
}
