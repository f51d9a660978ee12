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

test("a seed repeats a run's random numbers, and no seed does not", async () => {
  const draw = async (seed) => (await run("import random\nprint(random.random())", { seed })).stdout;
  const [first, again, ...others] = await Promise.all([0, 0, 1, undefined, undefined].map(draw));
  expect([again, new Set([first, ...others]).size]).toEqual([first, 4]);
});

test("a set-up script shares its variables, but not its prints or its lines", async () => {
  const setup = "numbers = sc.range(3)\nprint(numbers.count())\n";
  const result = await run("print(numbers.sum())\n1 / 0", { setup });
  expect(result).toMatchObject({ stdout: "3\n", error: { line: 2 }, trace: { setupJobs: 1 } });
});

test("a lost worker shows in the trace, and changes no result", async () => {
  const losses = [{ worker: 0, afterStage: 0 }];
  const { stdout, trace } = await run(program("shuffle.py"), { losses });
  expect([stdout, trace.losses]).toMatchObject([program("shuffle.out"), losses]);
});

test("progress names the action and counts its tasks", async () => {
  const reports = [];
  const code = "import time\nsc.parallelize(range(4), 4).map(lambda n: time.sleep(0.08)).collect()";
  await run(code, { onProgress: (progress) => reports.push(progress) });
  expect(reports.at(-1)).toEqual({ job: 0, stage: 0, action: "collect", finishedTasks: expect.any(Number), tasks: 4 });
});

test("the disk is out of reach, and the error names the missing file", async () => {
  expect((await run("open('package.json')")).error).toMatchObject({
    type: "FileNotFoundError",
    missingFile: "package.json",
  });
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
