import { expect, test } from "vitest";
import { run } from "../../bin/node.js";

// Each text, and the bytes that CPython encodes it to.
const FILES = [
  ["windows-1250", "Łódź była mała\nżółta książka", "a3f3649f206279b361206d61b3610abff3b37461206b7369b9bf6b61"],
  ["windows-1251", "Пчёлы любят клевер\nмёд и воск", "cff7b8ebfb20ebfee1fff220eaebe5e2e5f00aecb8e420e820e2eef1ea"],
  ["koi8-r", "Пчелы любят клевер\nмед и воск", "f0dec5ccd920ccc0c2d1d420cbccc5d7c5d20acdc5c420c920d7cfd3cb"],
  [
    "shift_jis",
    "みつばちは花が好きです\nクローバー",
    "82dd82c282ce82bf82cd89d482aa8d4482ab82c582b70a834e838d815b836f815b",
  ],
  ["euc-kr", "꿀벌은 꽃을 좋아한다\n토끼풀", "b2dcb9fac0ba20b2c9c0bb20c1c1bec6c7d1b4d90ac5e4b3a2c7ae"],
  ["gbk", "蜜蜂喜欢三叶草\n蜂蜜很甜", "c3dbb7e4cfb2bbb6c8fdd2b6b2dd0ab7e4c3dbbadcccf0"],
  [
    "windows-1252",
    "crème brûlée à 6 €\nGrüße aus Köln",
    "6372e86d65206272fb6ce96520e0203620800a4772fcdf6520617573204bf66c6e",
  ],
];

test.each(FILES)("%s reads as its UTF-8 twin does, and the note names it", async (label, text, hex) => {
  const files = { "old.txt": new Uint8Array(Buffer.from(hex, "hex")) };
  const { stdout, stderr } = await run("for line in sc.textFile('old.txt').collect(): print(line)", { files });
  expect(stdout).toBe(`${text}\n`);
  expect(stderr).toContain(`looks like ${label}`);
});
