import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { EditorView, layer, RectangleMarker } from "@codemirror/view";
import type { Span } from "../wire.ts";

/** Names the statement whose card is highlighted, or none. */
export const setLinked = StateEffect.define<Span | undefined>();

const linked = StateField.define<Span | undefined>({
  create: () => undefined,
  update(span, { changes, effects }): Span | undefined {
    for (const effect of effects) if (effect.is(setLinked)) return effect.value;
    return span && { from: changes.mapPos(span.from), to: changes.mapPos(span.to, 1) };
  },
});

/** A band behind the text. Marking the lines themselves would redraw them, and upset a selection that is being made. */
const band = layer({
  above: false,
  update: ({ state, startState, geometryChanged }) =>
    geometryChanged || state.field(linked) !== startState.field(linked),
  markers(view): RectangleMarker[] {
    const span = view.state.field(linked);
    if (!span) return [];
    const { top } = view.lineBlockAt(span.from);
    const { bottom } = view.lineBlockAt(span.to);
    const { offsetLeft, offsetWidth } = view.contentDOM;
    // On a scaled slide the editor measures heights in pixels of the screen, and a layer undoes that scale.
    const left = offsetLeft * view.scaleX;
    return [
      new RectangleMarker(
        "linked-lines",
        left,
        top + view.documentPadding.top,
        offsetWidth * view.scaleX,
        bottom - top,
      ),
    ];
  },
});

/** Highlights the lines of a statement, and tells which line the pointer is over. */
export function linkedLines(onPoint: (position?: number) => void): Extension {
  const pointer = EditorView.domEventObservers({
    pointermove({ target, pointerType }, view): void {
      const line = pointerType === "touch" ? null : (target as Element).closest(".cm-line");
      onPoint(line ? view.posAtDOM(line) : undefined);
    },
    pointerleave: () => onPoint(),
  });
  return [linked, band, pointer];
}
