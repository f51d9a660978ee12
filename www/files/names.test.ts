import { expect, test } from "vitest";
import { namesToSupply, withFiles, withRenamed } from "./names.ts";

const bytes = Uint8Array.of(1);
const files = { "a.txt": bytes, "data/b.txt": bytes };

test("renaming tidies the name and keeps the bytes", () => {
  expect(withRenamed(files, "a.txt", " ./in\\c.txt ", bytes)).toEqual({ "data/b.txt": bytes, "in/c.txt": bytes });
  expect(Object.keys(withRenamed({}, null, "__proto__", bytes))).toEqual(["__proto__"]);
});

test.each([
  ["data/b.txt", "already a file named data/b.txt"],
  ["data", "both a file and a folder"],
  ["../up.txt", "cannot contain"],
  [" / ", "needs a name"],
])("the name %j is refused", (name, reason) => {
  expect(() => withRenamed(files, "a.txt", name, bytes)).toThrow(reason);
});

test("a folder cannot take a file's name", () => {
  expect(() => withFiles(files, { "a.txt/inner": bytes })).toThrow("a.txt cannot be both");
});

test.each([
  ["data/in.txt", ["mine.txt"], ["data/in.txt"]],
  ["./in.txt", ["mine.txt"], ["in.txt"]],
  ["../in.txt", ["mine.txt"], ["in.txt"]],
  ["hdfs://host:9000/user/in.txt", ["mine.txt"], ["in.txt"]],
  ["C:\\Users\\me\\in.txt", ["mine.txt"], ["in.txt"]],
  ["logs", ["a", "b"], ["logs/a", "logs/b"]],
  ["logs/", ["a"], ["logs/a"]],
  ["/var/logs/*.txt", ["a.txt"], ["logs/a.txt"]],
])("files chosen for the missing %s are named for it", (missing, chosen, names) => {
  expect(namesToSupply(missing, chosen)).toEqual(names);
});
