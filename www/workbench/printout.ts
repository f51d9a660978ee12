export interface Piece {
  stream: "stdout" | "stderr";
  text: string;
}

/** Laying out more than this on every print would freeze the page, and with it the Stop button. */
const MOST_CHARACTERS = 50_000;
const MOST_PIECES = 500;
/** From here on, as for emoji and Chinese, the browser must search for a font, which is far slower. */
const FIRST_SLOW_CODE = 0x2600;
const SLOW_WEIGHT = 10;
/** Millions of tiny strings would fill the heap. */
const TEXTS_PER_BLOCK = 1000;

/** All that a run has printed, of which the page shows the end. */
export class Printout {
  /** Never joined into one string, as cutting off its end would copy all of it for every print. */
  private readonly blocks: string[] = [];
  private readonly latest: string[] = [];
  /** With one piece for each change of stream. */
  private readonly end: Piece[] = [];
  private length = 0;

  add(stream: Piece["stream"], text: string): void {
    if (this.latest.push(text) === TEXTS_PER_BLOCK) this.blocks.push(this.latest.splice(0).join(""));
    this.length += text.length;
    const last = this.end.at(-1);
    if (last?.stream === stream) last.text = (last.text + text).slice(-MOST_CHARACTERS);
    else this.end.push({ stream, text: text.slice(-MOST_CHARACTERS) });
    if (this.end.length > 2 * MOST_PIECES) this.end.splice(0, MOST_PIECES);
  }

  /** What the page can afford to show, and how many characters come before it. */
  tail(): { pieces: Piece[]; hidden: number } {
    const pieces: Piece[] = [];
    let [room, hidden] = [MOST_CHARACTERS, this.length];
    for (const { stream, text } of this.end.slice(-MOST_PIECES).reverse()) {
      if (room <= 0) break;
      let start = text.length;
      while (start > 0 && room > 0) room -= text.charCodeAt(--start) < FIRST_SLOW_CODE ? 1 : SLOW_WEIGHT;
      pieces.unshift({ stream, text: text.slice(start) });
      hidden -= text.length - start;
    }
    return { pieces, hidden };
  }

  toBlob(): Blob {
    return new Blob([...this.blocks, ...this.latest]);
  }
}
