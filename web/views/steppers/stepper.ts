import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { LAST_STEP } from "../../sheet/state.ts";
import { sideways } from "../formulas.ts";

/** Where a stepper stands, which its owner keeps. */
export interface Position {
  /** From 0, before anything has happened; or LAST_STEP. */
  step: number;
  /** Whether the answer is shown before the last step. */
  showsAnswer: boolean;
  go(step: number): void;
  /** Present where the visitor may take the steps over. */
  practice?: { isOn: boolean; turn(on: boolean): void; moves: string[]; record(moves: string[]): void };
}

/** The number of the step at a position, in a run whose last is `last`. */
export function stepAt({ step }: Position, last: number): number {
  return step === LAST_STEP ? last : Math.min(step, last);
}

/** Switches between watching and practice. The button pressed goes, so its card takes the focus. */
export function turnPractice({ practice }: Position, on: boolean, { target }: Event): void {
  (target as Element).closest<HTMLElement>(".card")?.focus({ preventScroll: true });
  practice?.turn(on);
}

/** What a stepper shows at one position. */
export interface Frame {
  /** Why this step; it is announced. */
  sentence: unknown;
  body: unknown;
}

/**
 * Buttons, slider and arrow keys for positions 0 to `last`. They stand above the working, so that they stay under
 * the finger as it grows.
 */
export function stepper(
  position: Position,
  last: number,
  frame: (step: number) => Frame,
  answer: () => unknown,
): TemplateResult {
  const step = stepAt(position, last);
  const go = (wanted: number): void => position.go(wanted >= last ? LAST_STEP : Math.max(0, wanted));
  const onKey = (event: KeyboardEvent): void => {
    const wanted = { ArrowLeft: step - 1, ArrowRight: step + 1, Home: 0, End: last }[event.key];
    const isForAnother = (event.target as Element).matches("input, staircase-scroller");
    if (wanted === undefined || isForAnother || event.defaultPrevented || event.altKey || event.metaKey) return;
    event.preventDefault();
    go(wanted);
  };
  // A disabled button would drop the focus, and the arrow keys with it. A presentation finds it by `data-move`.
  const button = (move: string, label: string, face: string, wanted: number): TemplateResult => {
    const isIdle = Math.max(0, Math.min(last, wanted)) === step;
    return html`<button class=${move === "forward" ? "primary" : ""} data-move=${move} aria-label=${label} title=${label} aria-disabled=${isIdle} @click=${() => go(wanted)}>${face}</button>`;
  };
  const { sentence, body } = frame(step);
  return html`<div class="stepper ${step < last ? "unfinished" : ""}" tabindex="-1" @keydown=${onKey}>
    <div class="step-controls row">
      ${button("first", "First step", "«", 0)}${button("back", "Previous step", "‹", step - 1)}
      ${button("forward", "Next step", "Next ›", step + 1)}${button("last", "Last step", "»", last)}
      <input type="range" aria-label="Step" aria-valuetext="${step} of ${last}" min="0" max=${last} .value=${live(String(step))}
        @input=${(event: Event) => go((event.target as HTMLInputElement).valueAsNumber)}>
      <span class="step-count">${step} of ${last}</span>
      ${position.practice ? html`<button class="your-turn" @click=${(event: Event) => turnPractice(position, true, event)}>Your turn</button>` : nothing}
    </div>
    <div class="sentence" aria-live="polite" aria-atomic="true">${sideways(sentence)}</div>
    ${body}
    ${position.showsAnswer && step < last ? html`<div class="preview"><span class="muted">Ends with</span>${answer()}</div>` : nothing}
  </div>`;
}
