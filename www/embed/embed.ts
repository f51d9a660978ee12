// A loaded embed: keeps a workbench in step with the element's markup, and speaks for it to the page.
import type { StepChange } from "../player/player.ts";
import { encodeLink } from "../project/link.ts";
import { type Project, projectOf } from "../project/project.ts";
import { DEFAULT_CORES } from "../runtime/limits.ts";
import type { RunResult } from "../runtime/types.ts";
import type { Workbench } from "../workbench/workbench.ts";
import { PLACE_ATTRIBUTES } from "./attribute-names.ts";
import { Autoplay } from "./autoplay.ts";
import { OpenRuns } from "./open-runs.ts";
import { authoredProgram, lessonProgram, type Program } from "./program.ts";
import { joinScripts } from "./scripts.ts";
import { checkHasBoard, seek, setupJobs } from "./seeking.ts";
import {
  EARLIER_BLOCK_FAILED,
  failedInSetup,
  type Inheritance,
  inheritanceOf,
  type Member,
  members,
  tellLaterBlocks,
  withInheritedFiles,
} from "./session.ts";
import { type Look, readLook, readTarget } from "./settings.ts";
import { Shell } from "./shell.ts";
import { playgroundAddress } from "./site-address.ts";
import type { PlaygroundEvents, SeekTarget } from "./types.ts";

/** Shows a fault, or with null takes it away. */
type Report = (message: string | null) => void;

export class Embed implements Member {
  readonly #host: HTMLElement;
  readonly #report: Report;
  readonly #shell: Shell;
  readonly #workbench: Workbench;
  readonly #autoplay: Autoplay;
  readonly #runs = new OpenRuns();

  #look: Look = readLook(() => null);
  #startAt: SeekTarget | undefined;
  #authored: Program | undefined;
  /** The author's program, unless the reader has gone on to another lesson. */
  #program: Program | undefined;
  #inherited: Inheritance = { setup: "", files: {} };

  #refreshed: Promise<unknown> = Promise.resolve();
  #hasBegun = false;
  /** Whether the open program has yet to finish a run, and so to go to its starting step. */
  #isFresh = true;
  /** What the last run was given. */
  #ran = { code: "", setup: "" };

