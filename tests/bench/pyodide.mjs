// Does in Pyodide, under Node, what scripts/time_peer.py does in CPython.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [folder, timer, runs, code] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(folder, "node_modules/pyodide/pyodide.mjs")).href);
const pyodide = await loadPyodide({ env: { PYTHONPATH: "/peers", PYTHONDONTWRITEBYTECODE: "1" } });
pyodide.mountNodeFS("/peers", join(folder, "python"));
pyodide.runPython("import importlib; importlib.invalidate_caches()");
pyodide.FS.writeFile("time_peer.py", readFileSync(timer));
console.log(pyodide.pyimport("time_peer").time_runs("pysparkling", Number(runs), code));
process.stdin.resume();
