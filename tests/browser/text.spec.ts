// Markup in the places that page.spec.ts, files.spec.ts and the embeds' tests leave out.
import { expect } from "@playwright/test";
import { encodeLink } from "../../www/project/link.ts";
import { projectOf } from "../../www/project/project.ts";
import { test } from "./playground.ts";

/** Short enough that no view cuts it. */
const MARKUP = "<img src=x>";

const PROGRAM = `import sys
shared = sc.broadcast(sys.argv[1])
pairs = sc.parallelize(["${MARKUP}"] * 4, 2).map(lambda key: (key, shared.value))  # ${MARKUP}
joined = pairs.reduceByKey(lambda a, b: a + b, 2).setName("${MARKUP}").cache()
joined.foreach(print)
pairs.keys().fold("${MARKUP}", lambda a, b: a + b)`;

test("markup from a link stays text in keys, tasks' prints, hints and every view", async ({ playground, page }) => {
  const expectText = async (place) => {
    await expect(place).toContainText(MARKUP);
    await expect(page.locator("img")).toHaveCount(0);
  };
  await page.goto(`./#${encodeLink(projectOf(PROGRAM, { argv: [MARKUP] }))}`);
  await expectText(playground.output.locator(".stderr"));
  await expectText(playground.output.getByRole("note", { name: "Hint" }).first());

  await playground.button("Last step").click();
  await expectText(playground.board);
  const sentences = await page.locator("rdd-player").evaluate(async (player) => {
    const seen = [];
    for (let step = 0; step < player.stepCount; step += 1) {
      player.seek({ step });
      await new Promise(requestAnimationFrame);
      seen.push(player.shadowRoot.querySelector("[role=status]").textContent);
    }
    return seen;
  });
  expect(sentences.filter((text) => /hash/.test(text)).join()).toContain(MARKUP);

  await page.getByRole("tab", { name: "Lineage" }).click();
  await expect(page.locator("rdd-lineage")).toContainText("reduceByKey");
  await expect(page.locator("img")).toHaveCount(0);
  await playground.button("Builder").click();
  await expectText(page.locator("rdd-builder .record").first());
  await playground.button("Export").click();
  await expectText(page.locator("rdd-export"));
});

test("markup in the name of a refused file stays text", async ({ playground, page }) => {
  await playground.button("Files").click();
  await playground.pick("Open a .py or notebook", { [`${MARKUP}.rddproject`]: MARKUP });
  await expect(page.getByRole("alert")).toContainText(`${MARKUP}.rddproject was not opened`);
  await expect(page.locator("img")).toHaveCount(0);
});
