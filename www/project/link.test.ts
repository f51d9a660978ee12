import { randomBytes } from "node:crypto";
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { GRAINS } from "../steps/place.ts";
import { FROZEN_BUNDLE, frozen } from "./formats.test-helper.ts";
import { decodeLink, encodeLink } from "./link.ts";
import { projectOf } from "./project.ts";

const SEEDED = { seed: Number(process.env.FUZZ_SEED ?? 5), numRuns: Number(process.env.FUZZ_RUNS ?? 300) };
const REFUSAL = /^This link (is cut short or damaged|is too large to open|was made by a newer version)/;
const FROZEN_LINK = frozen("link-v1.txt").toString().trim();

const linkOf = (bundle) => `v1.${deflateSync(bundle).toString("base64url")}`;
const headerWith = (fields) => `${JSON.stringify({ code: "", cores: 4, argv: [], files: [], ...fields })}\n`;

const text = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("__proto__", "\ud800", "\n", "\ufeff"));
const id = fc.nat({ max: 2 ** 32 - 1 });
const plain = { noNullPrototype: true };
const projects = fc.record(
  {
    code: text,
    cores: fc.integer({ min: 1, max: 1024 }),
    argv: fc.array(text),
    files: fc.array(fc.tuple(text, fc.uint8Array())).map(Object.fromEntries),
    seed: id,
    losses: fc.array(fc.record({ worker: id, afterStage: id }, plain)),
  },
  { requiredKeys: ["code", "cores", "argv", "files"], ...plain },
);
const places = fc.record(
  { job: id, step: id, grain: fc.constantFrom(...GRAINS), partition: id, together: fc.boolean(), full: fc.boolean() },
  { requiredKeys: ["job", "step"], ...plain },
);

function outcomeOf(fragment) {
  try {
    return decodeLink(fragment);
  } catch (error) {
    expect(error.message).toMatch(REFUSAL);
    return null;
  }
}

test("the frozen version-1 link opens, also with a sentence's punctuation after it", () => {
  expect(decodeLink(FROZEN_LINK)).toEqual(FROZEN_BUNDLE);
  expect(decodeLink(`#${FROZEN_LINK}).`)).toEqual(FROZEN_BUNDLE);
});

test("any project and place come back from a link of plain characters", () => {
  const property = fc.property(projects, places, (project, place) => {
    const link = encodeLink(project, place);
    expect(link).toMatch(/^v1\.[\w-]+$/);
    expect(decodeLink(link)).toEqual({ project, place });
  });
  fc.assert(property, SEEDED);
});

test("a link cut at any length is refused", () => {
  for (let length = 0; length < FROZEN_LINK.length; length += 1) {
    expect(() => decodeLink(FROZEN_LINK.slice(0, length))).toThrow("cut short or damaged");
  }
});

test("a changed, lost or added character never opens another program", () => {
  const at = fc.nat({ max: FROZEN_LINK.length });
  const property = fc.property(at, fc.nat({ max: 2 }), fc.stringMatching(/^[\w-]{0,2}$/), (start, lost, added) => {
    const opened = outcomeOf(FROZEN_LINK.slice(0, start) + added + FROZEN_LINK.slice(start + lost));
    if (opened) expect(opened).toEqual(FROZEN_BUNDLE);
  });
  fc.assert(property, SEEDED);
});

test("noise is refused in words, compressed or not", () => {
  const zlibStart = Buffer.of(0x78, 0x9c);
  const noise = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.uint8Array({ size: "large" }).map((bytes) => `v1.${Buffer.concat([zlibStart, bytes]).toString("base64url")}`),
    fc.json().map((json) => linkOf(`${json}\n`)),
  );
  fc.assert(
    fc.property(noise, (fragment) => outcomeOf(fragment) === null),
    SEEDED,
  );
});

test("whatever a header's field holds, the link is refused or gives a project that can be shared again", () => {
  const field = fc.constantFrom("code", "cores", "argv", "files", "seed", "losses", "place");
  const property = fc.property(field, fc.jsonValue(), (name, value) => {
    const opened = outcomeOf(linkOf(headerWith({ [name]: value })));
    if (opened) expect(decodeLink(encodeLink(opened.project, opened.place))).toEqual(opened);
  });
  fc.assert(property, SEEDED);
});

test.each([
  { code: 1 },
  { cores: 0 },
  { cores: 1025 },
  { argv: [1] },
  { seed: -1 },
  { losses: [null] },
  { files: [["a", 1]] },
  { place: { job: 0, step: 0, grain: "atom" } },
])("a header with %j is refused", (fields) => {
  expect(() => decodeLink(linkOf(headerWith(fields)))).toThrow("damaged");
});

test("a link from a newer version says so", () => {
  expect(() => decodeLink(FROZEN_LINK.replace("v1", "v2"))).toThrow("newer version");
});

test("a megabyte of source fits when it compresses", () => {
  const project = projectOf("total += 1\n".repeat(100_000));
  expect(decodeLink(encodeLink(project)).project.code).toBe(project.code);
});

test("what does not fit is refused with its size", () => {
  expect(() => encodeLink(projectOf("", { files: { noise: randomBytes(60_000) } }))).toThrow(/80,\d{3} characters/);
  expect(() => encodeLink(projectOf("", { files: { zeros: new Uint8Array(8_500_000) } }))).toThrow("at most 8 MB");
});

test("a link that expands past the limit is refused before its end is read", () => {
  const bomb = linkOf(Buffer.alloc(30_000_000));
  // With its end gone, reading it all would report damage instead.
  expect(() => decodeLink(bomb.slice(0, -1000))).toThrow("too large to open");
});
