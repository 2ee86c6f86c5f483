import { LitElement } from "lit";

/** An element that draws into the shadow root around it, and so takes that root's styles. */
export class View extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/** Registers an element, unless another copy of the widget on the page has. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!customElements.get(tag)) customElements.define(tag, element);
}
