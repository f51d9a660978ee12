// The learner's program, rewritten to make one call at a time and report what each gives.
import { type Card, hasSource, type Pipeline, type Program, type Statement } from "../program/model.ts";
import { around, namesBoundBy, namesUsedBy } from "../program/names.ts";
import { callText } from "../program/write.ts";
import { quoted } from "../python/literals.ts";
import { namesBoundIn, namesIn } from "../python/syntax.ts";

/** Spark skips a file of this name when it reads a folder. */
export const PROBE = "_preview";
const VALUE = "_card";

export interface Instrumented {
  source: string;
  /** For each line of `source`, the card or code block that it is from. */
  owners: string[];
  /** Those that are left out, because they depend on one that failed. */
  blocked: string[];
}

export interface Progress {
  /** Cards and code blocks to leave out. */
  failed: ReadonlySet<string>;
  /** Cards that need no second look. */
  shown: ReadonlySet<string>;
}

class Writer {
  readonly result: Instrumented = { source: `import ${PROBE}; ${PROBE}.start()\n`, owners: [""], blocked: [] };
  /** Variables whose values never came to be. */
  readonly #lost = new Set<string>();
  readonly #progress: Progress;

  constructor(progress: Progress) {
    this.#progress = progress;
  }

  #write(owner: string, code: string): void {
    this.result.source += `${code}\n`;
    this.result.owners.push(...code.split("\n").map(() => owner));
  }

  /** Writes `code` unless it failed before or lacks something, and says whether it did. */
  attempt(id: string, code: string, names: () => Iterable<string>, hasInput = true): boolean {
    if (this.#progress.failed.has(id)) return false;
    if (!hasInput || (this.#lost.size > 0 && [...names()].some((name) => this.#lost.has(name)))) {
      this.result.blocked.push(id);
      return false;
    }
    this.#write(id, `${PROBE}.begin(${quoted(id)})\n${code}`);
    return true;
  }

  settle(names: Iterable<string>, areMade: boolean): void {
    for (const name of names) {
      if (areMade) this.#lost.delete(name);
      else this.#lost.add(name);
    }
  }

  #card({ id }: Card, expression: string, hasInput: boolean): boolean {
    const isMade = this.attempt(id, `${VALUE} = ${expression}`, () => namesIn(expression), hasInput);
    if (isMade && !this.#progress.shown.has(id)) this.#write(id, `${PROBE}.show(${quoted(id)}, ${VALUE})`);
    return isMade;
  }

  statement({ cards }: Pipeline, statement: Statement): void {
    let expression = `(${statement.root})`;
    let isMade = true;
    let last: Card | undefined;
    for (const card of cards.filter((card) => card.statement === statement)) {
      if (card.call && (card.call.isOff || statement.isOff)) continue;
      isMade = this.#card(card, expression + (card.call ? callText(card.call) : ""), isMade);
      expression = VALUE;
      last = card;
    }
    if (statement.isOff || /^print(\(|$)/.test(statement.opening)) return;
    if (!last && !hasSource(statement)) isMade = !this.#lost.has(statement.root);
    const code = around(statement, expression);
    const lacksNothing =
      this.#lost.size === 0 || ![...namesIn(code)].some((name) => name !== statement.target && this.#lost.has(name));
    if (isMade && lacksNothing) this.#write(last?.id ?? "", code);
    this.settle(statement.target ? [statement.target] : namesBoundIn(code), isMade && lacksNothing);
  }
}

export function instrument(program: Program, progress: Progress): Instrumented {
  const writer = new Writer(progress);
  for (const block of program.blocks) {
    if (block.kind === "pipeline") {
      for (const statement of block.statements) writer.statement(block, statement);
    } else {
      const isMade = writer.attempt(block.id, block.text, () => namesUsedBy(block));
      if (!isMade) writer.settle(namesBoundBy(block), false);
    }
  }
  return writer.result;
}
