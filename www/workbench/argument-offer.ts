// A spark-submit script stops at once without its arguments, and nothing in its own message says where they go.
import { css, html, nothing, type TemplateResult } from "lit";
import { splitArguments } from "../files/arguments.ts";
import type { Project } from "../project/project.ts";
import type { RunResult } from "../runtime/types.ts";
import type { FileIntake } from "./file-intake.ts";

/** What indexing or unpacking too short a `sys.argv` raises. */
const SHORTAGE_ERRORS = ["IndexError", "ValueError"];

export const argumentOfferStyles = css`
  .hint form { display: flex; gap: 6px; margin: 6px 0 4px; }
  .hint input { flex: 1; min-width: 0; padding: 0 8px; border: 1px solid var(--control-line); border-radius: 7px; background: var(--surface); color: var(--text); font: 13px var(--mono); }
`;

function lacksArguments({ code, argv }: Project, { trace, error }: RunResult): boolean {
  if (argv.length > 0 || trace.jobs.length > 0 || (error && !SHORTAGE_ERRORS.includes(error.type))) return false;
  return /\b(argv|argparse)\b/.test(code);
}

export function drawArgumentOffer(
  project: Project,
  result: RunResult,
  intake: FileIntake,
): TemplateResult | typeof nothing {
  if (!lacksArguments(project, result)) return nothing;
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const typed = new FormData(event.target as HTMLFormElement).get("arguments") as string;
    intake.setArguments(splitArguments(typed));
  };
  return html`<div class="hint" role="note" aria-label="Hint">
    <p><b>Hint:</b> This program reads command-line arguments, and was given none. The Files tab keeps what you type here.</p>
    <form @submit=${submit}>
      <input name="arguments" aria-label="Command line" placeholder="data.txt 10" required spellcheck="false"
        autocapitalize="off" autocomplete="off" />
      <button>Use these</button>
    </form>
  </div>`;
}
