import { run } from "rdd-playground";
import { code } from "./program.js";

const { stdout, error } = await run(code);
console.log(error?.traceback ?? stdout.trimEnd());

// @ts-expect-error The types must be real ones, and not `any`.
export const misspelt = () => run("", { core: 4 });
