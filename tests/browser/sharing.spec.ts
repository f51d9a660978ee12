import { expect } from "@playwright/test";
import { frozen } from "../../www/project/formats.test-helper.ts";
import { Playground, test } from "./playground.ts";

const FROZEN_LINK = frozen("link-v1.txt").toString().trim();
/** Every frozen format holds one project, whose output depends on its file and its arguments. */
const FROZEN_OUTPUT = "3 two words\n[4, 4, 6]";

async function listedWork({ page }) {
  await page.getByRole("button", { name: "My work" }).click();
  await expect(page.locator(".work").first()).toBeVisible();
  const lines = await page.locator(".work code").allTextContents();
  await page.keyboard.press("Escape");
  return lines;
}

function storeEntries(page, saved) {
  return page.evaluate(async (json) => {
    const { database, store, entries } = JSON.parse(json, (_, value) =>
      value?.bytes ? Uint8Array.from(value.bytes) : value,
    );
    const opening = indexedDB.open(database);
    await new Promise((resolve) => opening.addEventListener("success", resolve));
    const writing = opening.result.transaction(store, "readwrite");
    for (const [key, value] of Object.entries(entries)) writing.objectStore(store).put(value, key);
    await new Promise((resolve) => writing.addEventListener("complete", resolve));
  }, JSON.stringify(saved));
}

test("work outlasts a reload, a link, a lesson and a reset", async ({ playground, page }) => {
  await playground.type("print(sc.defaultParallelism)");
  await playground.choose("Cores", "2");
  await playground.saved();
  await page.reload();
  await expect(playground.stdout).toHaveText("2");

  await page.goto(`./#${FROZEN_LINK}`);
  await expect(playground.stdout).toHaveText(FROZEN_OUTPUT);
  await playground.type("from_link = 1");
  await page.goto("./#lesson/partitions");
  await expect(page.getByRole("region", { name: "Lesson" })).toBeVisible();
  await playground.type("in_lesson = 1");
  await playground.saved();
  await page.goto("./");
  await expect(page.getByRole("region", { name: "Lesson" })).toBeVisible();
  await expect(playground.editor).toHaveText("in_lesson = 1");
  await playground.button("Reset code").click();
  await expect(playground.editor).toContainText("sc.");
  expect(await listedWork(playground)).toEqual(["in_lesson = 1", "from_link = 1", "print(sc.defaultParallelism)"]);

  await playground.button("My work").click();
  await playground.button("Delete Word count").click();
  await expect(page.locator(".work")).toHaveCount(2);
  await playground.button("Undo").click();
  await page.locator(".work", { hasText: "Word count" }).click();
  await expect(playground.stdout).toHaveText("2");
});

for (const hasLocks of [true, false]) {
  test(`two tabs on one piece of work keep both edits, ${hasLocks ? "with" : "without"} Web Locks`, async ({
    playground,
    page,
    context,
  }) => {
    await playground.type("before = 1");
    await playground.saved();
    const second = new Playground(await context.newPage());
    if (!hasLocks) await second.page.addInitScript(() => delete Navigator.prototype.locks);
    await second.page.goto(page.url());
    await expect(second.editor).toHaveText("before = 1");

    const order = hasLocks ? [second, playground] : [playground, second];
    for (const tab of order) {
      await tab.type(tab === second ? "second = 1" : "first = 1");
      await tab.saved();
    }
    await expect(second.page.getByText("saved as “Word count (copy)”")).toBeVisible();
    expect((await listedWork(playground)).sort()).toEqual(["first = 1", "second = 1"]);
    await second.page.reload();
    await expect(second.editor).toHaveText("second = 1");
  });
}

