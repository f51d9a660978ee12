import { writeFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { test } from "./playground.ts";

const attempts = (site, file) => ({
  "import js": "ModuleNotFoundError",
  "import pyodide": "ModuleNotFoundError",
  "from browser import document": "ModuleNotFoundError",
  "document.title": "NameError",
  "localStorage.clear()": "NameError",
  [`import urllib.request; urllib.request.urlopen('${site}probe')`]: "NotImplementedError",
  [`import requests; requests.get('${site}probe')`]: "NotImplementedError",
  [`import webbrowser; webbrowser.open('${site}probe')`]: "NotImplementedError",
  "import socket; socket.socket()": "NotImplementedError",
  "import subprocess; subprocess.run(['true'])": "NotImplementedError",
  "import sqlite3; sqlite3.connect('a.db')": "NotImplementedError",
  [`open('${site}probe').read()`]: "FileNotFoundError",
  [`open('${file}').read()`]: "FileNotFoundError",
});

test("a program reaches no page, network, disk or storage, from the driver or a task", async ({
  playground,
  page,
  context,
  baseURL,
}) => {
  const file = test.info().outputPath("private.txt");
  writeFileSync(file, "private");
  const requests = [];
  context.on("request", (request) => requests.push(request.url()));
  const refusals = attempts(baseURL, file);
  await playground.run(`def outcome(code):
    try:
        exec(code, {})
    except Exception as error:
        return type(error).__name__
codes = ${JSON.stringify(Object.keys(refusals))}
print(*map(outcome, codes))
print(*sc.parallelize(codes).map(outcome).collect())
open("note.txt", "w").write("written" + " at run time")
sc.textFile("${baseURL}probe").count()`);
  const line = Object.values(refusals).join(" ");
  await expect(playground.stdout).toHaveText(`${line}\n${line}`);
  await expect(page.getByRole("alert")).toContainText("probe");
  await expect(playground.output).toContainText("note.txt (19 bytes)");
  expect(requests.filter((url) => url.includes("probe"))).toEqual([]);

  await playground.saved();
  const stored = JSON.stringify(await context.storageState({ indexedDB: true }));
  expect(stored.match(/note\.txt/g), "only the saved code names the file").toHaveLength(1);
  await playground.run("import os\nprint(os.listdir())");
  await expect(playground.stdout).toHaveText("[]");
});
