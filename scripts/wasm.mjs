// Builds the engine into target/public/engine/, a folder for each build.
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { join } from "node:path";
import { cargoHome, root, target } from "./folders.mjs";
import { announce, run, runTogether } from "./shell.mjs";
import { unlessDone } from "./stamps.mjs";
import { nodeTool } from "./tools.mjs";

/** @import { Build } from "../www/runtime/engine.ts" */
/** @import { Rust } from "./rust.mjs" */

const TRIPLE = "wasm32-unknown-unknown";
const MEGABYTE = 2 ** 20;
// The interpreter recurses on this stack.
const DRIVER_STACK_BYTES = 8 * MEGABYTE;
const MAX_MEMORY_BYTES = 2048 * MEGABYTE;

const THREAD_EXPORTS = ["__heap_base", "__wasm_init_tls", "__tls_size", "__tls_align", "__tls_base"];
const THREAD_LINK_ARGUMENTS = [
  "--shared-memory",
  "--import-memory",
  ...THREAD_EXPORTS.map((name) => `--export=${name}`),
];

/** @param {Build} build */
const outputFolder = (build) => join(target, "public/engine", build);

/**
 * Panic messages name source files, and must not tell where this machine keeps them.
 * @param {Rust} rust
 */
function pathRemappings(rust) {
  const registries = join(cargoHome, "registry/src");
  if (!existsSync(registries)) run(["cargo", "fetch", "--locked"]);
  const crates = readdirSync(registries).map((registry) => `${join(registries, registry)}=crates`);
  const remappings = [`${root}=.`, ...crates, `${rust.source}=rust`, `${realpathSync(rust.source)}=rust`];
  return remappings.map((remapping) => `--remap-path-prefix=${remapping}`);
}

/**
 * @param {Rust} rust
 * @param {Build} build
 * @returns {NodeJS.ProcessEnv} What cargo needs for this build, and must not see for a native one.
 */
export function wasmEnvironment(rust, build) {
  const linkArguments = [`-zstack-size=${DRIVER_STACK_BYTES}`, `--max-memory=${MAX_MEMORY_BYTES}`];
  const flags = pathRemappings(rust);
  if (build === "threads") {
    flags.push("-Ctarget-feature=+atomics,+bulk-memory");
    linkArguments.push(...THREAD_LINK_ARGUMENTS);
  }
  return {
    // Rebuilding the standard library is an unstable feature, which this unlocks on a stable compiler.
    RUSTC_BOOTSTRAP: "1",
    CARGO_UNSTABLE_BUILD_STD: "std,panic_abort",
    // The builds' flags differ, so in one folder each would undo the other.
    CARGO_TARGET_DIR: join(target, build),
    CARGO_ENCODED_RUSTFLAGS: [...flags, ...linkArguments.map((argument) => `-Clink-arg=${argument}`)].join("\x1f"),
    ...(rust.linker && { CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: rust.linker }),
  };
}

/**
 * @param {Rust} rust
 * @param {Build} build
 * @param {"release" | "debug"} profile
 */
function compilation(rust, build, profile) {
  const options = [
    ...(profile === "release" ? ["--release"] : []),
    ...(build === "threads" ? ["--features", "threads"] : []),
  ];
  return {
    command: ["cargo", "build", "--package", "rdd-wasm", "--target", TRIPLE, ...options],
    env: wasmEnvironment(rust, build),
  };
}

/**
 * Turns what cargo compiled into the files that the page loads.
 * @param {Build} build
 * @param {"release" | "debug"} profile
 */
function bind(build, profile) {
  const compiled = join(target, build, TRIPLE, profile, "rdd_wasm.wasm");
  const output = outputFolder(build);
  const stamp = join(target, build, "engine.stamp");
  if (!existsSync(output)) rmSync(stamp, { force: true });
  unlessDone(stamp, [readFileSync(compiled), readFileSync(import.meta.filename)], () => {
    rmSync(output, { recursive: true, force: true });
    mkdirSync(output, { recursive: true });
    run(["wasm-bindgen", "--target", "web", "--no-typescript", "--out-name", "engine", "--out-dir", output, compiled]);
    if (profile !== "release") return;
    console.log("Optimising with wasm-opt");
    const wasm = join(output, "engine_bg.wasm");
    run(nodeTool("wasm-opt", "-O1", "--strip-debug", "--strip-producers", wasm, "--output", wasm));
  });
}

/**
 * @param {Rust} rust
 * @param {boolean} quick Make only the single-thread build, unoptimised.
 */
export function buildEngine(rust, quick) {
  const profile = quick ? "debug" : "release";
  /** @type {Build[]} */
  const builds = quick ? ["single"] : ["single", "threads"];
  announce(`Building the engine: ${builds.join(" and ")}, ${profile}`);
  // Each build spends most of its time optimising on one core.
  runTogether(builds.map((build) => compilation(rust, build, profile)));
  for (const build of builds) bind(build, profile);
  if (quick) rmSync(outputFolder("threads"), { recursive: true, force: true });
}
