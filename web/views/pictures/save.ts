import { html, type TemplateResult } from "lit";
import { download } from "../../files/download.ts";
import { copy } from "../copy.ts";
import type { Scene } from "./scene.ts";
import { svgFile } from "./svg.ts";
import { tikz } from "./tikz.ts";

const PNG_SCALE = 3;

export function saveButtons(name: string, scene: Scene): TemplateResult {
  const saveSvg = (): void => download(`${name}.svg`, new Blob([svgFile(scene)], { type: "image/svg+xml" }));
  const savePng = async (): Promise<void> => download(`${name}.png`, await png(scene));
  return html`<span class="save">
    <button class="quiet" aria-label="Save as SVG" @click=${saveSvg}>SVG</button>
    <button class="quiet" aria-label="Save as PNG" @click=${savePng}>PNG</button>
    <button class="quiet" aria-label="Copy as TikZ" @click=${(event: Event) => copy(tikz(scene), event)}>TikZ</button>
  </span>`;
}

/** `above` is laid over the whole scene. */
export async function png(scene: Scene, above?: HTMLCanvasElement): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgFile(scene))}`;
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  for (const layer of above?.width ? [image, above] : [image])
    canvas.getContext("2d")?.drawImage(layer, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
