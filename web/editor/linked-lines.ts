import type { Extension } from "@codemirror/state";
import { EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import type { Span } from "../wire.ts";

/**
 * A band behind the lines of the statement whose card is highlighted. It moves without a transaction, since any
 * transaction undoes a selection that the browser has only just made.
 */
class Band {
  readonly #element = document.createElement("div");
  #span?: Span;

  constructor(private readonly view: EditorView) {
    this.#element.className = "linked-lines";
    this.#element.hidden = true;
    view.scrollDOM.append(this.#element);
  }

  show(span: Span | undefined): void {
    if (span?.from === this.#span?.from && span?.to === this.#span?.to) return;
    this.#span = span;
    this.#place();
  }

  update({ geometryChanged }: ViewUpdate): void {
    if (geometryChanged) this.#place();
  }

  destroy(): void {
    this.#element.remove();
  }

  #place(): void {
    const write = (style: string | undefined): void => {
      this.#element.hidden = style === undefined;
      this.#element.style.cssText = style ?? "";
    };
    this.view.requestMeasure({ key: this, read: () => this.#style(), write });
  }

  #style(): string | undefined {
    const { view } = this;
    const span = this.#span;
    if (!span || span.from < 0 || span.to > view.state.doc.length) return undefined;
    const { top } = view.lineBlockAt(span.from);
    const { bottom } = view.lineBlockAt(span.to);
    // On a scaled slide the editor measures heights in pixels of the screen.
    const height = (bottom - top) / view.scaleY;
    const start = (top + view.documentPadding.top) / view.scaleY;
    return `top: ${start}px; left: ${view.contentDOM.offsetLeft}px; height: ${height}px`;
  }
}

const band = ViewPlugin.fromClass(Band);

/** Highlights the lines of a statement, or none. */
export function showLinked(view: EditorView, span: Span | undefined): void {
  view.plugin(band)?.show(span);
}

/** Lets lines be highlighted, and tells which line the pointer is over. */
export function linkedLines(onPoint: (position?: number) => void): Extension {
  const pointer = EditorView.domEventObservers({
    pointermove({ target, pointerType }, view): void {
      const line = pointerType === "touch" ? null : (target as Element).closest(".cm-line");
      onPoint(line ? view.posAtDOM(line) : undefined);
    },
    pointerleave: () => onPoint(),
  });
  return [band, pointer];
}
