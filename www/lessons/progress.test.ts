import { expect, test } from "vitest";
import { Progress } from "./progress.ts";
// Frozen: learners' browsers hold this form, so every later version must read it.
import version1 from "./progress-v1.fixture.json";

function storeOf(items = {}) {
  return {
    items,
    isFull: false,
    getItem: (key) => items[key] ?? null,
    removeItem: (key) => delete items[key],
    setItem(key, value) {
      if (this.isFull) throw new DOMException("Full", "QuotaExceededError");
      items[key] = value;
    },
  };
}

test("it reads version 1", () => {
  const progress = new Progress(() => storeOf({ ...version1 }));
  const done = (id) => [progress.has(id, "predicted"), progress.has(id, "solved")];
  expect(["partitions", "word-count", "joins"].map(done)).toEqual([
    [true, true],
    [true, false],
    [false, false],
  ]);
});

test("two tabs write version 1 between them, and each sees all of it", () => {
  const store = storeOf();
  const [one, other] = [new Progress(() => store), new Progress(() => store)];
  one.add("partitions", "predicted");
  other.add("word-count", "predicted");
  other.add("partitions", "solved");
  expect(store.items).toEqual(version1);
  expect([one.has("partitions", "solved"), other.has("partitions", "predicted")]).toEqual([true, true]);
});

test("a full store keeps what it had, and gets the rest once it has room", () => {
  const store = storeOf({ ...version1 });
  const progress = new Progress(() => store);
  store.isFull = true;
  progress.add("joins", "solved");
  expect([progress.has("joins", "solved"), progress.hasUnsaved]).toEqual([true, true]);
  expect(store.items).toEqual(version1);
  store.isFull = false;
  progress.save();
  expect([new Progress(() => store).has("joins", "solved"), progress.hasUnsaved]).toEqual([true, false]);
});

test("with storage blocked, progress lasts in memory and is known to be unsaved", () => {
  const progress = new Progress(() => {
    throw new DOMException("Denied", "SecurityError");
  });
  expect(progress.has("joins", "solved")).toBe(false);
  progress.add("joins", "solved");
  expect([progress.has("joins", "solved"), progress.hasUnsaved]).toEqual([true, true]);
});

test("an embed's progress, which has no store, has nothing to warn of", () => {
  const progress = new Progress();
  progress.add("joins", "solved");
  expect([progress.has("joins", "solved"), progress.hasUnsaved]).toEqual([true, false]);
});

test("a fact removed in one tab is gone from the tab that added it, and the others stay", () => {
  const store = storeOf();
  const [one, other] = [new Progress(() => store), new Progress(() => store)];
  one.add("joins", "predicted");
  one.add("joins", "solved");
  other.remove("joins", "solved");
  expect(one.factsOf(["partitions", "joins"])).toEqual([["joins", "predicted"]]);
});
