import { mkdirSync, truncateSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { test } from "./playground.ts";

/** "Привет" in Windows-1251. */
const GREETING = Buffer.from("cff0e8e2e5f2", "hex");

function onDisk(name, content) {
  const path = test.info().outputPath(name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

const row = (page, name) => page.getByRole("button", { name: `${name} (` });

test("every form of a text file reads as the clean one", async ({ playground }) => {
  const text = "Köln\nGraz\n";
  const forms = {
    "clean.txt": text,
    "mark.txt": `\ufeff${text}`,
    "little.txt": Buffer.from(`\ufeff${text}`, "utf16le"),
    "big.txt": Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
    "western.txt": Buffer.from(text, "latin1"),
    "windows.txt": text.replaceAll("\n", "\r\n"),
    "mac.txt": text.replaceAll("\n", "\r"),
    "packed.txt.gz": gzipSync(text),
  };
  const names = Object.keys(forms);
  await playground.type(`print(*[f"{n} {sc.textFile(n).collect()}" for n in ${JSON.stringify(names)}], sep="\\n")`);
  await playground.button("Files").click();
  await playground.pick("Add files", forms);
  await expect(playground.stdout).toHaveText(names.map((name) => `${name} ['Köln', 'Graz']`).join("\n"));
  await expect(playground.output.locator(".stderr")).toContainText(/western\.txt.*UTF-8/);
});

test("a file in another code page is seen, converted and kept over a reload", async ({ playground, page }) => {
  await playground.type('print(sc.textFile("ru.txt").first())');
  await playground.button("Files").click();
  await playground.pick("Add files", { "ru.txt": GREETING });
  await expect(row(page, "ru.txt")).toContainText("check its letters");
  await row(page, "ru.txt").click();
  await playground.choose("Encoding", "Cyrillic (Windows-1251)");
  await expect(page.getByRole("region", { name: "Text of ru.txt" })).toHaveText("Привет");
  await playground.button("Convert to UTF-8").click();
  await expect(playground.stdout).toHaveText("Привет");
  await playground.saved();
  await page.reload();
  await expect(playground.stdout).toHaveText("Привет");
});

test("files and folders come by drop, pick and paste, and can be renamed and deleted", async ({ playground, page }) => {
  onDisk("logs/.DS_Store", "clutter");
  onDisk("logs/2024/deep.txt", "deep");
  await playground.type("import glob\nprint(sorted(glob.glob('**/*.txt', recursive=True)))");
  await playground.drop(dirname(onDisk("logs/a.txt", "a")), onDisk("loose.txt", "loose"));
  await expect(playground.stdout).toHaveText("['logs/2024/deep.txt', 'logs/a.txt', 'loose.txt']");
  await expect(playground.button("Files")).toHaveText("Files3");
  await playground.button("Delete all").click();

  await playground.pick("Add a folder", dirname(onDisk("picked/b.txt", "b")));
  await expect(playground.stdout).toHaveText("['picked/b.txt']");
  await playground.button("Files").evaluate((button) => {
    const clipboardData = new DataTransfer();
    clipboardData.items.add(new File(["pasted"], "c.txt"));
    button.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, composed: true }));
  });
  await row(page, "c.txt").click();
  await playground.button("Rename").click();
  await page.getByLabel("File name").fill("picked/b.txt");
  await playground.button("Save file").click();
  await expect(page.getByRole("alert")).toHaveText("There is already a file named picked/b.txt.");
  await page.getByLabel("File name").fill("d.txt");
  await playground.button("Save file").click();
  await expect(playground.stdout).toHaveText("['d.txt', 'picked/b.txt']");

  await playground.button("Delete").click();
  await expect(playground.stdout).toHaveText("['picked/b.txt']");
  await playground.button("Undo").click();
  await expect(page.getByRole("region", { name: "Text of d.txt" })).toHaveText("pasted");
});

test("a missing input can be chosen or typed, and arguments reach sys.argv", async ({ playground, page }) => {
  await playground.run(
    "import sys\nprint([sc.textFile(path).first() for path in ['hdfs://h/x/in.txt', *sys.argv[1:]]])",
  );
  await playground.output.getByRole("button", { name: "Choose a file for" }).waitFor();
  await playground.pick("Choose a file for in.txt", { "mine.txt": "chosen" });
  await expect(playground.stdout).toHaveText("['chosen']");

  await playground.button("Files").click();
  await page.getByRole("textbox", { name: "Arguments" }).fill('"my data/more.txt"');
  await page.keyboard.press("Enter");
  await playground.button("Type or paste it").click();
  await expect(page.getByLabel("File name")).toHaveValue("my data/more.txt");
  await page.keyboard.insertText("typed");
  await playground.button("Save file").click();
  await expect(playground.stdout).toHaveText("['chosen', 'typed']");
});

