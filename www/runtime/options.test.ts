import { expect, test } from "vitest";
import { toRequest, wantedThreads } from "./options.ts";

test.each([
  [null, "options must be a plain object, not null"],
  [{ cores: 0 }, "cores must be a whole number from 1 to 1024, not 0"],
  [{ cores: "4" }, 'cores must be a whole number from 1 to 1024, not "4"'],
  [{ threads: 1.5 }, "threads must be a whole number from 1 to 64, not 1.5"],
  [{ files: new Map() }, "files must be a plain object, not Map"],
  [{ files: { "a.txt": [1] } }, 'files["a.txt"] must be a string or a Uint8Array, not Array'],
  [{ argv: "a b" }, 'argv must be an array of strings, not "a b"'],
  [{ argv: ["a", 2] }, "argv[1] must be a string, not 2"],
  [{ signal: new AbortController() }, "signal must be an AbortSignal, not AbortController"],
  [{ seed: -1 }, "seed must be a whole number from 0 to 4294967295, not -1"],
  [{ seed: 2 ** 32 }, "seed must be a whole number from 0 to 4294967295, not 4294967296"],
  [{ seed: 0.5 }, "seed must be a whole number from 0 to 4294967295, not 0.5"],
  [{ setup: ["x = 1"] }, "setup must be a string, not Array"],
  [{ onProgress: true }, "onProgress must be a function, not true"],
  [{ losses: { worker: 0, afterStage: 0 } }, "losses must be an array, not Object"],
  [{ losses: [0] }, "losses[0] must be a plain object, not 0"],
  [
    { losses: [{ worker: "1", afterStage: 0 }] },
    'losses[0].worker must be a whole number from 0 to 4294967295, not "1"',
  ],
  [{ losses: [{ worker: 1 }] }, "losses[0].afterStage must be a whole number from 0 to 4294967295, not undefined"],
  [{ core: 2 }, 'There is no option "core"'],
])("%j is refused", (options, message) => {
  expect(() => toRequest("", options)).toThrow(message);
});

test("code must be text", () => {
  expect(() => toRequest(undefined, {})).toThrow("code must be a string, not undefined");
});

test("an undefined option takes its default", () => {
  expect(toRequest("1", { cores: undefined }).program).toMatchObject({ cores: 4, arguments: [], echo: false });
});

test("a seed of 0 is a seed, and the plan of losses is copied", () => {
  const losses = [{ worker: 1, afterStage: 2 }];
  const { program } = toRequest("", { seed: 0, losses, setup: "x = 1" });
  losses[0].worker = 3;
  expect(program).toMatchObject({ seed: 0, losses: [{ worker: 1, afterStage: 2 }], setup: "x = 1" });
});

test("files are copied, and text becomes UTF-8", () => {
  const bytes = Buffer.from([1, 2]);
  const { files } = toRequest("", { files: { a: bytes, b: "é" } });
  bytes[0] = 9;
  expect(files).toEqual([
    ["a", new Uint8Array([1, 2])],
    ["b", new Uint8Array([0xc3, 0xa9])],
  ]);
});

test("threads default to the lesser of the browser's and the cores", () => {
  expect(wantedThreads({}, 16)).toBe(4);
  expect(wantedThreads({ cores: 8 }, 2)).toBe(2);
  expect(wantedThreads({ cores: 2, threads: 6 }, 2)).toBe(6);
});
