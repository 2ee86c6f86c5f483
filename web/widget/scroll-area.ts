/** What is left below by less than this is only padding. */
const PADDING_PX = 16;

/**
 * Holds the playground of a widget. It is as tall as its content, unless the sheet's height is limited, as in a frame
 * or on a slide. Only then does it scroll, since whatever sticks to the window would otherwise stick to it.
 */
export class ScrollArea {
  readonly element: HTMLElement = document.createElement("div");

  /** `onChange` hears that the content has been resized or scrolled. */
  constructor(
    private readonly content: HTMLElement,
    private readonly onChange: () => void,
  ) {
    this.element.className = "scroll-area";
    this.element.append(content);
    this.element.addEventListener("scroll", onChange);
    // Resizing within the observer's own turn would be reported as a loop.
    const sizes = new ResizeObserver(() => requestAnimationFrame(() => this.#fit()));
    sizes.observe(this.element);
    sizes.observe(content);
  }

  /** How much taller the area would be if nothing limited it. It is negative where there is room to spare. */
  get shortfall(): number {
    return this.content.getBoundingClientRect().height - this.element.getBoundingClientRect().height;
  }

  get hasMoreBelow(): boolean {
    const { scrollTop, clientHeight } = this.element;
    return this.content.offsetHeight - scrollTop - clientHeight > PADDING_PX;
  }

  scrollDown(): void {
    const behavior = matchMedia("(prefers-reduced-motion)").matches ? "auto" : "smooth";
    this.element.scrollBy({ top: 0.8 * this.element.clientHeight, behavior });
  }

  #fit(): void {
    const { element, content } = this;
    const scrolls = content.offsetHeight > element.offsetHeight + 1;
    element.classList.toggle("scrolls", scrolls);
    // The scroll bar lies over the content's padding. If it narrowed the content, a frame that follows the content's
    // height could grow and shrink for ever.
    content.style.marginRight = `${element.clientWidth - element.offsetWidth}px`;
    this.onChange();
  }
}
