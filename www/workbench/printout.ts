export interface Piece {
  stream: "stdout" | "stderr";
  text: string;
}

/** Laying out more than this on every print would freeze the page, and with it the Stop button. */
const MOST_CHARACTERS = 50_000;
const MOST_PIECES = 500;
/** Millions of tiny strings would fill the heap. */
const TEXTS_PER_BLOCK = 1000;

/** All that a run has printed, of which the page shows the end. */
export class Printout {
  /** The end, with one piece for each change of stream. */
  readonly shown: Piece[] = [];

  /** Never joined into one string, as cutting off its end would copy all of it for every print. */
  private readonly blocks: string[] = [];
  private readonly latest: string[] = [];
  private length = 0;
  private shownLength = 0;

  get hiddenLength(): number {
    return this.length - this.shownLength;
  }

  add(stream: Piece["stream"], text: string): void {
    if (this.latest.push(text) === TEXTS_PER_BLOCK) this.blocks.push(this.latest.splice(0).join(""));
    this.length += text.length;
    const end = text.slice(-MOST_CHARACTERS);
    const last = this.shown.at(-1);
    if (last?.stream === stream) last.text += end;
    else this.shown.push({ stream, text: end });
    this.shownLength += end.length;
    if (this.shown.length > MOST_PIECES) this.hide(this.shown[0].text.length);
    while (this.shownLength > MOST_CHARACTERS) this.hide(this.shownLength - MOST_CHARACTERS);
  }

  toBlob(): Blob {
    return new Blob([...this.blocks, ...this.latest]);
  }

  /** Takes up to this many characters from the first piece. */
  private hide(characters: number): void {
    const [first] = this.shown;
    this.shownLength -= Math.min(characters, first.text.length);
    first.text = first.text.slice(characters);
    if (first.text === "") this.shown.shift();
  }
}
