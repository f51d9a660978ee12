import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { icon, picker } from "../app/controls.ts";
import { largest } from "../steps/lists.ts";
import { GRAINS } from "../steps/place.ts";
import type { Scene } from "../steps/scene.ts";
import type { Player } from "./player.ts";
import type { Playhead } from "./playhead.ts";

const SPEEDS = [0.5, 1, 2, 4];
/** A job with more stages gets a picker for them. */
const FEW_STAGES = 3;
const MOST_FOLLOWABLE = 1000;

export function drawTransport(player: Player, playhead: Playhead, scene: Scene): TemplateResult {
  const { index, lastIndex, isPlaying } = playhead;
  // Not `disabled`, which would drop the keyboard's focus on reaching either end.
  const button = (name: string, key: string, shape: TemplateResult, isSpent: boolean, act: () => void) =>
    html`<button aria-label=${name} title="${name} (${key})" aria-disabled=${isSpent} @click=${act}>${shape}</button>`;
  const setSpeed = (speed: number) => {
    playhead.speed = speed;
  };
  return html`<div class="transport">
    <div class="buttons">
      ${button("First step", "Home", icon("first"), index === 0, () => player.seek({ step: 0 }))}
      ${button("Step back", "←", icon("back"), !player.canStep(-1), () => player.stepBy(-1))}
      <button class="primary play ${index === 0 && !isPlaying ? "inviting" : ""}" @click=${() => togglePlay(player, playhead)}>
        ${icon(isPlaying ? "pause" : "play")}${isPlaying ? "Pause" : index === lastIndex ? "Replay" : "Play"}
      </button>
      ${button("Step forward", "→", icon("forward"), !player.canStep(1), () => player.stepBy(1))}
      ${button("Last step", "End", icon("last"), index === lastIndex, () => player.seek({ step: lastIndex }))}
    </div>
    <div class="scrubber">
      <input type="range" aria-label="Step" aria-valuetext="${index + 1} of ${lastIndex + 1}" min="0" max=${lastIndex}
        .value=${live(String(index))}
        @input=${(event: Event) => player.seek({ step: (event.target as HTMLInputElement).valueAsNumber })} />
      <span class="counter" aria-hidden="true">${index + 1} / ${lastIndex + 1}</span>
      ${drawStagePicker(player, scene)}
    </div>
    <div class="options">
      <label><span>Step by</span> ${picker("Step by", GRAINS, player.place.grain ?? "record", String, (grain) => player.seek({ grain }))}</label>
      ${drawPartitionPicker(player, scene)}
      ${picker("Speed", SPEEDS, playhead.speed, (speed) => `${speed}×`, setSpeed)}
    </div>
  </div>`;
}

function drawStagePicker(player: Player, { job }: Scene): TemplateResult | typeof nothing {
  if (job.stages.length <= FEW_STAGES) return nothing;
  return picker(
    "Stage",
    job.stages,
    player.currentStage ?? 0,
    (id) => `stage ${id}`,
    (id) => player.seekToStage(id),
  );
}

function drawPartitionPicker(player: Player, { stages }: Scene): TemplateResult | typeof nothing {
  const count = Math.min(MOST_FOLLOWABLE, largest(stages.map(({ stage }) => stage.partitions)));
  if (count < 2) return nothing;
  const { grain, together, partition } = player.place;
  // At a coarser grain there is only one way to show them all.
  const ways = grain === "record" ? ["all, in turn", "all together"] : ["all partitions"];
  const choices: (string | number)[] = [...ways, ...Array(count).keys()];
  return picker(
    "Partitions",
    choices,
    partition ?? (together ? ways.at(-1) : ways[0]) ?? "",
    (choice) => (typeof choice === "number" ? `partition ${choice} only` : choice),
    (choice) => player.follow(typeof choice === "number" ? choice : undefined, choice === "all together"),
  );
}

function togglePlay(player: Player, { isPlaying }: Playhead): void {
  if (isPlaying) player.pause();
  else player.play();
}

/** The player's shortcuts. A control keeps the keys that it needs itself. */
export function handleKey(player: Player, playhead: Playhead, event: KeyboardEvent): void {
  const [target] = event.composedPath();
  if (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey || target instanceof HTMLSelectElement) return;
  if (event.key === " " && !(target instanceof HTMLButtonElement)) togglePlay(player, playhead);
  else if (event.key === "ArrowRight") player.stepBy(1);
  else if (event.key === "ArrowLeft") player.stepBy(-1);
  else if (event.key === "Home") player.seek({ step: 0 });
  else if (event.key === "End") player.seek({ step: playhead.lastIndex });
  else if (event.key === "]") player.skipStage(1);
  else if (event.key === "[") player.skipStage(-1);
  else return;
  event.preventDefault();
  event.stopPropagation();
}
