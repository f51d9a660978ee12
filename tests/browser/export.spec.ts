import { expect } from "@playwright/test";
import { unzipSync } from "fflate";
import { test } from "./playground.ts";

test("Export downloads pasted code as a script or a notebook, even while a program runs", async ({
  page,
  playground,
}) => {
  await playground.type(">>> x = '<b>é</b>'\n>>> sc.range(3).sum()\n3\n>>> while True: pass");
  await playground.button("Run").click();
  await playground.button("Export").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByText("The code now defines sc")).toBeVisible();
  await dialog.getByText("See main.py").click();
  await expect(dialog.locator("details pre")).toContainText("x = '<b>é</b>'");

  const script = await playground.download("Download main.py");
  expect(String(script.bytes)).toContain("x = '<b>é</b>'\ndisplayhook(sc.range(3).sum())\n# 3\n");
  await dialog.getByRole("radio", { name: "Notebook" }).check();
  const notebook = await playground.download("Download main.ipynb");
  expect([script.name, notebook.name, JSON.parse(notebook.bytes).cells.length]).toEqual(["main.py", "main.ipynb", 3]);
});

test("a lesson with a file is exported as a zip", async ({ page, playground }) => {
  await page.goto("./#lesson/csv");
  await expect(playground.editor).toContainText("rain.csv");
  await playground.button("Export").click();
  const { bytes } = await playground.download("Download spark-program.zip");
  expect(Object.keys(unzipSync(bytes)).sort()).toEqual(["main.py", "rain.csv"]);
});
