import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { beforeEach, expect, onTestFinished, test } from "vitest";

const bin = resolve("bin/rdd-playground.js");
const program = (name) => fs.readFileSync(resolve("tests/programs", name), "utf8");
let cwd: string;

beforeEach(() => {
  const base = fs.mkdtempSync(join(tmpdir(), "rdd-run-"));
  cwd = join(base, "work");
  fs.mkdirSync(cwd);
  return () => fs.rmSync(base, { recursive: true });
});

function run(source, args = ["main.py"]) {
  fs.writeFileSync(join(cwd, "main.py"), source);
  return spawnSync(process.execPath, [bin, "run", ...args], { cwd, encoding: "utf8", timeout: 50_000 });
}

function start(source) {
  fs.writeFileSync(join(cwd, "main.py"), source);
  const child = spawn(process.execPath, [bin, "run", "main.py"], { cwd });
  onTestFinished(() => void child.kill());
  return child;
}

test("a program prints what PySpark prints, and leaves its trace", () => {
  const result = run(program("shuffle.py"), ["--trace", "trace.json", "main.py"]);
  expect(result).toMatchObject({ status: 0, stdout: program("shuffle.out"), stderr: "" });
  const trace = JSON.parse(fs.readFileSync(join(cwd, "trace.json"), "utf8"));
  expect(trace.operations.map(({ name }) => name)).toEqual(expect.arrayContaining(["reduceByKey", "aggregate"]));
});

test("files are real ones under the current folder", () => {
  expect(run(program("files.py")).stdout).toBe(program("files.out"));
  expect(fs.readFileSync(join(cwd, "loud/part-00001"), "utf8")).toBe("FOUR\n");
});

test("neither .. nor a link leads out of the folder", () => {
  fs.writeFileSync(join(cwd, "../outside.txt"), "private");
  fs.symlinkSync("../outside.txt", join(cwd, "link.txt"));
  const refusal = (path) => ({ status: 1, stdout: "", stderr: expect.stringContaining(path) });
  for (const path of ["../outside.txt", "link.txt"]) {
    expect(run(`print(open("${path}").read())`)).toMatchObject(refusal(path));
  }
  expect(run(`open("link.txt", "w").write("spoilt")`)).toMatchObject(refusal("link.txt"));

  // An output path from elsewhere lands inside the folder.
  expect(run(`open("../outside.txt", "w").write("spoilt")`).status).toBe(0);
  expect(fs.readFileSync(join(cwd, "_outside/outside.txt"), "utf8")).toBe("spoilt");
  expect(fs.readFileSync(join(cwd, "../outside.txt"), "utf8")).toBe("private");
});

test("the program gets its arguments and cores", () => {
  const { stdout } = run("import sys\nprint(sys.argv, sc.defaultParallelism)", ["--cores", "7", "main.py", "--x", "y"]);
  expect(stdout).toBe("['main.py', '--x', 'y'] 7\n");
});

test("a task's prints go to stderr", () => {
  const result = run("sc.parallelize(['from a task'], 1).foreach(print)");
  expect(result).toMatchObject({ status: 0, stdout: "", stderr: expect.stringContaining("from a task") });
});

test("a classic mistake gets a hint on stderr, and the program's output stays its own", () => {
  const { status, stdout, stderr } = run(
    "numbers = sc.parallelize([1, 2, 3], 2)\nprint(numbers.fold(10, lambda a, b: a + b))",
  );
  expect([status, stdout]).toEqual([0, "36\n"]);
  expect(stderr).toMatch(/^Hint on line 2: .*\n( {2}With \d+ partitions?: \d+\n)+ {2}\S.*\n$/);
  expect(stderr).toContain("With 1 partition: 26");
});

test("an uncaught error exits 1 with its traceback", () => {
  const { status, stdout, stderr } = run("print('before')\n1 / 0");
  expect([status, stdout]).toEqual([1, "before\n"]);
  expect(stderr).toMatch(/File "main.py", line 2[\s\S]*ZeroDivisionError: division by zero/);
});

test("sys.exit sets the exit code", () => {
  expect(run("import sys\nsys.exit(3)").status).toBe(3);
});

test("a file that cannot be read exits 2", () => {
  const stderr = "rdd-playground: cannot read absent.py: no such file or directory\n";
  expect(run("", ["absent.py"])).toMatchObject({ status: 2, stderr });
});

test.each([
  ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["UTF-16LE with no mark", (text) => Buffer.from(text, "utf16le")],
])("a program saved as %s runs", (_, encode) => {
  expect(run(encode("x = 'café 😀'\r\nprint(x)\r\n"))).toMatchObject({ status: 0, stdout: "café 😀\n", stderr: "" });
});

test.each([
  ["cp1252", "\xe9\x80", "é€"],
  ["cp1251", "\xec\xb8\xe4", "мёд"],
])("a program that names its code page, %s, runs", (name, bytes, text) => {
  const source = Buffer.from(`# coding: ${name}\nprint("${bytes}")`, "latin1");
  expect(run(source)).toMatchObject({ status: 0, stdout: `${text}\n` });
});

test("a program in an encoding that it does not name is refused, and not misread", () => {
  const stderr = expect.stringContaining("save it as UTF-8");
  expect(run(Buffer.from("print('café')", "latin1"))).toMatchObject({ status: 2, stdout: "", stderr });
});

test("a slow reader gets all of the output", async () => {
  const child = start("for n in range(3000):\n    print('x' * 999)");
  await once(child.stdout, "readable");
  await setTimeout(300);
  expect(Buffer.concat(await child.stdout.toArray()).length).toBe(3_000_000);
});

test("endless printing ends quietly when its reader leaves", async () => {
  const child = start("while True:\n    print('again')");
  await once(child.stdout, "data");
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
  expect([stderr, status]).toEqual([[], 1]);
});
