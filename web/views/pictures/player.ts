import { html, type ReactiveController, type ReactiveControllerHost, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { math } from "../../typeset/math.ts";
import { stepped, stepsBetween } from "./numbers.ts";
import type { Slider } from "./types.ts";

const SWEEP_MS = 6000;

export interface Follower {
  /** Resolves once the value is on show. */
  go(value: string): Promise<void>;
  paused?(): void;
}

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

/** A slider over exact values, with a button that plays it. One value is worked on at a time, and the latest is next. */
export class Player implements ReactiveController {
  isPlaying = false;
  #slider!: Slider;
  /** The step that the hand is at, until the sheet has caught up. */
  #wanted?: number;
  #isSending = false;
  #performance = 0;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly follower: Follower,
  ) {
    host.addController(this);
  }

  hostDisconnected(): void {
    this.isPlaying = false;
  }

  view(name: string, nameLatex: string, slider: Slider, isEnabled: boolean): TemplateResult {
    this.#slider = slider;
    const { from, to, step, value } = slider;
    const shown = this.#wanted === undefined ? stepped(value, "0", 0) : stepped(from, step, this.#wanted);
    const slide = (event: Event): void => {
      this.#pause();
      void this.#send((event.target as HTMLInputElement).valueAsNumber);
    };
    const icon = this.isPlaying ? "M2 1h3v10H2zM7 1h3v10H7z" : "M2 1l9 5-9 5z";
    return html`<div class="player">
      <button aria-label="${this.isPlaying ? "Pause" : "Play"} ${name}" ?disabled=${!isEnabled}
        @click=${() => (this.isPlaying ? this.#pause() : this.#play())}
        ><svg width="12" height="12" aria-hidden="true"><path d=${icon} fill="currentColor"></path></svg></button>
      <span class="reading">${math(`${nameLatex} = ${shown}`)}</span>
      <input type="range" aria-label=${name} aria-valuetext=${shown} ?disabled=${!isEnabled} min="0"
        max=${stepsBetween(from, to, step)} .value=${live(String(this.#step))} @input=${slide} />
    </div>`;
  }

  get #step(): number {
    return this.#wanted ?? stepsBetween(this.#slider.from, this.#slider.value, this.#slider.step);
  }

  async #send(step: number): Promise<void> {
    this.#wanted = step;
    this.host.requestUpdate();
    if (this.#isSending) return;
    this.#isSending = true;
    for (let sent: number | undefined; sent !== this.#wanted; ) {
      sent = this.#wanted;
      await this.follower.go(stepped(this.#slider.from, this.#slider.step, sent));
    }
    this.#isSending = false;
    this.#wanted = undefined;
    this.host.requestUpdate();
  }

  #pause(): void {
    if (!this.isPlaying) return;
    this.isPlaying = false;
    this.follower.paused?.();
    this.host.requestUpdate();
  }

  /** Goes to and fro by the clock, so that slow drawing skips values. */
  async #play(): Promise<void> {
    const performance = ++this.#performance;
    const last = stepsBetween(this.#slider.from, this.#slider.to, this.#slider.step);
    this.isPlaying = true;
    this.host.requestUpdate();
    const start = (await nextFrame()) - (this.#step / last) * SWEEP_MS;
    for (let now = await nextFrame(); this.isPlaying && performance === this.#performance; now = await nextFrame()) {
      const step = Math.round(last * (1 - Math.abs((((now - start) / SWEEP_MS) % 2) - 1)));
      if (step !== this.#step) await this.#send(step);
    }
  }
}
