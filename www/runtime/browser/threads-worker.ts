import * as engine from "virtual:engine/threads";
import { joinPool, POOL_THREAD, preloadThreads } from "./pool.ts";
import { servePage } from "./serve-page.ts";

if (self.name === POOL_THREAD) joinPool(engine);
else {
  servePage(engine);
  preloadThreads();
}
