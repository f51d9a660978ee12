// Programs laid out in the many ways that people write them, each with the cards that it should give.
import fc from "fast-check";

const SOURCES = [
  ["parallelize", "[3, 1, 4, 1, 5], 2"],
  ["parallelize", "range(7), numSlices=3"],
  ["parallelize", "[\n    1,  # in the list\n    2,\n], 2"],
  ["range", "6"],
];

const STEPS = [
  ["map", "lambda x: x + 1"],
  ["map", "double"],
  ["map", 'lambda x: x + len("# no comment) .count()")'],
  ["map", 'lambda x: x + len("""two\n  lines\n\n""")'],
  ["filter", "\n    # among the arguments\n    lambda x: x != 4\n"],
  ["filter", "lambda x: x \\\n > 0"],
  ["flatMap", "lambda é: [é, len('😀')]"],
  ["map", "lambda x: int(x * 2.)"],
  ["distinct", ""],
  ["sortBy", "lambda x: -x, ascending=False"],
  ["coalesce", "*[1]"],
];

const ACTIONS = [
  ["collect", ""],
  ["take", "2"],
  ["fold", "\n    0,  # neutral\n    lambda a, b: a + b,\n"],
];

/** Each holds a chain that ends in an action. */
const USES = [
  (chain) => `print(${chain})`,
  (chain) => `print("got", ${chain})`,
  (chain) => `answer = ${chain}`,
  (chain) => `print(repr(${chain})[:40])`,
  (chain) => `for item in [0] * len(str(${chain})):\n    # in the loop\n    print(item)`,
];

const CODE = [
  "import math",
  "limit = 3  # beside code",
  "def unused(rdd):\n    # in a function\n    return rdd.map(str).collect()",
  'text = """\n# rdd.collect()\nrdd = sc.range(1)\n"""',
  "if True: pass",
  "a = 1; b = 2",
];

const comment = fc.constantFrom("# why", "#tight", "# why (so)", "# .unknown(x)", '# it\'s "so"', "# naïve 😀", "#");
const perhaps = (arbitrary) => fc.option(arbitrary, { freq: 2 });
const callOf = (choices) =>
  fc.record({
    call: fc.constantFrom(...choices),
    above: perhaps(comment),
    beside: perhaps(comment),
    isCut: fc.boolean(),
  });

const pipeline = fc.record({
  source: callOf(SOURCES),
  steps: fc.array(callOf(STEPS), { maxLength: 5 }),
  action: fc.option(callOf(ACTIONS)),
  use: fc.constantFrom(...USES),
  layout: fc.constantFrom("line", "brackets", "backslashes", "wrapped"),
  reusesName: fc.boolean(),
  code: perhaps(fc.constantFrom(...CODE)),
  gap: fc.constantFrom("\n", "\n\n", "\n\n\n"),
});

function writeChain(root, calls, layout) {
  const text = ({ call: [method, args] }) => `.${method}(${args})`;
  if (layout === "line") return root + calls.map(text).join("");
  if (layout === "backslashes") return root + calls.map(text).join(" \\\n  ");
  if (layout === "wrapped") return calls.reduce((inner, call) => `(${inner})${text(call)}`, root);
  const lines = calls.map(
    (call) => `${call.above ? `\n  ${call.above}` : ""}\n  ${text(call)}${call.beside ? ` ${call.beside}` : ""}`,
  );
  return `(${root}${lines.join("")}\n)`;
}

function writePipeline({ source, steps, action, use, layout, reusesName, code, gap }, index) {
  const groups = [[source]];
  for (const call of action ? [...steps, action] : steps) {
    if (call.isCut) groups.push([]);
    groups.at(-1).push(call);
  }
  const nameOf = (position) => (position < 0 ? "sc" : `rdd${index}_${reusesName ? 0 : position}`);
  const statements = groups.map((calls, position) => {
    const chain = writeChain(nameOf(position - 1), calls, layout);
    const statement = calls.at(-1) === action ? use(chain) : `${nameOf(position)} = ${chain}`;
    const [{ above, beside }] = calls;
    return `${above ? `${above}\n` : ""}${statement}${beside ? `  ${beside}` : ""}`;
  });
  return [...(code ? [code] : []), ...statements].join(gap);
}

export const programs = fc.array(pipeline, { minLength: 1, maxLength: 3 }).map((pipelines) => ({
  code: `def double(x):\n    return 2 * x\n${pipelines.map(writePipeline).join("\n")}\n`,
  methods: pipelines.map(({ source, steps, action }) =>
    [source, ...steps, ...(action ? [action] : [])].map(({ call }) => call[0]),
  ),
}));
