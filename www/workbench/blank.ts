// What stands in the board's place while there is nothing to play.
import { css, html, type TemplateResult } from "lit";
import { drawSentence } from "../app/controls.ts";
import type { Progress } from "../runtime/types.ts";
import { code, counted, figure, type Sentence, say } from "../steps/sentence.ts";
import type { Outcome } from "./runner.ts";

export const blankStyles = css`
  .blank { max-width: 480px; margin: auto; padding: 24px; color: var(--muted); font-size: 15px; line-height: 1.7; text-align: center; }
  .blank p { margin: 0; }
  .blank button { margin-top: 12px; }
  .blank progress { width: 260px; max-width: 100%; accent-color: var(--accent); }
`;

export function drawBlank(outcome: Outcome, hasQuestion: boolean): TemplateResult {
  const progress = outcome.kind === "running" ? outcome.progress : undefined;
  return html`<div class="blank">
    <p>${drawSentence(progress ? describeProgress(progress) : whyNoBoard(outcome, hasQuestion))}</p>
    ${progress && html`<progress aria-label="Tasks done" max=${progress.tasks} value=${progress.finishedTasks}></progress>`}
  </div>`;
}

export function describeProgress({ job, action, stage, finishedTasks, tasks }: Progress): Sentence {
  return say`Job ${job} (${code(action)}), stage ${stage}: ${figure(finishedTasks)} of ${counted(tasks, "task")} done`;
}

function whyNoBoard(outcome: Outcome, hasQuestion: boolean): Sentence {
  if (outcome.kind === "idle" && hasQuestion)
    return say`The board will show each record's journey here. Follow the lesson, or press Run.`;
  if (outcome.kind === "idle") return say`Press Run to watch the records move through their partitions.`;
  if (outcome.kind === "running") return say`Running…`;
  if (outcome.kind !== "finished") return say`The run did not finish, so there is nothing to play.`;
  if (outcome.result.error) return say`The program raised an error, and left no job to play. The output says why.`;
  const actions = say`an action, such as ${code("collect()")} or ${code("count()")}`;
  return say`No job ran. Make an RDD with ${code("sc.parallelize([1, 2, 3])")} and call ${actions}, to watch it here.`;
}
