import { execFileSync } from "node:child_process";
import { unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { engine } from "../../tests/engine.ts";
import { projectOf } from "../project/project.ts";
import { plainText } from "../steps/sentence.ts";
import { downloadBytes, downloadName, exportProject } from "./export.ts";

const encode = (text) => new TextEncoder().encode(text);
const given = (...names) => ({ files: Object.fromEntries(names.map((name) => [name, encode(name)])) });
const exported = (code, rest = {}, format = "script") =>
  exportProject(projectOf(code, rest), engine.readPasted(code), format);
/** The script without its opening comment. */
const script = (code, rest) =>
  exported(code, rest)
    .cells[0].replace(/# Exported from.*\n.*\n.*\n\n/, "")
    .trimEnd();
const cautions = (code, rest) => exported(code, rest).cautions.map(plainText).join("\n");

const SESSION = "from pyspark.sql import SparkSession\n\nsc = SparkSession.builder.getOrCreate().sparkContext\n\n";

describe("the session", () => {
  test.each([
    "print(sc.range(3).sum())",
    "print(f'{sc.version}')",
    "def total(sc):\n    return sc.range(3).sum()\nn = total(sc)",
    "scores = [sc for sc in (1, 2)]\nr = sc.parallelize(scores)",
    "def main():\n    r = sc.range(3)\nx = main()",
    "sc.stop()\nsc = SparkContext(appName='mine')",
  ])("is started for %j", (code) => {
    expect(script(code)).toBe(SESSION + code);
  });

  test.each([
    "sc = SparkContext(appName='mine')\nr = sc.range(3)",
    "def total():\n    return sc.range(3).sum()\nsc = SparkContext.getOrCreate()",
    "def main():\n    sc = SparkContext()\n    r = sc.range(3)",
    "def start():\n    global sc\n    sc = SparkContext()\nstart()\nr = sc.range(3)",
    "with SparkContext() as sc:\n    r = sc.range(3)",
    "from session import context as sc\nr = sc.range(3)",
    "# sc.range(3)\nx = f('sc.range(3)', sc=thing.sc)",
  ])("is not added to %j", (code) => {
    expect(script(code)).toBe(code);
  });

  test("that the code starts itself is the one that sc gets", () => {
    expect(
      script("if True:\n    spark = SparkSession.builder.appName('a').getOrCreate()  # mine\n    r = sc.range(3)"),
    ).toBe(
      "from pyspark import SparkContext\n\nif True:\n    spark = SparkSession.builder.appName('a').getOrCreate()  # mine\n    sc = SparkContext.getOrCreate()\n    r = sc.range(3)",
    );
  });

  test("comes after what Python wants first, and the declared encoding is the true one", () => {
    const head = (encoding) =>
      `#!/usr/bin/env python\n# coding: ${encoding}\n"""Café."""\nfrom __future__ import annotations\n`;
    expect(script(`${head("latin-1")}r = sc.range(3)`)).toBe(`${head("utf-8")}\n${SESSION}r = sc.range(3)`);
  });
});

describe("a local master", () => {
  test.each([
    ["c = SparkContext('local', 'app')", "c = SparkContext(None, 'app')", "local"],
    [
      "c = pyspark.SparkContext(appName='a', master='local[3]')",
      "c = pyspark.SparkContext(appName='a', master=None)",
      "local[3]",
    ],
    ["c = SparkConf().setMaster('local[*]').setAppName('a')", "c = SparkConf().setAppName('a')", "local[7]"],
    ["c = SparkConf().set('spark.master', 'local[2]')", "c = SparkConf()", "local[2]"],
    ["s = builder \\\n  .master('local') \\\n  .getOrCreate()", "s = builder \\\n  .getOrCreate()", "local"],
    [
      "s = (builder  # why\n  .master('local')\n  .getOrCreate())",
      "s = (builder  # why\n  \n  .getOrCreate())",
      "local",
    ],
  ])("moves from %j to the command", (code, mended, master) => {
    expect(script(code, { cores: 7 })).toBe(mended);
    expect(exported(code, { cores: 7 }).command).toEqual(["spark-submit", "--master", master, "main.py"]);
  });

  test.each([
    "c = SparkContext(where)",
    "c = SparkContext('yarn')",
    "c = SparkContext('local')\nd = SparkContext('local[2]')",
  ])("that cannot move, as in %j, stays with a caution", (code) => {
    expect([script(code), cautions(code)]).toEqual([code, expect.stringContaining("overrides --master")]);
  });
});

describe("pasted text", () => {
  const SHOWN = "from sys import displayhook\n\n";

  test.each([
    ["x = 1\nx, 2  # last", `${SHOWN}x = 1\ndisplayhook((x, 2))  # last`],
    ["x = 1; x", `${SHOWN}x = 1; displayhook(x)`],
    ["x = 1\nx;", "x = 1\nx;"],
    ["x = 1\nx\nprint(x)", "x = 1\nx\nprint(x)"],
    [">>> for c in 'ab':\n...     c\n...\n'a'\n'b'", `${SHOWN}for c in 'ab':\n    displayhook(c)\n\n# 'a'\n# 'b'`],
    [">>> def f():\n...     1\n>>> x = f()", "def f():\n    1\nx = f()"],
    [
      "!pip install pyspark\r\nif True:\r\n    %ls\r\n%time x = 1",
      "# !pip install pyspark\nif True:\n    pass  # %ls\nx = 1",
    ],
    ["x = '''\n>>> 1\n!ls\n'''", "x = '''\n>>> 1\n!ls\n'''"],
    ["import findspark\nif True:\n    findspark.init()", "# import findspark\nif True:\n    pass  # findspark.init()"],
    [
      "get_ipython().run_cell_magic('time', '', 'x = 1\\ny = 2')\nget_ipython().system('ls')",
      "x = 1\ny = 2\n# get_ipython().system('ls')",
    ],
    ["display(1)", "display = print\n\ndisplay(1)"],
  ])("%j becomes plain Python", (code, plain) => {
    expect(script(code)).toBe(plain);
  });
});

describe("paths", () => {
  const files = given("birds.txt", "logs/a.log", "logs/b.log");

  test.each([
    [`"/home/me/birds.txt"`, "birds.txt"],
    [String.raw`"C:\temp\birds.txt"`, "birds.txt"],
    [String.raw`r"logs\a.log"`, "logs/a.log"],
    [`"hdfs://host:9000/data/logs/*.log"`, "logs/*.log"],
    [`"file:///var/b.log"`, "logs/b.log"],
    [`"data/birds.txt,../logs/"`, "birds.txt,logs"],
    [`"/playground/birds.txt"`, "birds.txt"],
  ])("%s becomes %s, which is what the engine read", (written, mended) => {
    const code = (path) => `where = ${path}\nprint(sc.textFile(where).collect())`;
    expect(script(code(written), files)).toBe(SESSION + code(`"${mended}"`));
    const [before, after] = [written, `"${mended}"`].map((path) => {
      const output = { stdout: "", stderr: "" };
      const program = { source: code(path), name: "main.py", arguments: [], cores: 4, echo: false };
      const write = (stream, text) => Object.assign(output, { [stream]: output[stream] + text });
      expect(
        engine.runInMemory(program, { write, pause() {}, progress() {} }, Object.entries(files.files))[0].failure,
      ).toBeNull();
      return output;
    });
    expect(after).toEqual({ stdout: before.stdout, stderr: "" });
  });

  test.each([`x = open("./birds.txt")`, `x = ["/home/me/birds.txt"]`, `x = open("logs/birds.txt")`])(
    "%j stays",
    (code) => {
      expect([script(code, files), cautions(code, files)]).toEqual([code, ""]);
    },
  );

  test.each([
    [`open("/tmp/birds.txt", "w").write("x")\nx = open("/tmp/birds.txt")`, "/tmp/birds.txt"],
    [`x = open(f"/home/me/{name}")`, "/home/me/{name}"],
    [`base = "s3://bucket"\nx = c.textFile(base + "/birds.txt")`, "s3://bucket"],
  ])("%j stays, with a caution", (code, path) => {
    expect([script(code, files), cautions(code, files)]).toEqual([code, expect.stringContaining(path)]);
  });

  test("text that only the playground decodes gets a caution", () => {
    expect(cautions("x = sc.textFile('a.txt')", { files: { "a.txt": Buffer.from("café", "latin1") } })).toContain(
      "a.txt is not plain UTF-8",
    );
  });
});

describe("the command", () => {
  test("reaches a shell word for word, from a comment that stays one line", () => {
    const argv = ["it's", "$HOME `id`", "", "a\nimport os\r", "*", "\\n", "coding: latin-1", "é\u0085'"];
    const lines = exported("x = 1", { argv }).cells[0].split(/[\r\n]/);
    expect(lines.slice(3)).toEqual(["", "x = 1", ""]);
    const words = execFileSync("bash", ["-c", `printf '%s\\0' ${lines[2].slice(1)}`], { encoding: "utf8" });
    expect(words.split("\0").slice(4, -1)).toEqual(argv);
  });

  test("sends tasks their modules and files, and mends a path among the arguments", () => {
    const rest = { ...given("main.py", "stop words.txt", "in.txt"), argv: ["/data/in.txt", "/data/out"] };
    expect(exported("def f(): return open('stop words.txt')", rest).command.slice(3).join(" ")).toBe(
      "--py-files main.py --files stop words.txt main_2.py in.txt /data/out",
    );
  });

  test.each(["a,b.txt", "lists/a.txt"])("cannot send %s, and says so", (name) => {
    const code = `def f(): return open("${name}")`;
    expect(exported(code, given(name)).command).not.toContain("--files");
    expect(cautions(code, given(name))).toContain(`If a task needs ${name}`);
  });
});

describe("the download", () => {
  test("is the script alone where there are no files", () => {
    const result = exported("x = 'é'");
    expect([downloadName(result), downloadBytes(result)]).toEqual(["main.py", encode(result.cells[0])]);
  });

  test("is otherwise a zip, with the files' bytes as they were", () => {
    const files = { "données/é.bin": new Uint8Array([0, 255, 13, 10]), "main.py": encode("mine") };
    const result = exported("x = 1", { files });
    expect(downloadName(result)).toBe("spark-program.zip");
    expect(unzipSync(downloadBytes(result))).toMatchObject({ ...files, "main_2.py": encode(result.cells[0]) });
  });

  test("refuses a name that would unpack outside its folder", () => {
    expect(() => downloadBytes(exported("x = 1", given("../a.txt")))).toThrow("../a.txt lies outside");
  });
});

test("a notebook has a cell to set up, and ends a cell at each value that was shown", () => {
  const code =
    ">>> import sys\n>>> r = sc.range(3)\n>>> r.sum()\n>>> s = '''\n... # %%\n... </script>'''\n>>> sys.argv";
  const { files } = exported(code, { argv: ['a"\\'], cores: 3 }, "notebook");
  const { cells, nbformat } = JSON.parse(new TextDecoder().decode(files["main.ipynb"]));
  expect([nbformat, ...cells.map(({ source }) => source.join(""))]).toEqual([
    4,
    `import sys\nfrom pyspark.sql import SparkSession\n\nsys.argv = ["main.py", "a\\"\\\\"]\nsc = SparkSession.builder.master("local[3]").getOrCreate().sparkContext`,
    "import sys\nr = sc.range(3)\nr.sum()",
    "s = '''\n# %%\n</script>'''\nsys.argv",
  ]);
});
