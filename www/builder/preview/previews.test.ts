import { readFileSync } from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { previewsOf, spotIn } from "../../../tests/builder/cards.ts";
import { run } from "../../../tests/engine.ts";
import { readProgram } from "../program/read.ts";
import { Previewer } from "./previewer.ts";

const listed = ({ partitions }) =>
  `[${partitions.map(({ chips }) => `[${chips.map(({ text }) => text).join(", ")}]`).join(", ")}]`;
const kinds = async (code: string, options = {}) =>
  Object.fromEntries([...(await previewsOf(code, options))].map(([id, { kind }]) => [id, kind]));

test("each card has the records that PySpark has there, by partition", async () => {
  const recorded = new URL("../../../tests/builder/partitions", import.meta.url).pathname;
  const code = readFileSync(`${recorded}.py`, "utf8");
  const previews = [...(await previewsOf(code)).values()];
  expect(`${previews.map(listed).join("\n")}\n`).toBe(readFileSync(`${recorded}.out`, "utf8"));
});

test("an error stays on its card, and spoils only what depends on it", async () => {
  const code =
    "a = sc.range(3).map(lambda n: 1 / n).map(str)\nsize = a.count() + a.count()\nsc.range(size).count()\nsc.range(2).count()\n";
  expect(await kinds(code)).toEqual({
    "0.0": "records",
    0.1: "error",
    0.2: "blocked",
    "code 1": "blocked",
    "1.0": "blocked",
    1.1: "blocked",
    "2.0": "records",
    2.1: "value",
  });
  expect((await previewsOf(code)).get("0.1")).toMatchObject({
    type: "ZeroDivisionError",
    hint: "It happened in partition 1, at the record 0.",
  });
});

test.each([
  ["a card", "sc.range(3).map(lambda n, n: 1)\n", "0.1"],
  ["code", "sc.range(3)\nprint 'old'\n", "code 1"],
])("a syntax error in %s leaves the cards before it their previews", async (_, code, id) => {
  expect(await kinds(code)).toEqual({ "0.0": "records", [id]: "error" });
});

test("an endless partition is read only at its start", async () => {
  const previews = await previewsOf(
    "import itertools\nsc.range(1, numSlices=50).mapPartitions(lambda _: itertools.count())\n",
  );
  expect(previews.get("0.1")).toMatchObject({ total: 50, partitions: Array(8).fill({ count: 1000, isCut: true }) });
});

test("prints, results in variables and cards that are off do not disturb it", async () => {
  const code = `print("\\x1e{\\"kind\\": 1", end="")
r = (
    sc.range(4)
    # .map(broken)
)
printed_total = int(r.sum())
# print(r.count())
r.map(lambda n: printed_total).first()
`;
  const previews = await previewsOf(code);
  expect([...previews.keys()]).toEqual(["0.0", "0.2", "0.4", "0.5"]);
  expect(previews.get("0.5").text).toBe("6");
});

test("the set-up's RDDs have previews", async () => {
  expect(listed((await previewsOf("given.count()", { setup: "given = sc.parallelize([7], 1)" })).get("0.0"))).toBe(
    "[[7]]",
  );
});

describe("while typing", () => {
  afterEach(() => vi.useRealTimers());
  const program = (size: number) => readProgram(`sc.range(${size}).count()`);

  test("only the latest program runs, and the old preview stands until then", async () => {
    vi.useFakeTimers();
    const counting = vi.fn(run);
    const previewer = new Previewer(counting, () => {});
    previewer.request({ program: program(1) });
    await vi.advanceTimersByTimeAsync(100);
    for (let size = 2; size <= 20; size += 1) {
      previewer.request({ program: program(size) });
      await vi.advanceTimersByTimeAsync(50);
    }
    expect(previewer.fresh("0.1")).toBeUndefined();
    expect(previewer.latest(spotIn("sc.range(20).count()", "count").card).text).toBe("1");
    await vi.advanceTimersByTimeAsync(100);
    expect(previewer.fresh("0.1").text).toBe("20");
    expect(counting).toHaveBeenCalledTimes(2);
  });

  test("a preview that waits behind another run is withdrawn", async () => {
    vi.useFakeTimers();
    const signals = [];
    const waiting = (_, { signal }) => {
      signals.push(signal);
      return new Promise((_, reject) => signal.addEventListener("abort", reject));
    };
    const previewer = new Previewer(waiting, () => {});
    for (const size of [1, 2, 3]) {
      previewer.request({ program: program(size) });
      await vi.advanceTimersByTimeAsync(10_000);
    }
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, true, false]);
    expect(previewer.fault).toBeNull();
  });

  test("an engine that cannot load is reported", async () => {
    const previewer = new Previewer(
      () => Promise.reject(new Error("offline")),
      () => {},
    );
    previewer.request({ program: program(1) });
    await vi.waitFor(() => expect(previewer.fault).toBe("offline"), { timeout: 10_000 });
  });
});
