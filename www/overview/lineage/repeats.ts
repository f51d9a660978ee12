import type { Call } from "./calls.ts";

/** Calls that the same places in the code made, in the same order, round after round. */
export interface Repeat {
  /** The index of its first call. */
  start: number;
  /** Calls in a round. */
  length: number;
  rounds: number;
}

const LONGEST_ROUND = 60;
/** Anything shorter is easier to read in full. */
const FEWEST_ROUNDS = 3;
const FEWEST_CALLS = 6;

/** In order, and never overlapping. Of nested loops the outer one wins, as it covers more. */
export function findRepeats(calls: Call[]): Repeat[] {
  const sites = calls.map(({ id, name, span }) => (span ? `${name} ${span.start}` : id));
  const repeats: Repeat[] = [];
  for (let start = 0; start < calls.length; ) {
    let best: Repeat | null = null;
    for (let length = 1; length <= LONGEST_ROUND; length++) {
      let end = start + length;
      while (end < sites.length && sites[end] === sites[end - length]) end++;
      const found = { start, length, rounds: Math.floor((end - start) / length) };
      const isLongEnough = found.rounds >= FEWEST_ROUNDS && sizeOf(found) >= FEWEST_CALLS;
      if (isLongEnough && (!best || sizeOf(found) > sizeOf(best))) best = found;
    }
    if (best) repeats.push(best);
    start += best ? sizeOf(best) : 1;
  }
  return repeats;
}

function sizeOf({ length, rounds }: Repeat): number {
  return length * rounds;
}
