/** Lays an element over the whole window, as a modal dialog. It stays where it is in the page, and so keeps its state. */
export class Cover {
  readonly #silenced: HTMLElement[] = [];
  readonly #overflow = document.documentElement.style.overflow;
  #hasScreen = false;

  /** `onEscape` is called when the visitor leaves the full screen, for which the browser keeps the Escape key. */
  constructor(
    private readonly element: HTMLElement,
    label: string,
    private readonly onEscape: () => void,
  ) {
    element.setAttribute("role", "dialog");
    element.setAttribute("aria-modal", "true");
    element.setAttribute("aria-label", label);
    this.#raise();
    this.#silenceTheRest();
    document.documentElement.style.overflow = "hidden";
    document.addEventListener("fullscreenchange", this.#followScreen);
  }

  /** An iPhone has no full screen, and a frame may be denied it. */
  get canTakeScreen(): boolean {
    return Boolean(document.fullscreenEnabled) && !document.fullscreenElement;
  }

  async takeScreen(): Promise<void> {
    if (!this.canTakeScreen) return;
    this.#hasScreen = true;
    try {
      await document.documentElement.requestFullscreen();
    } catch {
      // The window is covered all the same.
      this.#hasScreen = false;
    }
  }

  remove(): void {
    document.removeEventListener("fullscreenchange", this.#followScreen);
    if (this.#hasScreen && document.fullscreenElement) void document.exitFullscreen();
    document.documentElement.style.overflow = this.#overflow;
    for (const other of this.#silenced) other.inert = false;
    for (const name of ["role", "aria-modal", "aria-label", "popover"]) this.element.removeAttribute(name);
  }

  /** A popover is drawn above all else, even from inside a scaled slide. Older browsers only fix its position. */
  #raise(): void {
    if (!this.element.showPopover) return;
    this.element.removeAttribute("popover");
    this.element.popover = "manual";
    this.element.showPopover();
  }

  /** The keyboard and screen readers must not reach what is covered. */
  #silenceTheRest(): void {
    let inner: Node = this.element;
    while (inner.parentNode && inner !== document.body) {
      const parent = inner.parentNode;
      for (const other of parent.children) {
        if (other === inner || !(other instanceof HTMLElement) || other.inert) continue;
        other.inert = true;
        this.#silenced.push(other);
      }
      inner = parent instanceof ShadowRoot ? parent.host : parent;
    }
  }

  readonly #followScreen = (): void => {
    if (!document.fullscreenElement && this.#hasScreen) this.onEscape();
  };
}
