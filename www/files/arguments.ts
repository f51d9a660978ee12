// A program's arguments as one line. Backslashes are plain characters, so that Windows paths survive.

export function splitArguments(line: string): string[] {
  const words = line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

export function joinArguments(argv: string[]): string {
  const quote = (word: string): string => `"${word.replaceAll('"', `"'"'"`)}"`;
  return argv.map((word) => (/^[^\s"']+$/.test(word) ? word : quote(word))).join(" ");
}
