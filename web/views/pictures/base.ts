import { type CSSResultGroup, LitElement, unsafeCSS } from "lit";
import { sharedStyles } from "../../styles/shared.ts";
import rules from "./pictures.css";

/** An element with the pictures' styles. */
export class PictureElement extends LitElement {
  static override styles: CSSResultGroup = [sharedStyles, unsafeCSS(rules)];
}
