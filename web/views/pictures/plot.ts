import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, query, state } from "lit/decorators.js";
import { math, prose } from "../../typeset/math.ts";
import type { Cell } from "../../wire.ts";
import type { CardContext } from "../context.ts";
import { define } from "../view.ts";
import { PictureElement } from "./base.ts";
import { coordinatesView } from "./coordinates.ts";
import { Gestures, ZOOM_STEP } from "./gestures.ts";
import { LivePlot } from "./live-plot.ts";
import { Player } from "./player.ts";
import { legendEntries, plotScene, sample } from "./plot-scene.ts";
import { Room } from "./room.ts";
import { saveButtons } from "./save.ts";
import type { Point, Scene } from "./scene.ts";
import { sceneView } from "./svg.ts";
import type { Curve, Mark, Plot } from "./types.ts";
import { hasEqualScales, type Move, moved, pictureSize, squared, toPixels } from "./viewport.ts";
import { markGroups, markText, remark } from "./words.ts";

const NEAR_PIXELS = 16;
const PHONE = matchMedia("screen and (width < 440px)");
const MARKS_AT_FIRST = 6;
/** A longer one, in characters of LaTeX, would part the slider from its picture. */
const LONG_EQUATION = 400;
const HINT = "Drag to move. To zoom, pinch, or click and then scroll. Keys: arrows, +, − and 0.";

/** Its closing "= 0" stays on the line of the last term. */
const equation = (latex: string): TemplateResult => math(latex.replace(/ = 0$/, "\\;{=}\\;0"));

/** A plot or an envelope, with its legend and marks beside it. */
class PlotView extends PictureElement {
  @property({ attribute: false }) cell!: Cell;
  @property({ attribute: false }) context!: CardContext;
  @state() private chosen?: Mark;
  @state() private showsAllMarks = false;
  @query(".surface") private surface!: HTMLElement;

