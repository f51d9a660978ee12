import { expect, test } from "vitest";
import { printed } from "../../tests/engine.ts";
import { projectOf } from "../project/project.ts";
import { exportProject } from "./export.ts";

test.each([`a"); print("ran") #.txt`, `a'''""".txt`, "a\nprint('ran')\n.txt"])(
  "the file name %j stays a string where Export writes it",
  (name) => {
    const files = { [name]: new TextEncoder().encode("mine") };
    const code = `where = ${JSON.stringify(`/home/me/${name}`)}\nprint(open(where).read(), where == ${JSON.stringify(name)})`;
    const [script] = exportProject(projectOf(code, { files }), { text: code, echoedLines: [] }, "script").cells;
    expect(printed(script, { files })).toBe("mine True\n");
  },
);
