import { parentPort } from "node:worker_threads";
import * as engine from "virtual:engine/single";
import { driver } from "../driver.ts";

const answer = driver(engine, (reply, transfer) => parentPort?.postMessage(reply, transfer));
parentPort?.on("message", answer);
