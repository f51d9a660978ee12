import "./embed/define.ts";
import { noteScriptAddress } from "./embed/site-address.ts";

export type { PlaygroundElement } from "./embed/element.ts";
export type { PlaygroundEvents, SeekTarget, StepDetail } from "./embed/types.ts";
export { type EmbedAttributes, upgrade } from "./embed/upgrade.ts";
export { prepare, run } from "./runtime/run.ts";
export type { Trace } from "./runtime/trace.ts";
export type { PlannedLoss, Progress, RunError, RunOptions, RunResult } from "./runtime/types.ts";

noteScriptAddress(import.meta.url);
