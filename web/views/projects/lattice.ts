// Loaded when a sheet first shows a Newton polygon or a border.
import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { PictureElement } from "../pictures/base.ts";
import { saveButtons } from "../pictures/save.ts";
import type { Ink } from "../pictures/scene.ts";
import { sceneView } from "../pictures/svg.ts";
import { define } from "../view.ts";
import { type Lattice, latticeScene } from "./lattice-scene.ts";

function keyEntry({ label, points }: Lattice["marked"], fill: Ink): TemplateResult | typeof nothing {
  const dot = sceneView({ width: 16, height: 10, description: "", shapes: [{ dots: [[5, 5]], radius: 4, fill }] });
  return points.length ? html`<p class="muted">${dot}${label}</p>` : nothing;
}

class LatticeView extends PictureElement {
  @property({ attribute: false }) value!: Lattice;

  protected override render(): TemplateResult {
    const scene = latticeScene(this.value);
    return html`<div class="layout">
      <div class="figure fixed">${sceneView(scene)}<div class="tools">${saveButtons("monomials", scene)}</div></div>
      <div class="facts">${keyEntry(this.value.marked, "warm")}${keyEntry(this.value.others, "text")}</div>
    </div>`;
  }
}

define("staircase-lattice", LatticeView);
