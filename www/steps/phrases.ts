// Pieces that several kinds of sentence share.
import type { Call, Column, Shown } from "../runtime/trace.ts";

import { operationName, type Scene, type Site } from "./scene.ts";
import { code, label, list, type Sentence, say, series, value } from "./sentence.ts";
import { type Sides, sideName } from "./sides.ts";

export function who({ task }: Site): string {
  return task ? `partition ${task.partition}` : "the driver";
}

export function opener({ task }: Site): string {
  return task ? `Partition ${task.partition}` : "The driver";
}

export function where(site: Site): string {
  return `${site.task ? "in" : "on"} ${who(site)}`;
}

export function nameOf(scene: Scene, owner: { operation: number }): Sentence {
  return code(operationName(scene, owner));
}

export function keyOf(shown: Shown): Sentence {
  return shown.key === null ? value(shown) : code(shown.key);
}

export function calling(column: Column, call: Call): Sentence {
  const called = column.functions[call.function];
  // `seqOp` tells a learner which lambda ran; `f` and `func` do not.
  const name = called?.name ?? (called && called.parameter.length > 4 ? called.parameter : null);
  return name
    ? say`${code(`${name}(${call.arguments.map(label).join(", ")})`)} gives ${value(call.result)}`
    : say`your lambda turns ${list(call.arguments)} into ${value(call.result)}`;
}

/** "3 on the left and nothing on the right". */
export function holding({ lists }: Sides): Sentence {
  return series(
    lists.map((values, side) => {
      const held = values.length > 0 ? code(values.join(", ")) : "nothing";
      return say`${held} ${lists.length > 2 ? "from" : "on the"} ${sideName(side, lists.length)}`;
    }),
  );
}
