import { readFileSync } from "node:fs";
import type { Bundle } from "./bundle.ts";

/** The files in tests/formats were written by the release that began each version. Never write them again. */
export function frozen(name: string): Buffer {
  return readFileSync(new URL(`../../tests/formats/${name}`, import.meta.url));
}

/** What each of them holds. */
export const FROZEN_BUNDLE: Required<Bundle> = {
  project: {
    code: "import sys\n# Größe 🌱\nlines = sc.textFile(sys.argv[1])\nprint(lines.count(), sys.argv[2])\nlines.map(len).collect()\n",
    cores: 3,
    argv: ["data/städte.txt", "two words"],
    files: {
      "data/städte.txt": new TextEncoder().encode("Köln\nGraz\nZürich\n"),
      "raw.bin": Uint8Array.of(0, 10, 255),
      empty: new Uint8Array(),
    },
    seed: 4_000_000_000,
    losses: [{ worker: 1, afterStage: 0 }],
  },
  place: { job: 1, step: 2, grain: "operation" },
};
