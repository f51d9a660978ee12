// Finds the given file that the engine reads for a path. The rules are those of crate/python/src/paths.rs.

const PROGRAM_FOLDER = "playground";
/** In "C:\temp\new.txt" Python has read two escapes that the author meant as separators. */
const MISREAD: Record<string, string> = {
  "\x07": "a",
  "\b": "b",
  "\f": "f",
  "\n": "n",
  "\r": "r",
  "\t": "t",
  "\v": "v",
};

export interface Location {
  /** From the program's folder, or else from the root. */
  parts: string[];
  isOutside: boolean;
}

function withoutMachine(written: string): string {
  const path = written.replace(/^(file:(\/\/)?|hdfs:\/\/[^/]*|[a-z\d]{2,}:(?=\/))/i, "");
  const fromDrive = /^\/*[a-z]:([^ -~]|[/\\])/i.test(path) ? path.slice(path.indexOf(":") + 1) : undefined;
  const mended = fromDrive && Array.from(fromDrive, (letter) => (MISREAD[letter] ? `/${MISREAD[letter]}` : letter));
  return (mended ? mended.join("") : path).replaceAll("\\", "/");
}

export function locate(written: string): Location {
  const path = withoutMachine(written);
  const parts = path.startsWith("/") ? [] : [PROGRAM_FOLDER];
  for (const part of path.split("/")) {
    if (part === "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  const isOutside = parts[0] !== PROGRAM_FOLDER;
  return { parts: isOutside ? parts : parts.slice(1), isOutside };
}

/** The files that a path or a Hadoop glob names, itself or through their folder. */
export function filesAt(glob: string, names: string[]): string[] {
  const pattern = glob.replace(/\[[^\]/]+\]|\{[^}]*\}|\W/gu, (token) => {
    const quote = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
    if (token === "*" || token === "?") return token === "*" ? "[^/]*" : "[^/]";
    if (/^\[./.test(token)) return "[^/]";
    return /^\{./.test(token) ? `(${token.slice(1, -1).split(",").map(quote).join("|")})` : quote(token);
  });
  const matcher = new RegExp(`^${pattern}(/|$)`, "u");
  return names.filter((name) => matcher.test(name));
}

/** Where the program's folder has what the path asks for: at the path, at one of its tails, or one folder down. */
export function findGiven({ parts, isOutside }: Location, names: string[]): string | undefined {
  const exists = (path: string): boolean => filesAt(path, names).length > 0;
  const tails = parts.map((_, index) => parts.slice(index).join("/")).filter((tail) => tail !== "*");
  if (!isOutside) {
    if (exists(parts.join("/"))) return parts.join("/");
    return exists(parts.slice(0, -1).join("/")) ? undefined : tails.find(exists);
  }
  const folders =
    parts.at(-1) === "*" ? [] : names.filter((name) => name.includes("/")).map((name) => name.split("/")[0]);
  return [...tails, ...[...new Set(folders)].sort().map((folder) => `${folder}/${parts.at(-1)}`)].find(exists);
}
