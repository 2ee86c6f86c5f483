import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, query, state } from "lit/decorators.js";
import { download } from "../../../files/download.ts";
import type { Space } from "../../../generated/wire/Space.ts";
import { math } from "../../../typeset/math.ts";
import type { Cell } from "../../../wire.ts";
import type { CardContext } from "../../context.ts";
import { define } from "../../view.ts";
import { PictureElement } from "../base.ts";
import { Gestures, ZOOM_STEP } from "../gestures.ts";
import { LiveCell } from "../live-cell.ts";
import { Room } from "../room.ts";
import { png, saveButtons } from "../save.ts";
import type { Scene, Shape } from "../scene.ts";
import { sceneView } from "../svg.ts";
import type { Move } from "../viewport.ts";
import { Camera, hasEqualScales, USUAL_VIEW, type View } from "./camera.ts";
import { Caster, type Model } from "./caster.ts";
import { backdrop, colourOf, hasSurfaces, modelOf, overlay } from "./space-scene.ts";

const HINT = "Drag to turn. To zoom, pinch, or click and then scroll. Keys: arrows, +, − and 0.";
const NO_WEBGL = "This browser offers no WebGL2, so surfaces cannot be drawn. Curves and points are shown.";
/** The time for a picture while it moves and once it rests. The resolution is chosen to fit. */
const [DRAFT_MS, FINE_MS] = [30, 400];
const REST_MS = 160;
const LEAST_SIDE = 96;

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

function isBlank(canvas: HTMLCanvasElement): boolean {
  const { width, height } = canvas;
  // Reading the canvas itself would make the browser draw it more slowly.
  const copy = width ? new OffscreenCanvas(width, height).getContext("2d") : null;
  copy?.drawImage(canvas, 0, 0);
  return copy?.getImageData(0, 0, width, height).data.every((byte) => byte === 0) ?? false;
}

/** A plot in three variables. */
class SpaceView extends PictureElement {
  @property({ attribute: false }) cell!: Cell;
  @property({ attribute: false }) context!: CardContext;
  @state() private view: View = USUAL_VIEW;
  @state() private problem?: string;
  @state() private isBlank = false;
  @query(".surface") private surface!: HTMLElement;
  @query("canvas") private canvas!: HTMLCanvasElement;

  readonly #live = new LiveCell(this);
  readonly #room = new Room(this);
  #gestures?: Gestures;
  #space!: Space;
  #model!: Model;
  /** What the canvas holds, or is about to. */
  #cast = "";
  #msPerPixel = 1 / 1000;
  #frame = 0;
  #rest?: ReturnType<typeof setTimeout>;

