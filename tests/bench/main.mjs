// npm run bench [-- OPTIONS] [PART]...
import { main, readArguments, ScriptError } from "../../scripts/shell.mjs";
import { buildSite } from "../../scripts/site.mjs";
import { setUpChromium } from "../../scripts/tools.mjs";
import { PEERS } from "./peers.mjs";
import { record, SCALES, WORKLOADS } from "./workloads.mjs";

const PARTS = ["speed", "scaling", "memory", "cold", "rerun"];

const HELP = `npm run bench -- [OPTIONS] [PART]...

The parts are ${PARTS.join(", ")}. The default is all of them.
  --workloads A,B  some of ${WORKLOADS.join(", ")}
  --peers A,B      some of ${Object.keys(PEERS).join(", ")}; or none
  --scale N        a share of the workloads' records: ${SCALES.join(", ")} (default 1)
  --repeats N      timed runs for each median (default 3)
  --no-build       measure dist/ as it is
  --record         measure nothing, and record the workloads' outputs from PySpark`;

/** @type {(what: string, names: string[] | undefined, known: string[]) => string[]} */
function chosen(what, names, known) {
  const unknown = names?.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new ScriptError(`There is no ${what} "${unknown}". Choose from ${known.join(", ")}.`);
  return names?.length ? [...new Set(names)] : known;
}

main(async () => {
  const [text, flag] = [{ type: "string" }, { type: "boolean" }];
  const options = {
    workloads: text,
    peers: text,
    scale: text,
    repeats: text,
    "no-build": flag,
    record: flag,
    help: flag,
  };
  const { values, positionals } = readArguments({ options, allowPositionals: true });
  if (values.help) return console.log(HELP);
  const settings = {
    parts: chosen("part", positionals, PARTS),
    workloads: chosen("workload", values.workloads?.split(","), WORKLOADS),
    peers: values.peers === "none" ? [] : chosen("peer", values.peers?.split(","), Object.keys(PEERS)),
    scale: Number(chosen("scale", [values.scale ?? "1"], SCALES.map(String))[0]),
    repeats: Number(values.repeats ?? 3),
  };
  if (!Number.isInteger(settings.repeats) || settings.repeats < 1)
    throw new ScriptError("--repeats must be 1 or more.");
  if (values.record) return record(settings.workloads);

  if (!values["no-build"]) buildSite(false);
  setUpChromium();
  if (settings.parts.includes("speed")) for (const peer of settings.peers) PEERS[peer].setUp();
  // This needs the npm packages, which the build installs.
  await (await import("./measure.mjs")).bench(settings);
});
