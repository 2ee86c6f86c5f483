import type { Point } from "./scene.ts";
import type { Move } from "./viewport.ts";

export interface Hand {
  move(move: Move): void;
  /** The pointer rests at, or has tapped, this pixel; or it has left. */
  point(pixel?: Point): void;
  /** The last button or finger has lifted. */
  release(): void;
  reset(): void;
}

export const ZOOM_STEP = 1.5;
const TAP_PIXELS = 4;
const KEYS: Record<string, Move> = {
  ArrowLeft: { by: [0.1, 0] },
  ArrowRight: { by: [-0.1, 0] },
  ArrowUp: { by: [0, 0.1] },
  ArrowDown: { by: [0, -0.1] },
  "+": { zoom: ZOOM_STEP },
  "=": { zoom: ZOOM_STEP },
  "-": { zoom: 1 / ZOOM_STEP },
};

/**
 * Turns dragging, pinching, the wheel and keys into moves. The page keeps its own scrolling: the wheel zooms only
 * with Ctrl or between a click and the pointer's leaving, and one finger that sets off up or down is the page's.
 */
export class Gestures {
  readonly #pointers = new Map<number, Point>();
  #travelled = 0;
  #wasClicked = false;

  constructor(
    private readonly surface: HTMLElement,
    private readonly hand: Hand,
  ) {
    surface.addEventListener("pointerdown", (event) => this.#press(event));
    surface.addEventListener("pointermove", (event) => this.#drag(event));
    surface.addEventListener("pointerup", (event) => this.#lift(event));
    surface.addEventListener("pointercancel", (event) => this.#lift(event));
    surface.addEventListener("pointerleave", (event) => this.#leave(event));
    surface.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    surface.addEventListener("touchmove", (event) => this.#keepPinch(event), { passive: false });
    surface.addEventListener("dblclick", (event) => hand.move({ zoom: 2, about: this.#share(this.#pixel(event)) }));
    surface.addEventListener("keydown", (event) => this.#key(event));
  }

  get isHeld(): boolean {
    return this.#pointers.size > 0;
  }

  /** The place of an event in the picture's own pixels, which differ from the screen's on a scaled slide. */
  #pixel({ clientX, clientY }: MouseEvent): Point {
    const { left, top, width, height } = this.surface.getBoundingClientRect();
    const across = (clientX - left) * (this.surface.offsetWidth / width);
    const down = (clientY - top) * (this.surface.offsetHeight / height);
    return [across, down];
  }

  /** An enlarged picture is magnified, so its drawing has fewer pixels than the screen gives it. */
  #inDrawing([x, y]: Point): Point {
    const drawn = this.surface.querySelector("svg")?.viewBox.baseVal?.width || this.surface.clientWidth;
    const scale = drawn / this.surface.clientWidth;
    return [x * scale, y * scale];
  }

  #share([x, y]: Point): Point {
    return [x / this.surface.clientWidth, y / this.surface.clientHeight];
  }

  /** The middle of the fingers, and how far apart they are. */
  #grip(): { centre: Point; spread: number } {
    const [a, b = a] = this.#pointers.values();
    return { centre: [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], spread: Math.hypot(a[0] - b[0], a[1] - b[1]) || 1 };
  }

  #press(event: PointerEvent): void {
    if (event.button !== 0) return;
    this.surface.setPointerCapture(event.pointerId);
    if (!this.isHeld) this.#travelled = 0;
    this.#pointers.set(event.pointerId, this.#pixel(event));
    this.#wasClicked = event.pointerType === "mouse";
  }

  #drag(event: PointerEvent): void {
    const [from, to] = [this.#pointers.get(event.pointerId), this.#pixel(event)];
    if (!from) {
      this.hand.point(this.#inDrawing(to));
      return;
    }
    const [across, down] = [Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1])];
    const isStarting = !this.#travelled && this.#pointers.size === 1;
    if (isStarting && (across + down < TAP_PIXELS || (event.pointerType === "touch" && down > across))) return;
    this.#travelled += across + down;
    const before = this.#grip();
    this.#pointers.set(event.pointerId, to);
    const { centre, spread } = this.#grip();
    const by = this.#share([centre[0] - before.centre[0], centre[1] - before.centre[1]]);
    this.hand.move({ by, zoom: spread / before.spread, about: this.#share(before.centre) });
  }

  #lift(event: PointerEvent): void {
    if (!this.#pointers.delete(event.pointerId) || this.isHeld) return;
    if (!this.#travelled && event.type === "pointerup") this.hand.point(this.#inDrawing(this.#pixel(event)));
    this.hand.release();
  }

  #leave(event: PointerEvent): void {
    this.#wasClicked = false;
    if (event.pointerType === "mouse") this.hand.point();
  }

  #keepPinch(event: TouchEvent): void {
    if (event.targetTouches.length > 1 && event.cancelable) event.preventDefault();
  }

  #wheel(event: WheelEvent): void {
    if (!this.#wasClicked && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    // A trackpad's pinch comes as small turns with Ctrl.
    const turn = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 5 : 1);
    this.hand.move({ zoom: 2 ** (-Math.max(-150, Math.min(150, turn)) / 400), about: this.#share(this.#pixel(event)) });
  }

  #key(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "0") this.hand.reset();
    else if (Object.hasOwn(KEYS, event.key)) this.hand.move(KEYS[event.key]);
    else return;
    event.preventDefault();
  }
}
