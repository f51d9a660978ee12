#!/usr/bin/env node
import { site } from "../runtime/node/site.ts";
import { type Command, HELP, parseCommand, UsageError } from "./arguments.ts";
import { runFile } from "./run-file.ts";

async function serveSite(port: number | undefined): Promise<void> {
  const { serve, serveOnUsualPort } = await import("./serve.ts");
  const { url } = await (port === undefined ? serveOnUsualPort(site) : serve(site, port));
  console.log(`RDD Playground is at ${url}`);
}

async function perform(command: Command): Promise<void> {
  if (command.name === "help") console.log(HELP);
  else if (command.name === "serve") await serveSite(command.port);
  else process.exitCode = await runFile(command);
}

try {
  await perform(parseCommand(process.argv.slice(2)));
} catch (error) {
  console.error(`rdd-playground: ${(error as Error).message}`);
  if (error instanceof UsageError) console.error("See rdd-playground --help.");
  process.exitCode = 2;
}
