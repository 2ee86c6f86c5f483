import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import type { Cell } from "../../../wire.ts";
import type { CardContext } from "../../context.ts";
import { formulaLines } from "../../formulas.ts";
import { axes } from "../axes.ts";
import { PictureElement } from "../base.ts";
import { coordinatesView } from "../coordinates.ts";
import { LiveCell } from "../live-cell.ts";
import { decimal } from "../numbers.ts";
import { Room } from "../room.ts";
import { saveButtons } from "../save.ts";
import type { Paint, Point, Scene, Shape } from "../scene.ts";
import type { Options } from "../statement.ts";
import { sceneView } from "../svg.ts";
import { type Bounds, squared, toPixels } from "../viewport.ts";

/** Something to drag. */
export interface Handle {
  label: string;
  at: Point;
  /** The options that put it at a place. `text` writes a coordinate, rounded to the board's grid. */
  options(to: Point, text: (coordinate: number) => string): Options;
}

/** What a board shows of one answer. */
export interface Drawing {
  /** The points that must be in view. */
  extent: Point[];
  shapes(place: (point: Point) => Point, scale: number): Shape[];
  /** Whether the axes have numbers, which would get in the way of names. */
  hasNumbers: boolean;
  handles: Handle[];
  description: string;
  legend: TemplateResult;
  /** A button that gives the call more options. */
  offer?: { label: string; options: Options };
}

const ARROWS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const LARGEST_SIDE = 440;

/** A plane figure whose handles move by mouse, touch or keys. Each position is solved by the engine. */
export abstract class Board extends PictureElement {
  @property({ attribute: false }) cell!: Cell;
  @property({ attribute: false }) context!: CardContext;
  readonly #live = new LiveCell(this);
  readonly #room = new Room(this);
  #bounds?: Bounds;
  /** Where the keys have taken a handle, which its answer may lag behind. */
  #keyed?: { label: string; at: Point };

  protected abstract drawing(cell: Cell): Drawing;

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("cell") && !changed.has("context")) return;
    if (!this.#live.follow(this.cell, this.context)) return;
    this.#keyed = undefined;
    this.#fit();
  }

  protected override render(): TemplateResult {
    const { shown, problem } = this.#live;
    const { shapes, hasNumbers, handles, description, legend, offer } = this.drawing(shown);
    const bounds = this.#bounds as Bounds;
    const side = Math.min(this.#room.width, LARGEST_SIDE);
    const place = toPixels(bounds, [side, side]);
    const [grid, labels] = axes(bounds, [side, side], ["", ""]);
    const drawn = shapes(place, side / (bounds[1] - bounds[0]));
    const scene: Scene = {
      width: side,
      height: side,
      description,
      shapes: [...grid, ...(hasNumbers ? labels : []), ...drawn],
    };
    return html`<div class="layout">
      <div class="figure board">
        <div class="surface">${sceneView(scene)}${coordinatesView(bounds, ["x", "y"])}${handles.map((handle) => this.#handle(handle))}</div>
        <div class="tools">${saveButtons("figure", scene)}</div>
      </div>
      <div class="facts">
        ${formulaLines([shown.latex ?? ""])}
        <p role="status">${description}</p>
        ${offer ? html`<p><button @click=${() => this.#change(offer.options)}>${offer.label}</button></p>` : nothing}
        ${legend}
        ${problem ? html`<p class="error" role="status">${problem}</p>` : nothing}
      </div>
    </div>`;
  }

  /** The window holds still unless the figure has left it or shrunk to a small part of it. */
  #fit(): void {
    const { extent } = this.drawing(this.#live.shown);
    const [xs, ys] = [0, 1].map((axis) => (extent.length ? extent : [[0, 0]]).map((point) => point[axis]));
    const tight: Bounds = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    const size = Math.max(tight[1] - tight[0], tight[3] - tight[2]) || 2;
    const old = this.#bounds;
    const holds = old?.every((edge, i) => (i % 2 ? edge - tight[i] : tight[i] - edge) > size / 40);
    if (old && holds && old[1] - old[0] < 3 * size) return;
    this.#bounds = squared(tight.map((edge, i) => edge + (i % 2 ? size : -size) / 7) as Bounds);
  }

  #handle(handle: Handle): TemplateResult {
    const [left, right, bottom, top] = this.#bounds as Bounds;
    const within = (share: number): number => Math.max(0, Math.min(1, share));
    const [across, down] = toPixels([left, right, bottom, top], [1, 1])(handle.at).map(within);
    const grab = (event: PointerEvent): void => {
      (event.target as Element).setPointerCapture(event.pointerId);
      this.#live.isHeld = true;
      this.#keyed = undefined;
    };
    const drag = ({ target, clientX, clientY }: PointerEvent): void => {
      const box = (target as Element).parentElement?.getBoundingClientRect();
      if (!box || !this.#live.isHeld) return;
      const [x, y] = [(clientX - box.left) / box.width, (clientY - box.top) / box.height].map(within);
      this.#move(handle, [left + x * (right - left), top - y * (top - bottom)]);
    };
    const nudge = (event: KeyboardEvent): void => {
      if (!Object.hasOwn(ARROWS, event.key) || event.altKey || event.metaKey) return;
      event.preventDefault();
      const from = this.#keyed?.label === handle.label ? this.#keyed.at : handle.at;
      const step = (event.shiftKey ? 10 : 2) * this.#grid().step;
      this.#keyed = { label: handle.label, at: from.map((c, axis) => c + step * ARROWS[event.key][axis]) as Point };
      this.#move(handle, this.#keyed.at);
    };
    return html`<button class="handle" aria-label="Move ${handle.label}" title="Drag ${handle.label}, or use the arrow keys"
      .style=${`left: ${100 * across}%; top: ${100 * down}%`}
      @pointerdown=${grab} @pointermove=${drag} @lostpointercapture=${() => this.#live.release()} @keydown=${nudge}></button>`;
  }

  /** A round step of a few pixels, so that a drag can land on a special position exactly. */
  #grid(): { step: number; units: number; exponent: number } {
    const [left, right] = this.#bounds as Bounds;
    const wanted = (right - left) / 100;
    const exponent = Math.floor(Math.log10(wanted));
    const units = [5, 2].find((count) => count * 10 ** exponent <= wanted) ?? 1;
    return { step: units * 10 ** exponent, units, exponent };
  }

  #move(handle: Handle, to: Point): void {
    const { step, units, exponent } = this.#grid();
    this.#change(handle.options(to, (coordinate) => decimal(Math.round(coordinate / step) * units, exponent)));
  }

  #change(options: Options): void {
    this.#live.set(options);
    void this.#live.solve();
  }
}

/** A line of a legend: a short stroke in some paint, and what it means. */
export function legendEntry(paint: Paint, words: string): TemplateResult {
  const stroke: Shape = { paths: [[1, 29].map((x): Point => [x, 11])], ...paint };
  return html`<li>${sceneView({ width: 30, height: 22, description: "", shapes: [stroke] })}<span class="muted">${words}</span></li>`;
}