  get #camera(): Camera {
    return new Camera(this.view, this.#space.window);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("cell") && !changed.has("context")) return;
    const isTaken = this.#live.follow(this.cell, this.context);
    const space = this.cell.value as Space;
    if (space === this.#space) return;
    // A reader who cannot edit keeps her own view while the sheet changes.
    if (isTaken && (this.context.editable || !this.#space)) this.view = space.view ?? USUAL_VIEW;
    if (JSON.stringify(space.solids) !== JSON.stringify(this.#space?.solids)) this.#cast = "";
    [this.#space, this.#model] = [space, modelOf(space)];
  }

  protected override firstUpdated(): void {
    this.#gestures = new Gestures(this.surface, {
      move: (move) => this.#move(move),
      point: () => undefined,
      release: () => this.#live.release(),
      reset: () => this.#reset(),
    });
  }

  protected override updated(): void {
    const wanted = `${this.view} ${this.#space.window} ${this.#room.width}`;
    if (wanted === this.#cast) return;
    this.#cast = wanted;
    cancelAnimationFrame(this.#frame);
    clearTimeout(this.#rest);
    this.#frame = requestAnimationFrame(() => {
      this.#paint(DRAFT_MS);
      this.#rest = setTimeout(() => this.#refine(), REST_MS);
    });
  }

  protected override render(): TemplateResult {
    const space = this.#space;
    const [behind, inFront] = [backdrop, overlay].map((layer) =>
      this.#scene(layer(space, this.#model, this.#camera, this.#room.width)),
    );
    const whole = { ...behind, description: this.cell.text ?? "", shapes: [...behind.shapes, ...inFront.shapes] };
    const save = async (): Promise<void> => download("plot.png", await png(behind, this.canvas));
    return html`<div class="layout">
      <div class="figure">
        <div class="surface movable layers" tabindex="0" role="application" aria-label="Picture in space. ${HINT}">
          ${sceneView({ ...behind, description: whole.description })}<canvas></canvas>${sceneView(inFront)}
          ${this.isBlank ? html`<p class="verdict">No real points found in this window</p>` : nothing}
        </div>
        <div class="tools">
          <button class="quiet zoom" aria-label="Zoom in" title=${HINT} @click=${() => this.#move({ zoom: ZOOM_STEP })}>+</button>
          <button class="quiet zoom" aria-label="Zoom out" title=${HINT} @click=${() => this.#move({ zoom: 1 / ZOOM_STEP })}>−</button>
          <button class="quiet" aria-disabled=${this.view === USUAL_VIEW} @click=${() => this.#reset()}>Reset</button>
          ${hasSurfaces(this.#model) ? html`<span class="save"><button class="quiet" aria-label="Save as PNG" @click=${save}>PNG</button></span>` : saveButtons("plot", whole)}
        </div>
      </div>
      <div class="facts">
        <ul class="legend">${space.solids.map((_, i) => this.#legendEntry(i))}</ul>
        ${this.problem ? html`<p class="error" role="status">${this.problem}</p>` : nothing}
        <p class="muted">A numerical picture: very small or thin parts may be missing. Drag to turn it.</p>
        ${hasEqualScales(space.window) ? nothing : html`<p class="muted">The axes have different scales.</p>`}
      </div>
    </div>`;
  }

  #scene(shapes: Shape[]): Scene {
    return { width: this.#room.width, height: this.#room.width, description: "", shapes };
  }

  #legendEntry(index: number): TemplateResult {
    const { latex, label, paths, points } = this.#space.solids[index];
    const { coat, ink } = colourOf(this.#space, index);
    const stroke: Shape = paths.length
      ? { paths: [[1, 29].map((x) => [x, 14])], stroke: ink, width: 3 }
      : { dots: [[15, 14]], radius: 4, fill: ink };
    const swatch = coat
      ? html`<svg width="30" height="26" aria-hidden="true"><path d="M1 7h14v14H1z" fill=${coat[0]}></path><path d="M15 7h14v14H15z" fill=${coat[1]}></path></svg>`
      : sceneView({ width: 30, height: 26, description: "", shapes: [stroke] });
    const hasMarks = paths.length + points.length > 0;
    const remark = coat
      ? hasMarks && "lines and dots mark its singular points and thin parts"
      : !hasMarks && "nothing found in the window";
    return html`<li>${swatch}<div class="equation">
      ${label ? html`<b>${label}</b>: ` : nothing}${math(latex)} ${remark ? html`<span class="muted">(${remark})</span>` : nothing}
    </div></li>`;
  }

  #move({ by = [0, 0], zoom = 1 }: Move): void {
    const [turn, tilt, size] = this.view;
    this.view = [(turn - 200 * by[0]) % 360, clamp(tilt + 200 * by[1], -90, 90), clamp(size * zoom, 0.3, 50)];
    this.#live.isHeld = this.#gestures?.isHeld ?? false;
    this.#live.set({ view: `[${this.view.map((number, i) => Number(number.toFixed(i < 2 ? 0 : 2))).join(", ")}]` });
  }

  #reset(): void {
    this.view = USUAL_VIEW;
    this.#live.set({ view: undefined });
  }

  /** A first draft's time is mostly that of warming up, so the picture is drawn again while that gains much. */
  #refine(): void {
    this.#paint(FINE_MS);
    // Zoomed in, part of the window is off the canvas.
    this.isBlank = this.view[2] <= 1 && isBlank(this.canvas);
    if (this.#sideFor(FINE_MS) > 1.3 * this.canvas.width && !this.problem && hasSurfaces(this.#model)) {
      this.#rest = setTimeout(() => this.#refine(), REST_MS);
    }
  }

  #sideFor(milliseconds: number): number {
    const sharpest = this.#room.width * clamp(devicePixelRatio, 2, 3);
    return Math.round(clamp(Math.sqrt(milliseconds / this.#msPerPixel), LEAST_SIDE, sharpest));
  }

  #paint(milliseconds: number): void {
    this.canvas.width = 0;
    this.problem = undefined;
    this.isBlank = false;
    if (!hasSurfaces(this.#model) || !this.isConnected) return;
    try {
      const caster = Caster.get();
      if (!caster) throw new Error(NO_WEBGL);
      const side = this.#sideFor(milliseconds);
      this.#msPerPixel = caster.draw(this.#model, this.#camera, this.canvas, side) / side ** 2;
    } catch (error) {
      this.problem = (error as Error).message;
    }
  }
}

define("staircase-space", SpaceView);
