// The modules that scripts/engine-files.ts makes of the built engine.

declare module "virtual:engine/single" {
  const engine: import("./engine.ts").SingleEngine;
  export = engine;
}

declare module "virtual:engine/threads" {
  const engine: import("./engine.ts").ThreadedEngine;
  export = engine;
}

/** A build that was left out has no address. */
declare module "virtual:engine-address/*" {
  const address: string | undefined;
  export default address;
}
