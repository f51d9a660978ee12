#!/usr/bin/env node
import { join } from "node:path";
import { site } from "../runtime/node/site.ts";
import { type Command, parseCommand, UsageError } from "./arguments.ts";
import { copyAssets } from "./assets.ts";
import { runFile } from "./run-file.ts";

async function serveSite(port: number | undefined): Promise<void> {
  const { serve, serveOnUsualPort } = await import("./serve.ts");
  const { url } = await (port === undefined ? serveOnUsualPort(site) : serve(site, port));
  console.log(`RDD Playground is at ${url}`);
}

function copySite(folder: string): void {
  console.log(`Copied ${copyAssets(site, folder)} files. Load ${join(folder, "rdd-playground.js")} as a module.`);
}

async function perform(command: Command): Promise<void> {
  if (command.name === "help") console.log(command.text);
  else if (command.name === "serve") await serveSite(command.port);
  else if (command.name === "assets") copySite(command.folder);
  else process.exitCode = await runFile(command);
}

try {
  await perform(parseCommand(process.argv.slice(2)));
} catch (error) {
  console.error(`rdd-playground: ${(error as Error).message}`);
  if (error instanceof UsageError) console.error("See rdd-playground --help.");
  process.exitCode = 2;
}
