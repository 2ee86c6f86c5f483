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

/** Brings an element into view in its scroller once it is drawn, and leaves the page where it is. */
export function scrollSidewaysTo(element?: Element): void {
  if (!element) return;
  requestAnimationFrame(() => {
    const scroller = element.closest<HTMLElement>("staircase-scroller[tabindex]");
    if (!scroller) return;
    const inner = element.getBoundingClientRect();
    const outer = scroller.getBoundingClientRect();
    if (inner.left >= outer.left && inner.right <= outer.right) return;
    // On a scaled slide, the pixels of the screen are not those that are scrolled.
    const scale = outer.width / scroller.offsetWidth;
    scroller.scrollLeft += (inner.left - outer.left - outer.width / 3) / scale;
  });
}

define("staircase-scroller", Scroller);
