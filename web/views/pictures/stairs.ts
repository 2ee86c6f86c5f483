import { html, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { math } from "../../typeset/math.ts";
import { define } from "../view.ts";
import { PictureElement } from "./base.ts";
import { saveButtons } from "./save.ts";
import { countText, stairsScene } from "./stairs-scene.ts";
import { sceneView } from "./svg.ts";
import type { Staircase } from "./types.ts";

const DOTS = "The shaded monomials are in the ideal of leading terms. The others are the standard monomials.";
const CUBES = "Each cube is a standard monomial, and the dots are the corners that stop the stack.";
const ENDLESS = " At a dashed face it goes on for ever.";

class StairsView extends PictureElement {
  @property({ attribute: false }) value!: Staircase;
  @property({ attribute: false }) latex = "";

  protected override render(): TemplateResult {
    const { variables, corners, axes } = this.value;
    const drawn = <Item>(all: Item[]): Item[] => axes.map((axis) => all[axis]);
    const value = { ...this.value, variables: drawn(variables), corners: corners.map(drawn) };
    const scene = stairsScene(value);
    return html`<div class="layout">
      <div class="figure fixed">${sceneView(scene)}<div class="tools">${saveButtons("staircase", scene)}</div></div>
      <div class="facts">
        <div class="equation">${math(this.latex)}</div>
        <p>${countText(value)}</p>
        <p class="muted">${value.variables.length < 3 ? DOTS : CUBES + (value.count ? "" : ENDLESS)}</p>
      </div>
    </div>`;
  }
}

define("staircase-stairs", StairsView);
