import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { FROZEN_BUNDLE, frozen } from "./formats.test-helper.ts";
import { projectOf } from "./project.ts";
import { readProjectFile, writeProjectFile } from "./project-file.ts";

const FROZEN_FILE = frozen("project-v1.rddproject");

const read = (...parts) => readProjectFile(new Blob(parts));
const readBundle = (bundle) => read("RDD Playground project, version 1\n", gzipSync(bundle, { level: 1 }));
const headerWith = (fields) => `${JSON.stringify({ code: "", cores: 4, argv: [], files: [], ...fields })}\n`;

test("the frozen version-1 project file opens, and so does today's of the same project", async () => {
  expect(await read(FROZEN_FILE)).toEqual(FROZEN_BUNDLE);
  expect(await read(await writeProjectFile(FROZEN_BUNDLE))).toEqual(FROZEN_BUNDLE);
});

test("1 MB of source and 100 MB of files come back whole", async () => {
  const large = Buffer.alloc(100_000_000, "a line of the file\n");
  const project = projectOf("é = 1\n".repeat(170_000), { files: { large } });
  const opened = await read(await writeProjectFile({ project }));
  expect(opened.project.code === project.code).toBe(true);
  expect(large.equals(opened.project.files.large)).toBe(true);
});

test("a file cut short or with a changed byte never opens as another project", async () => {
  for (let at = 0; at < FROZEN_FILE.length; at += 3) {
    await expect(read(FROZEN_FILE.subarray(0, at))).rejects.toThrow("damaged");
    const changed = Buffer.from(FROZEN_FILE);
    changed[at] ^= 0x40;
    await read(changed).then(
      (opened) => expect(opened).toEqual(FROZEN_BUNDLE),
      (error) => expect(error.message).toContain("damaged"),
    );
  }
});

test("a newer version and another kind of file each say what they are", async () => {
  await expect(read("RDD Playground project, version 2\nanything")).rejects.toThrow("newer version");
  await expect(read("print(1)\n")).rejects.toThrow("not a project file");
});

test("sizes past the limits are refused from the header alone", async () => {
  await expect(readBundle(headerWith({ files: [["huge", 5e9]] }))).rejects.toThrow("the limit is 200 MB");
  await expect(readBundle(headerWith({ code: "x".repeat(5_000_001) }))).rejects.toThrow("the limit is 5 MB");
  const many = Array.from({ length: 10_001 }, (_, index) => [String(index), 0]);
  await expect(readBundle(headerWith({ files: many }))).rejects.toThrow("more than 10,000 files");
});

test("expansion stops where the contents outgrow the header, or the header its limit", async () => {
  const padded = readBundle(Buffer.concat([Buffer.from(headerWith({})), Buffer.alloc(1_000_000)]));
  await expect(padded).rejects.toMatchObject({ cause: { message: "It holds more than its header states." } });
  await expect(readBundle(Buffer.alloc(41_000_000, "x"))).rejects.toThrow("past the limit of 5 MB");
});
