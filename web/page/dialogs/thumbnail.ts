import thumbnails from "built:thumbnails";
import { type CSSResultGroup, css, html, LitElement, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { sharedStyles } from "../../styles/shared.ts";
import { math } from "../../typeset/math.ts";
import { sceneView } from "../../views/pictures/svg.ts";
import { define } from "../../views/view.ts";

/** A sheet of exercises has no result to show. */
const QUESTION = "\\Huge ?";

/** The picture or formula on a tile of the gallery, which was computed when the site was built. */
class ThumbnailView extends LitElement {
  static override styles: CSSResultGroup = [
    sharedStyles,
    css`
      :host > svg { width: 100%; height: 100%; }
      p { margin: 0; padding: 4px 8px; font-size: 13px; line-height: 1.6; text-align: center; }
    `,
  ];

  @property({ attribute: false }) index = 0;

  protected override render(): TemplateResult {
    const { scene, latex } = thumbnails[this.index];
    return scene ? sceneView(scene) : html`<p>${math(latex ?? QUESTION)}</p>`;
  }
}

define("staircase-thumbnail", ThumbnailView);
