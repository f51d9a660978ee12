// What differs between a browser and Node.
import type { Build } from "./engine.ts";
import type { Reply, Request } from "./protocol.ts";

/** The thread that runs the driver, as its owner sees it. */
export interface DriverThread {
  post(request: Request, transfer?: ArrayBuffer[]): void;
  /** Ends the pool's threads too. */
  terminate(): void;
  /** Whether the thread keeps its process from exiting, where there is one. */
  holdProcess?(held: boolean): void;
}

export interface Platform {
  /** How many threads the machine offers, or undefined where they cannot share memory. */
  offeredThreads(): number | undefined;
  compile(build: Build): Promise<WebAssembly.Module>;
  spawn(build: Build, receive: (reply: Reply) => void): Promise<DriverThread>;
}
