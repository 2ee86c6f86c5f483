// Which keys a sheet keeps to itself. A host cannot see into the sheet, and would take typing for its shortcuts.
import { slideOf } from "./slides.ts";

/** These are what a presenter's remote control sends. */
export const PAGE_KEYS: string[] = ["PageDown", "PageUp"];

const FIELDS = "input, textarea, select, [contenteditable], staircase-scroller";
const BUTTONS = "button, summary, a";

/** Stops the keys pressed in `area` from reaching the page around `host`, but for those that the page should have. */
export function guardKeys(area: HTMLElement, host: HTMLElement): void {
  const guard = (event: KeyboardEvent): void => {
    const isForDeck = slideOf(host) !== null && !isUsed(event);
    if (!(isForDeck || event.key === "Escape" || PAGE_KEYS.includes(event.key))) event.stopPropagation();
  };
  for (const type of ["keydown", "keypress", "keyup"] as const) area.addEventListener(type, guard);
}

/** Whether a key does something where it was pressed. */
function isUsed(event: KeyboardEvent): boolean {
  const target = event.composedPath()[0] as Element;
  const presses = event.key === " " || event.key === "Enter";
  return event.defaultPrevented || target.matches(FIELDS) || (presses && target.matches(BUTTONS));
}
