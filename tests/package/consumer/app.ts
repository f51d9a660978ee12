import { type RunResult, run } from "rdd-playground";
import { code } from "./program.js";

const { stdout, trace }: RunResult = await run(code, { cores: 4 });
const names: string[] = trace.operations.map(({ name }) => name);
Object.assign(document.querySelector("#printed") ?? {}, { textContent: stdout, title: names.join() });

// @ts-expect-error The types must be real ones, and not `any`.
export const misspelt = () => run("", { core: 4 });
