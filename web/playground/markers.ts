import type { ChildPart } from "lit";
import { Directive, directive, type Part } from "lit/directive.js";

/** Lit’s `repeat` leaves a comment node behind for each item that it removes. This finds and removes those. */
export class Markers {
  readonly #parts = new Set<ChildPart>();

  /** Wraps the view of an item. */
  track(view: unknown): unknown {
    return tracked(this.#parts, view);
  }

  sweep(): void {
    for (const part of this.#parts) {
      if (part.startNode?.parentNode) continue;
      (part.endNode as ChildNode | null)?.remove();
      this.#parts.delete(part);
    }
  }
}

class Tracked extends Directive {
  render(_parts: Set<ChildPart>, view: unknown): unknown {
    return view;
  }

  override update(part: Part, [parts, view]: [Set<ChildPart>, unknown]): unknown {
    parts.add(part as ChildPart);
    return view;
  }
}

const tracked = directive(Tracked);
