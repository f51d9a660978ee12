import { expect, test } from "vitest";
import { parseCommand } from "./arguments.ts";

const parse = (line) => parseCommand(line.split(" ").filter(Boolean));

test("options after the file belong to the program", () => {
  expect(parse("run --cores 2 --trace=t.json a.py --cores 9 --help x")).toEqual({
    name: "run",
    file: "a.py",
    arguments: ["--cores", "9", "--help", "x"],
    cores: 2,
    trace: "t.json",
  });
});

test.each([
  ["--help", ["run", "serve", "assets"]],
  ["run --help", ["run"]],
  ["serve -h", ["serve"]],
  ["assets --help", ["assets"]],
])("%s gives help on %j", (line, commands) => {
  expect(parse(line).text.match(/(?<=^rdd-playground )\w+/gm)).toEqual(commands);
});

test.each([
  ["", "give a command"],
  ["walk", 'there is no command "walk"'],
  ["run --cores 2", "run needs a Python file"],
  ["run --cores 0 a.py", '--cores must be a whole number from 1 to 1024, not "0"'],
  ["run --fast a.py", "Unknown option '--fast'"],
  ["assets", "assets needs one folder"],
  ["assets a b", "assets needs one folder"],
  ["serve --port 1e3", "--port must be a whole number"],
])("%j is refused", (line, message) => {
  expect(() => parse(line)).toThrow(message);
});