test("a program can run twice, and what it wrote is seen and downloaded", async ({ playground, page }) => {
  await playground.run('sc.parallelize(["hi", "ho"], 2).saveAsTextFile("out")');
  await playground.button("Run").click();
  await row(page, "out/part-00001").click();
  await expect(page.getByRole("region", { name: "Text of out/part-00001" })).toHaveText("ho");
  expect(await playground.download("Download")).toEqual({ name: "part-00001", bytes: Buffer.from("ho\n") });
  const zip = unzipSync((await playground.download("Download all as a zip")).bytes);
  const texts = Object.fromEntries(Object.entries(zip).map(([name, bytes]) => [name, strFromU8(bytes)]));
  expect(texts).toEqual({ "out/_SUCCESS": "", "out/part-00000": "hi\n", "out/part-00001": "ho\n" });
});

test("a notebook and a .py file open as new work, beside what was there", async ({ playground, page }) => {
  await playground.type("mine = 1");
  const cells = ["!pip install pyspark\nr = sc.textFile('n.txt')\nr.first()", "r.foreach(len)", "r.count()"];
  const notebook = JSON.stringify({ cells: cells.map((source) => ({ cell_type: "code", source })) });
  await playground.drop(onDisk("week 1.ipynb", notebook), onDisk("n.txt", "one\ntwo"));
  await expect(playground.stdout).toHaveText("'one'\n2");

  await playground.drop(onDisk("ru.py", Buffer.concat([Buffer.from("print('"), GREETING, Buffer.from("')")])));
  await playground.choose("Encoding", "Cyrillic (Windows-1251)");
  await expect(playground.editor).toHaveText("print('Привет')");
  await playground.button("My work").click();
  await expect(page.getByRole("dialog").getByRole("listitem")).toContainText(["ru.py", "week 1.ipynb", "mine = 1"]);
});

test("100 MB of files work, and more than the limit changes nothing", async ({ playground, page }) => {
  await playground.type("import os\nprint(os.path.getsize('large.bin'))");
  const [large, excess] = [onDisk("large.bin", ""), onDisk("excess.bin", "")];
  truncateSync(large, 100_000_000);
  truncateSync(excess, 101_000_000);
  await playground.drop(large);
  await expect(playground.stdout).toHaveText("100000000");
  await playground.drop(excess);
  await expect(page.getByRole("alert")).toContainText(
    "Nothing was added. The files come to 201 MB, and the limit is 200 MB.",
  );
  await expect(playground.button("Files")).toHaveText("Files1");
  await playground.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("too large for a link");
});

test("markup in the names and text of files stays text, through a link too", async ({ playground, page }) => {
  const markup = "<img src=x onerror=f()>";
  await playground.type(`open("${markup}.out", "w").write("x")\nsc.textFile("${markup}.missing").count()`);
  await playground.button("Files").click();
  await playground.pick("Add files", { [markup]: markup });
  await expect(row(page, markup)).toBeVisible();
  await playground.button("Share").click();
  await page.goto(await page.getByRole("textbox", { name: "Link" }).inputValue());
  await page.reload();
  await expect(page.getByRole("heading", { name: "Shared program" })).toBeVisible();
  await playground.button("Files").click();
  await row(page, markup).click();
  await expect(page.getByRole("region", { name: `Text of ${markup}` })).toHaveText(markup);
  await expect(row(page, `${markup}.out`)).toBeVisible();
  await expect(playground.button(`Choose a file for ${markup}.missing`)).toBeVisible();
  await expect(page.locator("img")).toHaveCount(0);
  await playground.button("Delete").click();
  await expect(page.getByText(`Deleted ${markup}.`)).toBeVisible();

  await playground.pick("Open a .py or notebook", { [`${markup}.py`]: "x = 1" });
  await expect(page.getByRole("heading", { name: `${markup}.py` })).toBeVisible();
  await playground.button("My work").click();
  await expect(page.getByRole("dialog")).toContainText(`${markup}.py`);
  await expect(page.locator("img")).toHaveCount(0);
});

test("a script that stops for want of arguments is offered them", async ({ playground, page }) => {
  await playground.run("import sys\nif len(sys.argv) < 2: sys.exit(2)\nprint(sys.argv[1:])");
  await page.getByRole("textbox", { name: "Command line" }).fill('a "b c"');
  await playground.button("Use these").click();
  await expect(playground.stdout).toHaveText("['a', 'b c']");
  await expect(playground.button("Use these")).toBeHidden();
});
