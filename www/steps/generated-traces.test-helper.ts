// The generated conformance pipelines, each run alone so that it has the whole of the trace's budget.
import { readdirSync, readFileSync } from "node:fs";
import type { Trace } from "../runtime/trace.ts";
import type { PlannedLoss } from "../runtime/types.ts";
import { traceOf } from "./real-traces.test-helper.ts";

export interface Pipeline {
  name: string;
  /** What PySpark printed for it, after its name. */
  recorded: string;
  run(losses?: PlannedLoss[]): Trace;
}

const conformance = new URL("../../tests/conformance/", import.meta.url);
const folder = new URL("cases/generated/", conformance);
const files = { "orchard.txt": readFileSync(new URL("data/orchard.txt", conformance)) };

export const PIPELINES: Pipeline[] = readdirSync(folder)
  .filter((file) => file.endsWith(".py"))
  .flatMap((file) => {
    const [prelude, ...bodies] = readFileSync(new URL(file, folder), "utf8").split("@show\n");
    const lines = readFileSync(new URL(file.replace(/py$/, "out"), folder), "utf8").split("\n");
    return bodies.map((body) => {
      const name = /^def (\w+)/.exec(body)?.[1] ?? "";
      const recorded = lines.find((line) => line.startsWith(`${name} `))?.slice(name.length + 1) ?? "";
      return { name, recorded, run: (losses = []) => traceOf(`${prelude}@show\n${body}`, { files, losses }) };
    });
  });
