import type { Entry } from "../sheet/entries.ts";

/** So many cards are typeset wherever they are. */
const ALWAYS_TYPESET = 60;
const MARGIN = "1000px";

/** Decides which cards of a long sheet are typeset: those that have come near the window. The rest show plain text. */
export class Nearby {
  isPrinting = false;
  readonly #near = new Set<Entry>();
  /** Scrolling past a card leaves it typeset, so that nothing moves. */
  #seen = new Set<Entry>();
  readonly #observer: IntersectionObserver;

  constructor(private readonly redraw: () => void) {
    const margins = { rootMargin: MARGIN, scrollMargin: MARGIN };
    this.#observer = new IntersectionObserver((changes) => {
      const before = this.#seen.size;
      for (const { target, isIntersecting } of changes) {
        const entry: Entry = Reflect.get(target, "entry");
        if (isIntersecting) for (const set of [this.#near, this.#seen]) set.add(entry);
        else this.#near.delete(entry);
      }
      if (this.#seen.size > before) redraw();
    }, margins);
  }

  isTypeset(entry: Entry, index: number): boolean {
    return index < ALWAYS_TYPESET || this.isPrinting || this.#seen.has(entry);
  }

  /** Follows these cards, each of which has its `entry` as a property. */
  watch(cards: Iterable<Element>): void {
    for (const card of cards) this.#observer.observe(card);
  }

  /** Lets go of the cards that are out of view, so that an edit does not typeset them again. */
  narrow(): void {
    this.#seen = new Set(this.#near);
  }

  readonly followPrinting = ({ type }: Event): void => {
    this.isPrinting = type === "beforeprint";
    this.redraw();
  };
}
