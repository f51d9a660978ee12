import type { Span } from "../runtime/trace.ts";
import type { Subject } from "./drafts.ts";
import { broadcasting, caching, losing, printing, updating } from "./narrate-cues.ts";
import { narrateRecord } from "./narrate-record.ts";
import { dispatching, flying, wholeShuffle } from "./narrate-shuffle.ts";
import { ending, starting, wholeColumn, wholeDriver, wholeStage, wholeTask } from "./narrate-stage.ts";
import { columnOf, failureIn, lookUp, type Scene } from "./scene.ts";
import { counted, type Sentence, say } from "./sentence.ts";

/** A sentence or two for a step. Every value and count in it is read from the trace. */
export function narrate(scene: Scene, subject: Subject): Sentence {
  const sentence = describe(scene, subject);
  const others = "others" in subject ? subject.others : 0;
  if (!others) return sentence;
  return say`${sentence} Meanwhile, ${counted(others, "other partition")} ${others === 1 ? "takes" : "take"} a step too.`;
}

function describe(scene: Scene, subject: Subject): Sentence {
  switch (subject.kind) {
    case "start":
      return starting(scene, subject.stage);
    case "record":
      return narrateRecord(scene, subject.moves);
    case "flight":
      return flying(scene, subject.send, subject.arrival);
    case "column":
      return subject.stage ? wholeColumn(scene, subject.stage, subject.column) : wholeDriver(scene, subject.column);
    case "dispatch":
      return dispatching(subject.site);
    case "shuffle":
      return wholeShuffle(scene, subject.stage, subject.column);
    case "task":
      return wholeTask(scene, subject.stage, subject.site);
    case "stage":
      return wholeStage(scene, subject.stage);
    case "broadcast":
      return broadcasting(scene, subject.cues);
    case "print":
      return printing(subject.cues);
    case "cached":
      return caching(scene, subject.cues);
    case "update":
      return updating(subject.cues);
    case "loss":
      return losing(scene, subject.cue.loss);
    case "end":
      return ending(scene);
  }
}

/** The code behind a step: the function that it called, or else its operation. */
export function sourceOf(scene: Scene, subject: Subject): Span | null {
  const { trace, job } = scene;
  const spanOf = (owner: { operation: number }) => lookUp(trace.operations, owner.operation).span;
  switch (subject.kind) {
    case "record": {
      const [{ event, column }] = subject.moves;
      const call = event.change.kind === "accumulate" ? event.change.call : null;
      return (call && column.functions[call.function]?.span) ?? spanOf(column);
    }
    case "flight":
    case "column":
    case "dispatch":
    case "shuffle":
      return spanOf(columnOf(scene, subject.column));
    case "broadcast":
      return lookUp(trace.broadcasts, subject.cues[0].broadcast).span;
    case "update":
      return lookUp(trace.accumulators, subject.cues[0].update.accumulator).span;
    case "cached": {
      const { cached } = subject.cues[0];
      return (
        trace.caching.find(({ operation, keep }) => keep && operation === cached.operation)?.span ?? spanOf(cached)
      );
    }
    case "print":
    case "loss":
      return null;
    case "end":
      return spanOf(failureIn(scene)?.column ?? job);
    default: {
      const opensJob = subject.kind === "start" && subject.stage === scene.stages[0];
      const column = subject.stage?.columns.at(subject.kind === "start" ? 0 : -1);
      return spanOf(opensJob || column === undefined ? job : columnOf(scene, column));
    }
  }
}
