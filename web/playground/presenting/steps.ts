// Moving within the slide on show. It works the card's own buttons, and so suits every kind of stepper.
import type { Command } from "./keys.ts";

/** Less than this, in pixels, is only a margin. */
const WORTH_SCROLLING = 40;

/** Takes a step, and says whether there was one to take. Practice has no such buttons. */
export function step(card: Element | null, command: Command): boolean {
  const button = card?.querySelector<HTMLElement>(
    `:scope > .answer > .stepper > .step-controls [data-move="${command}"]`,
  );
  if (!button || button.getAttribute("aria-disabled") === "true") return false;
  button.click();
  return true;
}

/** A remote control has no wheel, so what lies below the screen is shown before the next slide. */
export function scrollOn(pane: Element): boolean {
  const below = pane.scrollHeight - pane.clientHeight - pane.scrollTop;
  if (below < WORTH_SCROLLING) return false;
  pane.scrollBy(0, 0.7 * pane.clientHeight);
  return true;
}

/** Brings what a step has added into view: its conclusion, or else the last thing that it highlights. */
export function showWorking(pane: Element, card: Element | null): void {
  pane.scrollTo(0, 0);
  const marks = [...(card?.querySelectorAll(".stepper :is(mark, .marked)") ?? [])];
  const newest = card?.querySelector(".stepper .conclusion") ?? marks.at(-1);
  if (!newest) return;
  const { top, bottom } = newest.getBoundingClientRect();
  const screen = pane.getBoundingClientRect();
  // The start of something tall matters more than its end.
  const room = top - (screen.top + screen.height / 3);
  pane.scrollBy(0, Math.max(0, Math.min(bottom - screen.bottom + WORTH_SCROLLING / 2, room)));
}
