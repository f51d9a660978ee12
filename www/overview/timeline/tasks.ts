import type { Stage, Task, Trace } from "../../runtime/trace.ts";
import { groupBy } from "../../steps/lists.ts";
import { lookUp } from "../../steps/scene.ts";

export interface TaskFacts {
  stage: number;
  task: Task;
  /** Records that it took in, from its source, a cache or a shuffle. */
  read: number;
  milliseconds: number;
}

export interface StageFacts {
  id: number;
  stage: Stage;
  tasks: TaskFacts[];
  read: number;
  /** The task that reads far more than the others, if one does. */
  straggler: TaskFacts | null;
}

/** Tasks of one stage that ran one after another on a thread. More than one only where each is too short to see. */
export interface Bar {
  start: number;
  end: number;
  tasks: [TaskFacts, ...TaskFacts[]];
}

/** A straggler reads this many times the others' mean, and this many records more: 3 against 1 is no skew. */
const SKEW = { ratio: 2, records: 5 };
/** The share of the chart's width below which tasks merge. */
const THINNEST_BAR = 1 / 200;

export function stageFacts(trace: Trace, id: number): StageFacts {
  const stage = lookUp(trace.stages, id);
  const roots = new Set(stage.columns.filter(({ inputs }) => inputs.length === 0).map(({ column }) => column));
  const tasks = stage.tasks.map((task) => ({
    stage: id,
    task,
    read: task.lane.counts.reduce((sum, { column, records }) => sum + (roots.has(column) ? records : 0), 0),
    milliseconds: task.timing.end - task.timing.start,
  }));
  const read = tasks.reduce((sum, task) => sum + task.read, 0);
  const [largest] = largestFirst(tasks);
  if (!largest || tasks.length < 2) return { id, stage, tasks, read, straggler: null };
  const others = (read - largest.read) / (tasks.length - 1);
  const isSkewed = largest.read >= others * SKEW.ratio && largest.read >= others + SKEW.records;
  return { id, stage, tasks, read, straggler: isSkewed ? largest : null };
}

export function largestFirst(tasks: TaskFacts[]): TaskFacts[] {
  return tasks.toSorted((a, b) => b.read - a.read);
}

export function extentOf(tasks: TaskFacts[]): { start: number; end: number } {
  return {
    start: tasks.reduce((least, { task }) => Math.min(least, task.timing.start), Infinity),
    end: tasks.reduce((most, { task }) => Math.max(most, task.timing.end), -Infinity),
  };
}

/** Each thread's bars, in the order of the threads' numbers. */
export function barsByThread(tasks: TaskFacts[]): [thread: number, bars: Bar[]][] {
  const whole = extentOf(tasks);
  const thinnest = (whole.end - whole.start) * THINNEST_BAR;
  const inOrder = tasks.toSorted((a, b) => a.task.timing.start - b.task.timing.start);
  const threads = [...groupBy(inOrder, ({ task }) => task.timing.thread)].sort(([a], [b]) => a - b);
  return threads.map(([thread, own]) => {
    const bars: Bar[] = [];
    for (const facts of own) {
      const { start, end } = facts.task.timing;
      const last = bars.at(-1);
      if (last?.tasks[0].stage === facts.stage && end - last.start <= thinnest) {
        last.tasks.push(facts);
        last.end = end;
      } else bars.push({ start, end, tasks: [facts] });
    }
    return [thread, bars];
  });
}

export function duration(milliseconds: number): string {
  if (milliseconds >= 1000) return `${(milliseconds / 1000).toFixed(2)} s`;
  if (milliseconds < 0.05) return "< 0.1 ms";
  return `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms`;
}
