import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { icon, picker } from "../app/controls.ts";
import { GRAINS, type Grain } from "../steps/place.ts";
import type { Playhead } from "./playhead.ts";

const SPEEDS = [0.5, 1, 2, 4];

export function drawTransport(playhead: Playhead, grain: Grain, setGrain: (grain: Grain) => void): TemplateResult {
  const { index, lastIndex, isPlaying } = playhead;
  // Not `disabled`, which would drop the keyboard's focus on reaching either end.
  const button = (name: string, key: string, shape: TemplateResult, isSpent: boolean, act: () => void) =>
    html`<button aria-label=${name} title="${name} (${key})" aria-disabled=${isSpent} @click=${act}>${shape}</button>`;
  return html`<div class="transport">
    <div class="buttons">
      ${button("First step", "Home", icon("first"), index === 0, () => playhead.seek(0))}
      ${button("Step back", "←", icon("back"), index === 0, () => playhead.stepBy(-1))}
      <button class="primary play ${index === 0 && !isPlaying ? "inviting" : ""}" @click=${() => togglePlay(playhead)}>
        ${icon(isPlaying ? "pause" : "play")}${isPlaying ? "Pause" : index === lastIndex ? "Replay" : "Play"}
      </button>
      ${button("Step forward", "→", icon("forward"), index === lastIndex, () => playhead.stepBy(1))}
      ${button("Last step", "End", icon("last"), index === lastIndex, () => playhead.seek(lastIndex))}
    </div>
    <div class="scrubber">
      <input type="range" aria-label="Step" aria-valuetext="${index + 1} of ${lastIndex + 1}" min="0" max=${lastIndex}
        .value=${live(String(index))}
        @input=${(event: Event) => playhead.seek((event.target as HTMLInputElement).valueAsNumber)} />
      <span class="counter" aria-hidden="true">${index + 1} / ${lastIndex + 1}</span>
    </div>
    <label>Step by ${picker("Step by", GRAINS, grain, String, setGrain)}</label>
    ${picker(
      "Speed",
      SPEEDS,
      playhead.speed,
      (speed) => `${speed}×`,
      (speed) => {
        playhead.speed = speed;
      },
    )}
  </div>`;
}

function togglePlay(playhead: Playhead): void {
  if (playhead.isPlaying) playhead.pause();
  else playhead.play();
}

/** The player's shortcuts. A control keeps the keys that it needs itself. */
export function handleKey(playhead: Playhead, event: KeyboardEvent): void {
  const [target] = event.composedPath();
  if (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey || target instanceof HTMLSelectElement) return;
  if (event.key === " " && !(target instanceof HTMLButtonElement)) togglePlay(playhead);
  else if (event.key === "ArrowRight") playhead.stepBy(1);
  else if (event.key === "ArrowLeft") playhead.stepBy(-1);
  else if (event.key === "Home") playhead.seek(0);
  else if (event.key === "End") playhead.seek(playhead.lastIndex);
  else return;
  event.preventDefault();
}
