import { html, type TemplateResult } from "lit";

/** The editor's share of the width, in percent. */
export const USUAL_SPLIT = 35;
const LEAST = 15;
const MOST = 75;
const KEY_STEP = 5;
const HINT = "Drag, or use the arrow keys. A double click resets it.";

export function withinLimits(split: number): number {
  return Math.max(LEAST, Math.min(MOST, split));
}

/** The line between the two panes, which the pointer or the keys can move. */
export function splitter(split: number, set: (split: number) => void): TemplateResult {
  const grab = (event: PointerEvent): void => {
    // Dragging would otherwise select text.
    event.preventDefault();
    (event.target as Element).setPointerCapture(event.pointerId);
  };
  const drag = ({ target, pointerId, clientX }: PointerEvent): void => {
    const line = target as Element;
    if (!line.hasPointerCapture(pointerId) || !line.parentElement) return;
    const { left, width } = line.parentElement.getBoundingClientRect();
    set(withinLimits((100 * (clientX - left)) / width));
  };
  const nudge = (event: KeyboardEvent): void => {
    const wanted = { ArrowLeft: split - KEY_STEP, ArrowRight: split + KEY_STEP, Home: LEAST, End: MOST }[event.key];
    if (wanted === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    set(withinLimits(wanted));
  };
  return html`<div class="splitter" role="separator" tabindex="0" aria-label="Width of the editor" title=${HINT}
    aria-orientation="vertical" aria-valuemin=${LEAST} aria-valuemax=${MOST} aria-valuenow=${Math.round(split)}
    @pointerdown=${grab} @pointermove=${drag} @keydown=${nudge} @dblclick=${() => set(USUAL_SPLIT)}></div>`;
}
