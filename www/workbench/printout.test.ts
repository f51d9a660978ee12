import fc from "fast-check";
import { expect, test } from "vitest";
import { Printout } from "./printout.ts";

const write = fc.record({
  stream: fc.constantFrom("stdout", "stderr"),
  text: fc
    .tuple(fc.string({ minLength: 1 }), fc.constantFrom(1, 1, 1, 9000))
    .map(([text, times]) => text.repeat(times)),
});

test("the end of the output is shown, the rest is counted, and all of it is kept", async () => {
  const check = async (writes) => {
    const printout = new Printout();
    for (const { stream, text } of writes) printout.add(stream, text);
    const all = writes.map(({ text }) => text).join("");
    expect(
      printout
        .tail()
        .pieces.map(({ text }) => text)
        .join(""),
    ).toBe(all.slice(-50_000));
    expect(printout.tail().hidden).toBe(Math.max(0, all.length - 50_000));
    expect(await printout.toBlob().text()).toBe(all);
  };
  await fc.assert(fc.asyncProperty(fc.array(write), check), { seed: 1, numRuns: 50 });
});

test("less is shown of text that needs other fonts", () => {
  const printout = new Printout();
  printout.add("stdout", "日本".repeat(4000));
  expect(printout.tail()).toEqual({ pieces: [{ stream: "stdout", text: "日本".repeat(2500) }], hidden: 3000 });
});

test("streams that take turns are shown as their last 500 pieces", async () => {
  const printout = new Printout();
  for (let turn = 0; turn < 2500; turn += 1) printout.add(turn % 2 ? "stderr" : "stdout", `${turn % 10}`);
  const { pieces, hidden } = printout.tail();
  expect([pieces.length, hidden]).toEqual([500, 2000]);
  expect(pieces.at(-1)).toEqual({ stream: "stderr", text: "9" });
  expect(await printout.toBlob().text()).toBe("0123456789".repeat(250));
});
