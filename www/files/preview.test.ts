import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { convertToUtf8 } from "./encodings.ts";
import { previewOf } from "./preview.ts";

const TEXT = "Köln;3\nGraz;5\n";

test.each([
  ["utf-8", Buffer.from(`\ufeff${TEXT}`)],
  ["utf-16le", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["utf-16be", Buffer.from(TEXT, "utf16le").swap16()],
  ["legacy", Buffer.from(TEXT, "latin1")],
])("%s shows as the clean text, also inside a gzip file", (form, bytes) => {
  expect(previewOf(bytes)).toEqual({ form, text: TEXT, isCompressed: false, isWhole: true });
  expect(previewOf(gzipSync(bytes))).toEqual({ form, text: TEXT, isCompressed: true, isWhole: true });
});

test("a long file is cut between characters", () => {
  const long = Buffer.from("日本語の文章 ".repeat(500_000));
  for (const file of [long, gzipSync(long)]) {
    expect(previewOf(file)).toMatchObject({ form: "utf-8", isWhole: false, text: long.toString("utf8", 0, 20_000) });
  }
  expect(previewOf(Buffer.from("日".repeat(10_000))).text).toBe("日".repeat(6666));
});

test("a long legacy file shows the first line whose letters depend on the code page", () => {
  const bytes = Buffer.concat([Buffer.from("plain\n".repeat(9000)), Buffer.from("cff0e8e2e5f2", "hex")]);
  expect(previewOf(bytes, "windows-1251")).toMatchObject({ text: "Привет", isWhole: false });
});

test("a picture and a damaged gzip file are not shown as text", () => {
  expect(previewOf(Buffer.from("89504e470d0a1a0a0000000d49484452", "hex")).form).toBe("binary");
  expect(previewOf(gzipSync(TEXT).subarray(0, 14)).form).toBe("binary");
});

test("converting refuses bytes that the code page lacks", () => {
  expect(Buffer.from(convertToUtf8(Buffer.from("93fa967b", "hex"), "shift_jis")).toString()).toBe("日本");
  expect(() => convertToUtf8(Buffer.from("93fa96", "hex"), "shift_jis")).toThrow("left as it is");
});
