// `run` in Node, from the built bin/.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { run } from "../../bin/node.js";

const program = (name) => readFileSync(`tests/programs/${name}`, "utf8");

test("a program prints what PySpark prints, on one thread", async () => {
  const result = await run(program("shuffle.py"), { threads: 2 });
  expect(result).toMatchObject({ stdout: program("shuffle.out"), error: null, threads: 1 });
});

test("it takes the options, and gives back the files that were written", async () => {
  const streamed = [];
  const { stdout, files } = await run(
    "import sys\nsc.textFile(sys.argv[1], 1).map(str.upper).saveAsTextFile('out')\nsc.defaultParallelism",
    {
      files: { "in.txt": Buffer.from("tea\n") },
      argv: ["in.txt"],
      cores: 7,
      echo: true,
      onOutput: (...all) => streamed.push(all),
    },
  );
  expect([stdout, streamed]).toEqual(["7\n", [["stdout", "7\n"]]]);
  expect(Buffer.from(files["out/part-00000"]).toString()).toBe("TEA\n");
});

test("the disk is out of reach", async () => {
  expect((await run("open('package.json')")).error.type).toBe("FileNotFoundError");
});

test("an abort ends an endless loop, and the run behind it works", async () => {
  const stop = new AbortController();
  const endless = run("print()\nwhile True: pass", { signal: stop.signal, onOutput: () => stop.abort("stopped") });
  const next = run("print('next')");
  await expect(endless).rejects.toBe("stopped");
  expect((await next).stdout).toBe("next\n");
});

test.each([
  [
    "after runs that nothing awaits",
    "run('print(1)').then(() => run('print(2)')).then((r) => console.log(r.stdout))",
    "2",
  ],
  ["after prepare alone", "prepare(); console.log('ready')", "ready"],
  [
    "after an abort",
    "run('while True: pass', { signal: AbortSignal.timeout(300) }).catch((e) => console.log(e.name))",
    "TimeoutError",
  ],
])("the process exits by itself %s", (_, script, printed) => {
  const source = `import { prepare, run } from "./bin/node.js"; ${script}`;
  const { status, stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", source], {
    encoding: "utf8",
    timeout: 30_000,
  });
  expect([status, stdout.trim()]).toEqual([0, printed]);
});
