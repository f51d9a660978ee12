import fc from "fast-check";
import { expect, test } from "vitest";
import { quoted } from "./markup.ts";
import { joinScripts } from "./scripts.ts";
import { readLook, readProgramSettings, readTarget } from "./settings.ts";

function read(attributes) {
  const get = (name) => attributes[name] ?? null;
  return { ...readLook(get), ...readProgramSettings(get), target: readTarget(get) };
}

test.each([
  [{}, { view: "both", theme: "auto", readOnly: false, files: [], target: undefined }],
  [
    { readonly: "", autoplay: "false", manual: "true" },
    { readOnly: true, autoplay: false, isManual: true },
  ],
  [{ job: "0", step: "last" }, { target: { job: 0, step: "last" } }],
  [
    { lose: "1@0 2@3" },
    {
      losses: [
        { worker: 1, afterStage: 0 },
        { worker: 2, afterStage: 3 },
      ],
    },
  ],
  [{ files: "/a/b%20c.txt?v=1" }, { files: [{ name: "b c.txt", url: "/a/b%20c.txt?v=1" }] }],
  [{ files: "'in/a b.csv=get?id=2'" }, { files: [{ name: "in/a b.csv", url: "get?id=2" }] }],
])("%j is read", (attributes, settings) => {
  expect(read(attributes)).toMatchObject(settings);
});

test.each([
  [{ cores: "0" }, 'cores must be a whole number from 1 to 1024, not "0".'],
  [{ cores: "" }, "cores must be"],
  [{ cores: "2.5" }, "cores must be"],
  [{ step: "0" }, "step must be a whole number from 1, or last"],
  [{ theme: "pink" }, "theme must be auto, light or dark"],
  [{ autoplay: "no" }, "autoplay must be empty, true or false"],
  [{ args: "a 'b" }, "every quote closed"],
  [{ files: "data/" }, "files must be addresses that end in a file's name"],
  [{ lose: "1" }, "lose must be worker@stage"],
  [{ line: "2", job: "0" }, "either line, or job and step"],
  [{ playground: "javascript:0" }, "playground must be the address of a web page"],
])("%j is refused", (attributes, message) => {
  expect(() => read(attributes)).toThrow(message);
});

test("any arguments come back from their attribute", () => {
  const word = fc.string({ unit: fc.constantFrom("a", " ", "'", '"', "\n", "\\", "$1") });
  fc.assert(
    fc.property(fc.array(word), (argv) => {
      expect(read({ args: argv.map(quoted).join(" ") }).argv).toEqual(argv);
    }),
  );
});

test("a transcript joins other code as its statements, and a docstring keeps its prompts", () => {
  const documented = 'def f():\n    """\n>>> f()\n"""';
  expect(joinScripts([">>> for x in [1]:\n...     x\n...\n1", "", documented])).toBe(
    `for x in [1]:\n    x\n\n${documented}`,
  );
});
