const PROMPT = /^(>>>|\.\.\.)( |$)/;

/** The statements of a `>>>` transcript. Any other script is left as it is. */
function withoutPrompts(script: string): string {
  const lines = script.split("\n");
  const first = lines.find((line) => line.trim() && !line.startsWith("#"));
  if (!first?.startsWith(">>>")) return script;
  const statements = lines.filter((line) => PROMPT.test(line));
  return statements.map((line) => line.replace(PROMPT, "")).join("\n");
}

/** Several scripts as one. Prompts must go, or the engine would take the plain code after them for their output. */
export function joinScripts(scripts: string[]): string {
  const present = scripts.filter((script) => script.trim());
  return present.length === 1 ? present[0] : present.map((script) => withoutPrompts(script).trimEnd()).join("\n\n");
}
