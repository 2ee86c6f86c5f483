import { define } from "./view.ts";

const sizes = new ResizeObserver((changes) => {
  for (const { target } of changes) {
    const scroller = target.closest("staircase-scroller");
    if (!scroller) continue;
    const overflows = scroller.scrollWidth > scroller.clientWidth + 1;
    if (overflows) scroller.setAttribute("tabindex", "0");
    else scroller.removeAttribute("tabindex");
  }
});

/** Scrolls its one child sideways where that is too wide, and only then is a stop for the keyboard. */
class Scroller extends HTMLElement {
  connectedCallback(): void {
    for (const element of [this, ...this.children]) sizes.observe(element);
  }

  disconnectedCallback(): void {
    for (const element of [this, ...this.children]) sizes.unobserve(element);
  }
}

define("staircase-scroller", Scroller);
