// How long a learner waits.
import { readCourse } from "../../scripts/course.mjs";
import { MOST_GZIPPED_BYTES, visitCold } from "./cold-page.mjs";
import { inNewBrowser, withEngine } from "./engine.mjs";
import { median, megabytes, printTable } from "./report.mjs";

/** @returns {Promise<import("./report.mjs").Verdict[]>} */
export async function cold({ site, repeats }) {
  const visits = [];
  while (visits.length < repeats) visits.push(await inNewBrowser((browser) => visitCold(browser, site)));
  const seconds = median(visits.map((visit) => visit.seconds));
  const [{ files, bytes }] = visits.toSorted((first, second) => second.bytes - first.bytes);
  const largestFirst = files.toSorted(([, first], [, second]) => second - first);
  printTable(
    ["File", "Gzipped bytes"],
    largestFirst.map(([name, size]) => [name, size.toLocaleString("en")]),
  );
  return [
    ["A cold page's first result: within 0.7 s", `${seconds.toFixed(2)} s`, seconds <= 0.7],
    [`Downloaded by then: at most ${megabytes(MOST_GZIPPED_BYTES)}`, megabytes(bytes), bytes <= MOST_GZIPPED_BYTES],
  ];
}

/** @returns {Promise<import("./report.mjs").Verdict[]>} */
export async function rerun({ site, repeats }) {
  const lessons = await readCourse();
  const timed = [];
  await withEngine(site, 2, async (engine) => {
    for (const lesson of lessons) {
      const runs = await engine.time({ ...lesson, name: lesson.id }, 1 + repeats);
      timed.push({ id: lesson.id, milliseconds: 1000 * median(runs.slice(1).map(({ seconds }) => seconds)) });
    }
  });
  const [slowest] = timed.toSorted((first, second) => second.milliseconds - first.milliseconds);
  const within = (what, milliseconds) => [`${what}: within 30 ms`, `${milliseconds.toFixed(1)} ms`, milliseconds <= 30];
  return [
    within("The median lesson's rerun", median(timed.map(({ milliseconds }) => milliseconds))),
    within(`The slowest, ${slowest.id}`, slowest.milliseconds),
  ];
}