  constructor(host: HTMLElement, root: ShadowRoot, report: Report) {
    this.#host = host;
    this.#report = report;
    this.#shell = new Shell(root);
    this.#workbench = this.#shell.workbench;
    this.#autoplay = new Autoplay(host, () => this.#workbench.play());
    members.set(host, this);
    // A framework may keep the element from page to page, and only change its content.
    new MutationObserver(() => this.refreshSoon()).observe(host, {
      childList: true,
      characterData: true,
      subtree: true,
    });
    const on = <Detail>(type: string, handle: (detail: Detail) => unknown): void =>
      this.#workbench.addEventListener(type, (event) => handle((event as CustomEvent<Detail>).detail));
    on("project-change", () => this.#edited());
    on("run-start", () => this.#runStarted());
    on("run-end", (result: RunResult | null) => this.#runEnded(result));
    on("step-change", (change: StepChange) => this.#stepped(change));
    on("navigate", (id: string) => this.#reporting(() => this.#openLesson(id)).catch(Boolean));
  }

  get edited(): Project | undefined {
    return this.#program && this.#workbench.project;
  }

  get result(): RunResult | null {
    return this.#workbench.result;
  }

  /** Resolves once the workbench agrees with the markup. */
  ready(): Promise<void> {
    const refreshed = this.#refreshed.then(() => this.#reporting(() => this.#refresh()));
    this.#refreshed = refreshed.catch(() => this.#shell.show(false));
    return refreshed;
  }

  refreshSoon(): void {
    this.ready().catch(Boolean);
  }

  /** The embed has neared the viewport. */
  async begin(): Promise<void> {
    this.#hasBegun = true;
    await this.ready();
    if (this.#isFresh && this.#runs.isEmpty) this.#runUnasked();
  }

  async run(): Promise<RunResult | null> {
    this.#hasBegun = true;
    return this.#workbench.run();
  }

  async reset(): Promise<void> {
    // A new panel takes the lesson back to its first part.
    this.#workbench.lesson = undefined;
    if (this.#host.isConnected) await this.#workbench.updateComplete;
    if (this.#authored) this.#open(this.#authored);
    await this.#runs.untilEmpty();
  }

  async followSession({ run }: { run: boolean }): Promise<void> {
    const before = this.#inherited;
    const inherited = await inheritanceOf(this.#host).catch(() => before);
    if (!this.#program) return;
    this.#inherit(inherited, this.#program);
    const files = withInheritedFiles(this.#workbench.project.files, before, inherited);
    if (files) this.#workbench.change({ files });
    else if (run && this.#ran.setup !== this.#workbench.setup && !this.#isFresh) this.#runUnasked();
  }

  setCode(code: string): void {
    if (typeof code !== "string") throw new TypeError("setCode needs a string.");
    this.#workbench.change({ code });
  }

  stop(): void {
    this.#workbench.stop();
  }

  pause(): void {
    this.#autoplay.cancel();
    this.#workbench.pause();
  }

  /** Takes attributes' text as well as numbers. */
  async seek(place: SeekTarget | Record<string, string>): Promise<void> {
    const given = new Map(Object.entries(place ?? {}).filter(([, value]) => value !== undefined));
    const target = readTarget((name) => (given.has(name) ? String(given.get(name)) : null));
    if (!target || [...given.keys()].some((name) => !PLACE_ATTRIBUTES.includes(name))) {
      throw new TypeError(`seek needs an object with some of ${PLACE_ATTRIBUTES.join(", ")}.`);
    }
    await this.#onBoard(() => seek(this.#workbench, target));
  }

  followLink(place: Record<string, string>): void {
    this.ready()
      .then(() => this.#reporting(() => this.seek(place)))
      .catch(Boolean);
  }

  async stepBy(direction: 1 | -1): Promise<void> {
    if (direction !== 1 && direction !== -1) throw new TypeError("stepBy needs 1 or -1.");
    await this.#onBoard(() => this.#workbench.stepBy(direction));
  }

  play(): Promise<void> {
    return this.#onBoard(() => this.#workbench.play());
  }

  async #refresh(): Promise<void> {
    const attribute = (name: string): string | null => this.#host.getAttribute(name);
    const [look, startAt] = [readLook(attribute), readTarget(attribute)];
    const [authored, inherited] = await Promise.all([authoredProgram(this.#host), inheritanceOf(this.#host)]);
    const [isFirst, hasMoved] = [!this.#authored, JSON.stringify(startAt) !== JSON.stringify(this.#startAt)];
    this.#look = look;
    this.#startAt = startAt;
    this.#dress();
    if (this.#shell.show(true)) this.#report(null);
    if (authored !== this.#authored) {
      const keepsEdits = authored.code === this.#authored?.code && this.#program === this.#authored;
      this.#authored = authored;
      this.#inherited = inherited;
      this.#open(authored, keepsEdits ? this.#workbench.project.code : authored.code);
    } else {
      await this.followSession({ run: false });
      if (hasMoved && !this.#isFresh) this.#goToStart();
    }
    if (isFirst) this.#emit("rdd-ready", null);
  }

  #dress(): void {
    const look = this.#look;
    this.#shell.dress(look, {
      reset: () => this.reset(),
      playground: look.playground ?? playgroundAddress(),
      fragment: ({ isFollowed }) => this.#fragment(isFollowed),
      hasTabs: look.view === "builder" || Object.keys(this.#workbench.project.files).length > 0,
      continuesSession: this.#inherited.setup !== "",
    });
  }

  #inherit(inherited: Inheritance, program: Program): void {
    this.#inherited = inherited;
    this.#workbench.setup = joinScripts([inherited.setup, program.setup]);
    this.#workbench.seed = inherited.seed === undefined ? undefined : (program.seed ?? inherited.seed);
  }

  #open(program: Program, code = program.code): void {
    const inherited = this.#inherited;
    const isFirst = !this.#program;
    const project = projectOf(code, {
      cores: program.cores ?? inherited.cores ?? DEFAULT_CORES,
      argv: program.argv ?? inherited.argv ?? [],
      files: { ...inherited.files, ...program.files },
      seed: program.seed,
      losses: program.losses,
    });
    this.#program = program;
    this.#isFresh = true;
    this.#inherit(inherited, program);
    this.#workbench.lesson = program.lesson;
    // One name for each program, so that undo takes a reset back.
    this.#workbench.open(project, { name: program.code });
    if (isFirst) this.#dress();
    else this.#edited();
    this.#runUnasked();
  }

  #runUnasked(): void {
    if (this.#hasBegun && this.#host.isConnected && !this.#look.isManual) void this.#workbench.run();
  }

  async #openLesson(id: string): Promise<void> {
    this.#open(await lessonProgram(id));
  }

  /** Does something with the board of the code as it stands, running that first if need be. */
  async #onBoard(act: () => void): Promise<void> {
    const isStale = this.#ran.code !== this.#workbench.project.code || this.#ran.setup !== this.#workbench.setup;
    if (isStale || (this.#runs.isEmpty && !this.result)) void this.run();
    await this.#runs.untilEmpty();
    this.#autoplay.cancel();
    checkHasBoard(this.#workbench);
    act();
  }

  #edited(): void {
    if (!this.#program) return;
    this.#dress();
    this.#emit("rdd-edit", { code: this.#workbench.project.code });
    void tellLaterBlocks(this.#host, { run: false });
  }

  #runStarted(): void {
    this.#runs.add();
    this.#ran = { code: this.#workbench.project.code, setup: this.#workbench.setup };
    this.#report(null);
    this.#workbench.notices.dismiss("session");
    this.#emit("rdd-run-start", { code: this.#ran.code });
  }

  #runEnded(result: RunResult | null): void {
    if (result && this.#isFresh) {
      this.#isFresh = false;
      if (!result.error && this.#workbench.project.code === this.#program?.code) this.#goToStart();
      if (this.#look.autoplay) this.#autoplay.arm();
    }
    if (this.#inherited.setup && !this.#program?.setup && failedInSetup(result)) {
      this.#workbench.notices.show("session", { text: EARLIER_BLOCK_FAILED });
    }
    this.#emit("rdd-run-end", { result });
    if (result && !result.error) void tellLaterBlocks(this.#host, { run: true });
    this.#runs.remove();
  }

  #goToStart(): void {
    const target = this.#program === this.#authored && this.#look.view !== "code" && this.#startAt;
    if (target) this.#reporting(() => seek(this.#workbench, target)).catch(Boolean);
  }

  #stepped({ place, stepCount, text }: StepChange): void {
    this.#emit("rdd-step", { job: place.job - setupJobs(this.#workbench), step: place.step + 1, stepCount, text });
  }

  /** The full playground has no hidden code, so the set-up goes in front of the program. */
  #fragment(isFollowed: boolean): string | null {
    const { project, place, setup } = this.#workbench;
    try {
      return encodeLink({ ...project, code: joinScripts([setup, project.code]) }, place);
    } catch (error) {
      if (isFollowed) this.#report(`This cannot be opened in the playground. ${(error as Error).message}`);
      return null;
    }
  }

  async #reporting(work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.#report((error as Error).message);
      throw error;
    }
  }

  #emit<Name extends keyof PlaygroundEvents>(name: Name, detail: PlaygroundEvents[Name]): void {
    this.#host.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
  }
}
