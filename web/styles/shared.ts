import { rules } from "built:katex-styles";
import { type CSSResultGroup, css, unsafeCSS } from "lit";
import controls from "./controls.css";

/** What any shadow root needs for buttons, sliders and mathematics. The colours of theme.css are inherited. */
export const sharedStyles: CSSResultGroup = [
  unsafeCSS(rules),
  unsafeCSS(controls),
  css`.katex { font-size: max(1.14em, var(--sc-least-math, 0px)); }`,
];
