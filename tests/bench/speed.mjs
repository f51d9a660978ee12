// The workloads on the playground and on its peers.
import { timeEngine } from "./engine.mjs";
import { PEERS, timePeer } from "./peers.mjs";
import { checkOutputs, geometricMean, median, megabytes, printTable, times } from "./report.mjs";
import { workload } from "./workloads.mjs";

async function measure(contender, program, { site, repeats }) {
  if (typeof contender === "number") return timeEngine(site, contender, program, repeats);
  const { seconds, outputs, ...rest } = await timePeer(contender, program.code, 1 + repeats);
  checkOutputs(PEERS[contender].title, program, outputs);
  return { ...rest, seconds: median(seconds.slice(1)) };
}

/** @returns {Promise<import("./report.mjs").Verdict[]>} */
export async function speed(settings) {
  const { workloads, peers, scale } = settings;
  /** Numbers of threads, and peers' names, each with a measurement for each workload. */
  const results = new Map([2, 1, ...peers].map((contender) => [contender, []]));
  // Workload by workload, so that the two sides of a ratio are measured close together.
  for (const name of workloads) {
    console.log(name);
    for (const [contender, row] of results) row.push(await measure(contender, workload(name, scale), settings));
  }

  const title = (contender) => PEERS[contender]?.title ?? `Playground, ${contender} thread${contender > 1 ? "s" : ""}`;
  const rows = (contenders, cells) => contenders.map((contender) => [title(contender), ...cells(contender)]);
  const each = (cell) => (contender) => results.get(contender).map(cell);
  const ratios = (contender) =>
    results.get(contender).map(({ seconds }, index) => seconds / results.get(2)[index].seconds);
  const all = [...results.keys()];
  printTable(
    ["Seconds", ...workloads],
    rows(
      all,
      each(({ seconds }) => seconds.toFixed(3)),
    ),
  );
  printTable(
    ["Time over that of 2 threads", ...workloads, "geometric mean"],
    rows(all.slice(1), (contender) => [...ratios(contender), geometricMean(ratios(contender))].map(times)),
  );
  printTable(
    ["Processes' peak memory", ...workloads],
    rows(
      all,
      each(({ processBytes }) => megabytes(processBytes)),
    ),
  );
  printTable(
    ["Engine's peak memory", ...workloads],
    rows(
      [2, 1],
      each(({ engineBytes }) => megabytes(engineBytes)),
    ),
  );
  for (const peer of peers) console.log(`${title(peer)}: ${results.get(peer)[0].version}`);

  const atLeast = (least, what, ratio) => [`${what}: at least ${least}×`, times(ratio), ratio >= least];
  return [
    peers.includes("pysparkling") &&
      atLeast(2, "Least lead over native pysparkling", Math.min(...ratios("pysparkling"))),
    peers.includes("pyspark") && atLeast(8, "Mean lead over PySpark", geometricMean(ratios("pyspark"))),
    workloads.includes("aggregate") &&
      atLeast(1.6, "2 threads' lead on aggregate", ratios(1)[workloads.indexOf("aggregate")]),
    atLeast(1, "2 threads' least lead", Math.min(...ratios(1))),
  ].filter(Boolean);
}
