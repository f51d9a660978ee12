import { driver } from "../driver.ts";
import type { Engine } from "../engine.ts";

/** Makes this worker the driver's thread. */
export function servePage(engine: Engine): void {
  const answer = driver(engine, (reply, transfer) => postMessage(reply, { transfer }));
  addEventListener("message", ({ data }) => answer(data));
  postMessage("loaded");
}
