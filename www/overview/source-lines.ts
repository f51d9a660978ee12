import type { Span, Trace } from "../runtime/trace.ts";
import { lookUp } from "../steps/scene.ts";

/** Where an operation does its work. A null stage is the driver. */
export interface Sighting {
  job: number;
  stage: number | null;
  operation: number;
}

/** The operations that start on a line; failing those, the ones whose call or function covers it. */
export function operationsOnLine(trace: Trace, code: string, line: number): number[] {
  const ids = [...trace.operations.keys()];
  const starting = ids.filter((id) => trace.operations[id]?.span?.line === line);
  if (starting.length > 0) return starting;

  const lines = code.split("\n");
  if (line < 1 || line > lines.length) return [];
  const start = lines.slice(0, line - 1).reduce((offset, text) => offset + text.length + 1, 0);
  const covers = (span: Span | null | undefined) => span != null && span.line <= line && start < span.end;
  const calling = trace.columns.filter(({ functions }) => functions.some(({ span }) => covers(span)));
  const covering = ids.filter((id) => covers(trace.operations[id]?.span));
  return [...new Set([...covering, ...calling.map(({ operation }) => operation)])];
}

/** The first work of any of these operations, from job `from` onwards and then from the start. */
export function findWork(trace: Trace, operations: number[], from: number): Sighting | null {
  const wanted = new Set(operations);
  const shown = [...trace.jobs.keys()].slice(trace.setupJobs);
  for (const job of [...shown.filter((id) => id >= from), ...shown.filter((id) => id < from)]) {
    const { stages, operation: action } = lookUp(trace.jobs, job);
    for (const stage of stages) {
      for (const { column } of lookUp(trace.stages, stage).columns) {
        const { operation } = lookUp(trace.columns, column);
        if (wanted.has(operation)) return { job, stage, operation };
      }
    }
    if (wanted.has(action)) return { job, stage: null, operation: action };
  }
  return null;
}
