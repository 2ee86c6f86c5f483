import type { LitElement, ReactiveController } from "lit";
import type { Entry } from "../../sheet/entries.ts";
import { cardOf } from "../places.ts";
import { type Item, isEntry, keyOf, lineOf } from "../results.ts";
import { Cover } from "./cover.ts";
import { type Command, commandOf } from "./keys.ts";
import { type Slide, slidesOf } from "./slides.ts";
import { scrollOn, showWorking, step } from "./steps.ts";

/** A presentation goes through all the cards. An enlarged card stays, and leaves the keys to its picture. */
type Mode = "presenting" | "enlarged";

const LABELS: Record<Mode, string> = { presenting: "Presentation", enlarged: "Enlarged card" };

/** Only one of the sheets on a page can cover it. */
let active: Presenter | undefined;

/** Shows one card at a time on the whole screen. The other cards are only hidden, and so keep their state. */
export class Presenter implements ReactiveController {
  mode?: Mode;
  /** The theme that was chosen on the whole screen, if any. */
  theme?: "light" | "dark";
  slides: Slide[] = [];
  index = 0;
  /** The first item of the slide on show. Without one, that is the first slide. */
  #current?: Item;
  /** Where the presentation was left, and so goes on. */
  #leftAt?: Item;
  #shown = new Set<Entry | number>();
  #cover?: Cover;
  #wantsScreen = false;
  /** What to do once the next drawing is there. */
  #afterDrawing?: () => void;

  constructor(private readonly host: LitElement) {
    host.addController(this);
  }

  get isPresenting(): boolean {
    return this.mode === "presenting";
  }

  get slide(): Slide | undefined {
    return this.slides[this.index];
  }

  get canTakeScreen(): boolean {
    return this.#cover?.canTakeScreen ?? false;
  }

  shows(item: Item): boolean {
    return this.mode !== undefined && this.#shown.has(keyOf(item));
  }

  hides(item: Item): boolean {
    return this.mode !== undefined && !this.shows(item);
  }

  present(): void {
    this.#wantsScreen = true;
    this.#start("presenting", this.#leftAt);
  }

  enlarge(entry: Entry): void {
    this.#start("enlarged", entry);
  }

  /** A link or an attribute starts the presentation without a click, and so without the full screen. */
  followSetting(isOn: boolean): void {
    if (isOn) this.#start("presenting", undefined);
    else this.leave();
  }

  /** Forgets its place, as for another sheet. */
  rewind(): void {
    this.#current = undefined;
    this.#leftAt = undefined;
  }

  readonly leave = (): void => {
    if (!this.mode) return;
    if (this.isPresenting) this.#leftAt = this.index < this.slides.length - 1 ? this.#current : undefined;
    this.mode = undefined;
    this.theme = undefined;
    this.#uncover();
    const card = this.#card();
    this.#redraw(() => {
      (card ?? this.#pane()).focus({ preventScroll: true });
      card?.scrollIntoView({ block: "nearest" });
    });
  };

  readonly takeScreen = async (): Promise<void> => {
    await this.#cover?.takeScreen();
    this.#redraw(() => this.#focus());
  };

  readonly switchTheme = (): void => {
    this.theme = (this.theme ?? this.host.dataset.theme) === "dark" ? "light" : "dark";
    this.host.dispatchEvent(new CustomEvent("theme-change", { detail: this.theme }));
    this.host.requestUpdate();
  };

  /** Goes through the steps of the card, and then on to another slide. */
  move(command: Command): void {
    if (step(this.#card(), command)) this.#redraw(() => showWorking(this.#pane(), this.#card()));
    else if (command === "forward" && !scrollOn(this.#pane())) this.#goTo(this.index + 1);
    else if (command === "back") this.#goTo(this.index - 1);
  }

  /** Takes in the results as they are about to be drawn. */
  follow(items: Item[]): void {
    if (!this.mode) return;
    const current = this.#current;
    this.slides = slidesOf(items);
    const found = this.slides.findIndex((slide) => current && keyOf(slide.items[0]) === keyOf(current));
    const next = this.slides.findIndex((slide) => !current || lineOf(slide.items[0]) >= lineOf(current));
    this.index = found >= 0 ? found : Math.max(0, next);
    const onShow = [...(this.slide?.sliders ?? []), ...(this.slide?.items ?? [])];
    this.#shown = new Set(onShow.map(keyOf));
  }

  hostUpdated(): void {
    if (this.mode && !this.#cover) this.#coverWindow(this.mode);
    const job = this.#afterDrawing;
    this.#afterDrawing = undefined;
    job?.();
  }

  hostDisconnected(): void {
    this.mode = undefined;
    this.#uncover();
  }

  #start(mode: Mode, first: Item | undefined): void {
    if (active && active !== this) return;
    active = this;
    // The page around a widget must not move while the cards are out of it.
    const panes = this.host.renderRoot.querySelector(".panes");
    if (!this.mode) this.host.style.setProperty("--height-when-covered", `${panes?.clientHeight ?? 0}px`);
    this.mode = mode;
    this.#current = first;
    this.#redraw(() => this.#focus());
  }

  #coverWindow(mode: Mode): void {
    this.#cover = new Cover(this.host.renderRoot.querySelector(".stage") as HTMLElement, LABELS[mode], this.leave);
    this.host.toggleAttribute("covering", true);
    // They are captured, so that they work wherever the focus is.
    addEventListener("keydown", this.#onKey, true);
    addEventListener("keyup", this.#onKeyUp, true);
    addEventListener("beforeprint", this.leave);
    if (this.#wantsScreen) void this.takeScreen();
    else queueMicrotask(() => this.host.requestUpdate());
    this.#wantsScreen = false;
  }

  #uncover(): void {
    if (active === this) active = undefined;
    this.#cover?.remove();
    this.#cover = undefined;
    this.host.toggleAttribute("covering", false);
    removeEventListener("keydown", this.#onKey, true);
    removeEventListener("keyup", this.#onKeyUp, true);
    removeEventListener("beforeprint", this.leave);
  }

  #goTo(index: number): void {
    if (!this.slides[index]) return;
    this.#current = this.slides[index].items[0];
    this.#redraw(() => {
      this.#focus();
      showWorking(this.#pane(), this.#card());
    });
  }

  #redraw(afterwards: () => void): void {
    this.#afterDrawing = afterwards;
    this.host.requestUpdate();
  }

  /** A frame that opens as a presentation must not take the focus from the page around it. */
  #focus(): void {
    const isOnBar = this.host.renderRoot.querySelector(".presenter-bar:focus-within");
    if (isOnBar || (window !== top && !document.hasFocus())) return;
    (this.#card() ?? this.#pane()).focus({ preventScroll: true });
  }

  #pane(): HTMLElement {
    return this.host.renderRoot.querySelector(".results") as HTMLElement;
  }

  #card(): HTMLElement | null {
    const item = this.slide?.items[0];
    return item && isEntry(item) ? cardOf(this.#pane(), item) : null;
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const command = this.isPresenting ? commandOf(event) : undefined;
    if (command) this.move(command);
    else if (event.key === "Escape") this.leave();
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  /** Firefox presses the button that has the focus when the space bar comes up. */
  readonly #onKeyUp = (event: KeyboardEvent): void => {
    if (this.isPresenting && commandOf(event)) event.preventDefault();
  };
}