test("a link and a project file repeat the run, at its step", async ({ playground, page }) => {
  await playground.run(
    "import random\nr = sc.parallelize(range(4))\nr.count()\nprint(random.random(), r.map(str).collect())",
  );
  const unshared = await playground.stdout.innerText();
  await playground.choose("Cores", "3");
  await expect(playground.stdout).not.toHaveText(unshared);
  await page.locator(".cm-line").last().click();
  await playground.button("Step forward").click();
  const [output, sentence] = [await playground.stdout.innerText(), await playground.sentence.innerText()];
  await playground.button("Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  const file = await playground.download("Download project file");
  await playground.button("Close").click();

  const openFile = async () => {
    await playground.button("My work").click();
    await playground.pick("Open a .py, notebook or project file", { [file.name]: file.bytes });
  };
  for (const open of [() => page.goto(link), openFile]) {
    await playground.choose("Example", "Join by key");
    await open();
    await expect(playground.stdout).toHaveText(output);
    await expect(playground.sentence).toHaveText(sentence, { useInnerText: true });
    await expect(page.getByRole("combobox", { name: "Cores" })).toHaveValue("3");
  }
});

test("frozen version-1 saved work opens, and newer work is left alone", async ({ playground, page }) => {
  const saved = JSON.parse(frozen("saved-work-v1.json"));
  saved.entries["work/future"] = { version: 2, id: "future", title: "From the future", savedAt: 9e12 };
  await storeEntries(page, saved);
  await page.reload();
  await expect(playground.stdout).toHaveText(FROZEN_OUTPUT);
  await expect(page.getByRole("combobox", { name: "Cores" })).toHaveValue("3");
  await playground.button("My work").click();
  await page.locator(".work", { hasText: "From the future" }).click();
  await expect(page.getByRole("alert")).toContainText("saved by a newer version");
  await expect(playground.stdout).toHaveText(FROZEN_OUTPUT);
});

test("a cut link and a damaged or newer project file say so, and the work stays", async ({ playground, page }) => {
  await playground.type("mine = 1");
  await playground.saved();
  await page.goto(`./#${FROZEN_LINK.slice(0, -20)}`);
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("This link is cut short or damaged.");
  await expect(playground.editor).toHaveText("mine = 1");
  await playground.button("Dismiss").click();

  const file = frozen("project-v1.rddproject");
  await playground.button("Files").click();
  await playground.pick("Open a .py or notebook", { "cut.rddproject": file.subarray(0, -9) });
  await expect(page.getByRole("alert")).toContainText("cut.rddproject was not opened. It is cut short or damaged.");
  await playground.pick("Open a .py or notebook", { "new.rddproject": "RDD Playground project, version 2\n" });
  await expect(page.getByRole("alert")).toContainText("made by a newer version");
  await playground.pick("Open a .py or notebook", { "frozen.rddproject": file });
  await expect(playground.stdout).toHaveText(FROZEN_OUTPUT);
  expect(await listedWork(playground)).toEqual(["import sys", "mine = 1"]);
});

test("blocked storage is reported, and the work lasts as long as the tab", async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Access is denied.", "SecurityError");
    };
    for (const name of ["indexedDB", "localStorage"]) Object.defineProperty(window, name, { get });
  });
  await page.goto("./");
  const playground = new Playground(page);
  await expect(playground.sentence).toBeVisible();
  await playground.run("print('mine')");
  await expect(page.getByRole("alert")).toContainText("This browser is blocking storage");
  await playground.choose("Example", "Join by key");
  await playground.choose("Example", "Word count");
  await expect(playground.stdout).toHaveText("mine");
  await playground.button("Keep a link or a project file").click();
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(/#v1\./);
});

test("full storage is reported, and keeps the code when only the files do not fit", async ({ page, baseURL }) => {
  const session = await page.context().newCDPSession(page);
  await session.send("Storage.overrideQuotaForOrigin", { origin: new URL(baseURL).origin, quotaSize: 400_000 });
  await page.goto("./");
  const playground = new Playground(page);
  await expect(playground.sentence).toBeVisible();
  const noise = (size) => Buffer.from(Uint8Array.from({ length: size }, () => 256 * Math.random()));
  await playground.button("Files").click();
  await playground.pick("Add files", { "noise.bin": noise(1_000_000) });
  await expect(page.getByRole("alert")).toContainText("Your code is saved, but the files do not fit");
  await playground.button("Code").click();
  await playground.type(`# ${noise(800_000).toString("base64")}`);
  await expect(page.getByRole("alert")).toContainText("storage is full");
  await expect(page.getByText("Not saved", { exact: true })).toBeVisible();

  await playground.type("kept = 1");
  await expect(page.getByRole("alert")).toContainText("Your code is saved");
  await page.reload();
  await expect(playground.editor).toHaveText("kept = 1");
});
