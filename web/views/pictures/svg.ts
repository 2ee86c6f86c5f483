import { html, nothing, render, svg, type TemplateResult } from "lit";
import { INKS, type Ink, type Point, rounded, type Scene, type Shape } from "./scene.ts";

type Palette = (ink: Ink) => string;

const onScreen: Palette = (ink) => INKS[ink][1];
const onPaper: Palette = (ink) => INKS[ink][0];
const SANS = "system-ui, Helvetica, Arial, sans-serif";
const SERIF = "Staircase_Math, Georgia, serif";

export function sceneView({ width, height, description, shapes }: Scene): TemplateResult {
  return html`<svg role=${description ? "img" : "presentation"} aria-label=${description || nothing} width=${width} height=${height}
    viewBox="0 0 ${width} ${height}" stroke-linejoin="round" stroke-linecap="round" font-family=${SANS}
    >${shapes.map((shape) => shapeView(shape, onScreen))}</svg>`;
}

/** A file that stands alone, in the colours of paper. */
export function svgFile({ width, height, description, shapes, legend }: Scene): string {
  const whole = height + (legend?.height ?? 0);
  const holder = document.createElement("div");
  render(
    html`<svg role="img" width=${width} height=${whole} viewBox="0 0 ${width} ${whole}" stroke-linejoin="round"
      stroke-linecap="round" font-family=${SANS}><desc>${description}</desc>
      <rect width=${width} height=${whole} fill="#ffffff"></rect>
      <svg width=${width} height=${height}>${shapes.map((shape) => shapeView(shape, onPaper))}</svg>
      ${legend?.shapes.map((shape) => shapeView(shape, onPaper))}</svg>`,
    holder,
  );
  return new XMLSerializer().serializeToString(holder.firstElementChild as Element).replace(/<!--.*?-->/g, "");
}

function shapeView(shape: Shape, colour: Palette): TemplateResult {
  if ("text" in shape) {
    const { text, at, ink, anchor, italic, size = 11 } = shape;
    return svg`<text class=${shape.role ?? nothing} x=${rounded(at[0])} y=${rounded(at[1])} dy="0.35em" text-anchor=${anchor}
      font-size=${size} font-style=${italic ? "italic" : nothing} font-family=${italic ? SERIF : nothing}
      fill=${colour(ink)} stroke=${colour("paper")} stroke-width="3" paint-order="stroke">${text}</text>`;
  }
  const { stroke, fill, width, dash, opacity } = shape;
  const outline =
    "dots" in shape
      ? shape.dots.map((centre) => circle(centre, shape.radius))
      : shape.paths.map((path) => `M${path.map(pair).join("L")}${fill ? "Z" : ""}`);
  return svg`<path class=${shape.role ?? nothing} d=${outline.join("")} fill=${fill ? colour(fill) : "none"}
    stroke=${stroke ? colour(stroke) : nothing} stroke-width=${width ?? nothing}
    stroke-dasharray=${dash?.join(" ") ?? nothing} opacity=${opacity ?? nothing}></path>`;
}

const pair = ([x, y]: Point): string => `${rounded(x)} ${rounded(y)}`;

function circle([x, y]: Point, radius: number): string {
  const r = rounded(radius);
  return `M${pair([x - r, y])}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`;
}
