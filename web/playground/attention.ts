import type { Entry } from "../sheet/entries.ts";
import { entryOfCard } from "./places.ts";

/** The statement that the visitor attends to. Its lines and its card are both highlighted. */
export class Attention {
  /** The statement that has the cursor, while the editor has the focus. */
  atCursor?: Entry;
  #pointed?: Entry;
  #focused?: Entry;

  constructor(private readonly redraw: () => void) {}

  get linked(): Entry | undefined {
    return this.#pointed ?? this.#focused ?? this.atCursor;
  }

  /** The pointer is over this statement's card or line, or over none. */
  point(entry: Entry | undefined): void {
    if (entry === this.#pointed) return;
    this.#pointed = entry;
    this.redraw();
  }

  /** The keys have taken over from the pointer and from any card. */
  followCursor(): void {
    this.#focused = undefined;
    this.point(undefined);
  }

  readonly enterCard = ({ target }: Event): void => this.point(entryOfCard(target));

  readonly leaveCard = (): void => this.point(undefined);

  readonly followFocus = ({ type, target }: Event): void => {
    this.#focused = type === "focusin" ? entryOfCard(target) : undefined;
    this.#pointed = undefined;
    // The focus also leaves an element that is removed while the cards are being drawn.
    queueMicrotask(this.redraw);
  };
}
