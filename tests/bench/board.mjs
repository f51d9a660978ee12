// npm run build && node tests/bench/board.mjs
// Times the board on the built page: seeks in a very large job, and frames while lessons play.
import { cpus, loadavg } from "node:os";
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { chromiumFlags, findChromium } from "../../scripts/chromium.mjs";
import { readCourse } from "../../scripts/course.mjs";
import { root } from "../../scripts/folders.mjs";

const SEEKS = 60;
const PLAY_MS = 5000;
const MILLION = `pairs = sc.parallelize(range(1_000_000), 200).map(lambda n: (n % 1000, 1))
pairs.reduceByKey(lambda a, b: a + b).collect()`;
const LESSONS = ["word-count", "aggregate", "joins", "page-rank"];
const SEEK_TARGET_MS = 50;

const quantile = (numbers, share) => numbers.toSorted((a, b) => a - b)[Math.floor(share * (numbers.length - 1))];
const rounded = (number, digits = 1) => Number(number.toFixed(digits));

async function run(page, code) {
  const player = page.locator("rdd-player");
  await player.evaluateAll(([element]) => Object.assign(window, { lastTrace: element?.trace }) && 0);
  await page.getByRole("textbox", { name: "PySpark code" }).press("ControlOrMeta+a");
  await page.keyboard.insertText(code);
  await page.getByRole("button", { name: "Run", exact: true }).click();
  while (await player.evaluate((element) => element.trace === window.lastTrace)) await page.waitForTimeout(100);
  return player;
}

/** In the page. Each time runs from the call until the board's scripts, styles and layout are done. */
async function timeSeeks(player, places) {
  const board = player.shadowRoot.querySelector("rdd-board");
  const time = async (place) => {
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    const started = performance.now();
    player.seek(place);
    await player.updateComplete;
    while (!(await board.updateComplete));
    board.shadowRoot.querySelector(".sheet").getBoundingClientRect();
    return performance.now() - started;
  };
  const times = [];
  for (const place of places) times.push(await time(place));
  return times;
}

/** In the page. The times between frames, with the player at rest or playing. */
async function timeFrames(player, { grain, duration }) {
  player.seek({ grain: grain ?? "record", step: 0 });
  const gaps = [];
  let last = await new Promise(requestAnimationFrame);
  for (const end = last + duration; last < end; ) {
    if (grain) player.play();
    const now = await new Promise(requestAnimationFrame);
    gaps.push(now - last);
    last = now;
  }
  player.pause();
  return gaps;
}

const server = await preview({ configFile: false, root, preview: { host: "127.0.0.1", port: 0 } });
const browser = await chromium.launch({ executablePath: findChromium(), args: chromiumFlags });
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 820 }, serviceWorkers: "block" });
  page.setDefaultTimeout(120_000);
  await page.goto(server.resolvedUrls.local[0]);
  console.log(`${cpus().length} × ${cpus()[0].model}, load ${rounded(loadavg()[0])}, Chromium ${browser.version()}`);

  // The main thread's own CPU time, which other work on the machine disturbs far less than it does the clock.
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const cpuMs = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * metrics.find(({ name }) => name === "TaskDuration").value;
  };

  const seeking = {};
  const player = await run(page, MILLION);
  for (const choices of [
    { grain: "operation" },
    { grain: "partition" },
    { grain: "record" },
    { grain: "record", full: true },
  ]) {
    const [opening] = await player.evaluate(timeSeeks, [{ ...choices, step: 0 }]);
    const steps = await player.evaluate(({ stepCount }) => stepCount);
    // A prime stride lands all over the job, so that most seeks also scroll far.
    const places = Array.from({ length: SEEKS }, (_, seek) => ({ step: ((seek + 1) * 7919) % steps }));
    const before = await cpuMs();
    const times = await player.evaluate(timeSeeks, places);
    const cpu = rounded(((await cpuMs()) - before) / SEEKS);
    const [median, worst] = [0.5, 1].map((share) => rounded(quantile(times, share)));
    const name = `by ${choices.grain}${choices.full ? ", all that was kept" : ""}`;
    seeking[name] = { steps, "open ms": rounded(opening), "median ms": median, "worst ms": worst, "mean CPU ms": cpu };
  }
  console.log(`A million records in 200 partitions, ${SEEKS} seeks each:`);
  console.table(seeking);
  const slowest = Math.max(...Object.values(seeking).map((row) => row["worst ms"]));
  console.log(`Every seek under ${SEEK_TARGET_MS} ms: ${slowest < SEEK_TARGET_MS ? "met" : "MISSED"}`);

  const playing = {};
  const rateOf = (gaps) => (1000 * gaps.length) / gaps.reduce((sum, gap) => sum + gap, 0);
  const course = await readCourse();
  for (const name of LESSONS) {
    await page.goto(new URL(`#lesson/${name}`, page.url()).href);
    const { code } = course.find(({ id }) => id === name);
    await page.getByRole("textbox", { name: "PySpark code" }).getByText(code.trim().split("\n").at(-1)).waitFor();
    await run(page, code);
    const resting = await player.evaluate(timeFrames, { duration: 1000 });
    for (const grain of ["record", "operation"]) {
      const before = await cpuMs();
      const gaps = await player.evaluate(timeFrames, { grain, duration: PLAY_MS });
      playing[`${name}, by ${grain}`] = {
        "frames/s": rounded(rateOf(gaps)),
        "÷ rate at rest": rounded(rateOf(gaps) / rateOf(resting), 2),
        "worst frame ms": rounded(quantile(gaps, 1)),
        "CPU ms a frame": rounded(((await cpuMs()) - before) / gaps.length),
      };
    }
  }
  console.log("Lessons, playing:");
  console.table(playing);
} finally {
  await browser.close();
  await server.close();
}
