export const DEFAULT_CORES = 4;
export const MAX_CORES = 1024;
export const MAX_THREADS = 64;

/** For messages. `scripts/wasm.mjs` sets it. */
export const MAX_MEMORY_GIGABYTES = 2;

/** The page keeps a run's output in a string, which browsers limit to a few times this length. */
export const MAX_OUTPUT_CHARACTERS = 100_000_000;
