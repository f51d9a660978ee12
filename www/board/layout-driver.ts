// Places the driver's panel: the shared variables, what reaches it from the tasks, and the result.
import type { SharedVariable } from "../runtime/trace.ts";
import { cuesIn } from "../steps/cues.ts";
import { groupBy } from "../steps/lists.ts";
import { isFailure, isZeroValue, lookUp, sitesOf } from "../steps/scene.ts";
import { tallyText } from "./lanes.ts";
import type { Chip, Layout } from "./layout.ts";
import { addChip, addNote, nameError } from "./layout-lane.ts";
import { CHIP_HEIGHT, cells, HEADER_HEIGHT, NOTE_HEIGHT } from "./measure.ts";
import { driverZeroNote } from "./panels.ts";
import { gatherSlots } from "./rows.ts";
import type { Track } from "./tracks.ts";

const RESULT_LETTER = 7.25;

export function placeDriver(layout: Layout): void {
  const { scene, pitch, panels, chipOf } = layout;
  const { driver, job } = scene;
  const panel = lookUp(panels, panels.length - 1);
  const track = lookUp(panel.tracks, 0);
  const firstRow = layout.chips.reduce((highest, { box }) => Math.min(highest, box.y), HEADER_HEIGHT + 46);

  let end = placeSharedVariables(layout, track);
  let free = Math.max(firstRow, end + NOTE_HEIGHT + 6);
  for (const { states } of gatherSlots(driver, [track]).flat()) {
    const [move] = states;
    const y = Math.max(free, (move.inputs[0] && chipOf.get(move.inputs[0])?.box.y) ?? 0);
    const chip = addChip(layout, track, states, y);
    if (isZeroValue(move))
      addNote(layout, track, y - NOTE_HEIGHT, { kind: "caption", text: driverZeroNote(scene), cue: move });
    nameError(layout, track, chip, move);
    free = y + Math.max(pitch, move.column.role === "fold" ? 34 : 0);
    end = y + CHIP_HEIGHT + (isFailure(move) ? NOTE_HEIGHT : 0);
  }
  for (const cue of cuesIn([driver], "tally")) {
    if (driver.moves[0]?.column.role === "fold") continue;
    addNote(layout, track, end + 4, { kind: "caption", text: tallyText(cue), cue });
    end += NOTE_HEIGHT + 4;
  }

  const width = panel.width - 12;
  // Lines break between items, so they are rarely full.
  const filled = (cells(job.result?.text ?? "") * RESULT_LETTER) / width;
  const lines = 1 + (filled <= 1 ? 1 : Math.min(4, Math.ceil(1.5 * filled)));
  const height = job.result || job.driverColumn === null ? lines * NOTE_HEIGHT : 0;
  layout.result = { x: panel.x + 6, y: end + 10, width, height };
}

/** Returns where they end. */
function placeSharedVariables(layout: Layout, track: Track): number {
  const { scene } = layout;
  const sites = sitesOf(scene);
  let y = HEADER_HEIGHT;
  const add = (kind: string, { span }: SharedVariable, states: Chip["states"]): Chip => {
    addNote(layout, track, y, { kind: "caption", text: span ? `${kind}, line ${span.line}` : kind, cue: null });
    const chip = addChip(layout, track, states, y + NOTE_HEIGHT + 1);
    chip.track = null;
    y += NOTE_HEIGHT + CHIP_HEIGHT + 8;
    return chip;
  };
  for (const [id, [cue]] of groupBy(cuesIn(sites, "broadcast"), (each) => each.broadcast)) {
    // A copy, as the cue itself belongs to the chip in its task's lane.
    const chip = add("broadcast", lookUp(scene.trace.broadcasts, id), [{ ...cue }]);
    chip.isPreset = true;
    layout.broadcasts.set(id, chip);
  }
  for (const [id, totals] of groupBy(cuesIn(sites, "total"), (each) => each.update.accumulator)) {
    add("accumulator", lookUp(scene.trace.accumulators, id), totals);
  }
  return y;
}