  #gestures?: Gestures;
  readonly #live: LivePlot = new LivePlot({
    redraw: () => this.requestUpdate(),
    isBusy: () => this.#gestures?.isHeld || this.#player.isPlaying,
  });
  readonly #player: Player = new Player(this, {
    go: (at) => this.#live.set({ at }),
    paused: () => this.#live.writeSoon(),
  });
  readonly #room = new Room(this);

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("cell") || changed.has("context")) this.#live.follow(this.cell, this.context);
  }

  protected override firstUpdated(): void {
    this.#gestures = new Gestures(this.surface, {
      move: (move) => this.#move(move),
      point: (pixel) => this.#point(pixel),
      release: () => this.#live.writeSoon(),
      reset: () => this.#live.canMove && this.#live.reset(),
    });
  }

  /** Where rounded curves cross is an accident of the rounding, so it is not marked. */
  get #plot(): Plot {
    const { plot } = this.#live;
    if (!this.context.labelsOnly) return plot;
    return { ...plot, marks: plot.marks.filter(({ kind }) => kind !== "intersection") };
  }

  protected override render(): TemplateResult {
    const plot = this.#plot;
    const { bounds, problem, canMove } = this.#live;
    const chosen = plot.marks.find((mark) => mark === this.chosen);
    const scene = plotScene(plot, bounds, pictureSize(bounds, this.#room.width), chosen);
    const verdict = plot.curves.length === 1 ? remark(plot.curves[0], plot) : undefined;
    return html`<div class="layout">
      <div class="figure">
        <div class="surface ${canMove ? "movable" : ""}" tabindex="0" role="application" aria-label="Picture. ${canMove ? HINT : ""}">
          ${sceneView(scene)}
          ${coordinatesView(bounds, plot.variables, plot.modulus !== undefined)}
          ${verdict ? html`<p class="verdict">${verdict}</p>` : nothing}
        </div>
        <div class="tools">${canMove ? this.#tools() : nothing}${saveButtons(plot.family ? "envelope" : "plot", scene)}</div>
      </div>
      <div class="facts">
        ${plot.family ? this.#family(plot) : this.#legend(plot)}
        ${plot.regions?.some(({ excluded, holes }) => excluded.length + holes.length) ? html`<p class="muted">Dashed borders and hollow points do not belong to the region.</p>` : nothing}
        ${this.#foldedMarks(plot)}
        ${hasEqualScales(bounds) ? nothing : html`<p class="muted">The axes have different scales.</p>`}
        ${problem ? html`<p class="error" role="status">${problem}</p>` : nothing}
      </div>
    </div>`;
  }

  #tools(): TemplateResult {
    const live = this.#live;
    const equalize = html`<button class="quiet" @click=${() => live.show(squared(live.bounds))}>Equal scales</button>`;
    return html`
      <button class="quiet zoom" aria-label="Zoom in" title=${HINT} @click=${() => this.#move({ zoom: ZOOM_STEP })}>+</button>
      <button class="quiet zoom" aria-label="Zoom out" title=${HINT} @click=${() => this.#move({ zoom: 1 / ZOOM_STEP })}>−</button>
      <button class="quiet" aria-disabled=${!live.isMoved && !live.hasWindow} @click=${() => live.reset()}
        >${live.isMoved || !live.hasWindow ? "Reset" : "Fit"}</button>
      ${hasEqualScales(live.bounds) ? nothing : equalize}`;
  }

  #legend(plot: Plot): TemplateResult {
    const entry = ([curve, series]: [Curve, number]): TemplateResult => {
      const swatch: Scene = { width: 30, height: 26, description: "", shapes: [sample(curve, series, [0, 14])] };
      const count = curve.isolated_points.length;
      const tally = plot.modulus && count ? `${count} point${count > 1 ? "s" : ""}` : undefined;
      const words = tally ?? (plot.curves.length > 1 ? remark(curve, plot) : undefined);
      const label = curve.label ? html`<b>${curve.label}</b>: ` : nothing;
      const isLabelEnough = curve.label && this.context.labelsOnly;
      return html`<li>${sceneView(swatch)}<div class="equation">
        ${isLabelEnough ? curve.label : html`${label}${equation(curve.latex)}`}
        ${words ? html`<span class="muted">(${words})</span>` : nothing}</div></li>`;
    };
    return html`<ul class="legend">${legendEntries(plot).map(entry)}</ul>`;
  }

  #family({ family, curves: [{ latex, reach }] }: Plot): TemplateResult | typeof nothing {
    if (!family) return nothing;
    return html`
      <div class=${latex.length > LONG_EQUATION ? "last" : ""}><p class="muted">${prose(family.caption)}</p><div class="equation">${equation(latex)}</div></div>
      ${this.#player.view(family.parameter, family.parameter_latex, family.slider, this.#live.canMove)}
      ${reach ? html`<p class="muted">What is dashed satisfies the equation, but no real member of the family touches it there: it comes from complex parameters, or is only a limit.</p>` : nothing}`;
  }

  /** On a phone an envelope's equation and slider fill the room, so its points wait to be asked for. */
  #foldedMarks(plot: Plot): unknown {
    const groups = this.#marks(plot);
    if (!plot.family || !PHONE.matches) return groups;
    return html`<details><summary>Points in view</summary>${groups.length ? groups : html`<p class="muted">There are none.</p>`}</details>`;
  }

  #marks(plot: Plot): TemplateResult[] {
    const choose = (mark?: Mark) => (): void => {
      this.chosen = mark;
    };
    const button = (mark: Mark): TemplateResult =>
      html`<button class="quiet" @pointerenter=${choose(mark)} @focus=${choose(mark)} @click=${choose(mark)}
        @mouseleave=${choose()} @blur=${choose()}>${markText(mark, plot)}</button>`;
    const showAll = (): void => {
      this.showsAllMarks = true;
    };
    return markGroups(plot).map(({ heading, marks }) => {
      const shown = this.showsAllMarks ? marks : marks.slice(0, MARKS_AT_FIRST);
      const more = html`<button class="quiet more" @click=${showAll}>and ${marks.length - shown.length} more</button>`;
      return html`<div class="marks"><p class="muted">${heading} in view</p>
        ${shown.map(button)}${shown.length < marks.length ? more : nothing}</div>`;
    });
  }

  #move(move: Move): void {
    if (this.#live.canMove) this.#live.show(moved(this.#live.bounds, move));
  }

  #point(pixel?: Point): void {
    const { bounds } = this.#live;
    const place = toPixels(bounds, pictureSize(bounds, this.#room.width));
    let least = NEAR_PIXELS;
    this.chosen = undefined;
    for (const mark of pixel ? this.#plot.marks : []) {
      const distance = Math.hypot(...place(mark.at).map((v, i) => v - (pixel as Point)[i]));
      if (distance < least) [least, this.chosen] = [distance, mark];
    }
  }
}

define("staircase-plot", PlotView);
