// Stand-ins for what the desk needs of a browser, so that thousands of edits and reloads take a moment.
import { Desk } from "../../web/page/desk.ts";
import type { Playground } from "../../web/playground/playground.ts";
import { freshState, type SheetState } from "../../web/sheet/state.ts";

/** A `Storage` whose writes can be made to fail. As in a browser, its entries are its own properties. */
export class Store {
  #isFull = false;

  setFull(isFull: boolean): void {
    this.#isFull = isFull;
  }

  getItem(key: string): string | null {
    return Reflect.get(this, key) ?? null;
  }

  setItem(key: string, value: string): void {
    if (this.#isFull) throw new DOMException("", "QuotaExceededError");
    Reflect.set(this, key, value);
  }

  removeItem(key: string): void {
    Reflect.deleteProperty(this, key);
  }
}

class Paper extends EventTarget {
  state: SheetState = freshState("");

  load(state: SheetState): void {
    this.state = state;
  }
}

class History {
  state: unknown = null;

  replaceState(state: unknown): void {
    this.state = structuredClone(state);
  }
}

/** A tab of the playground. Tabs that are given the same store belong to one browser. */
export class Tab {
  readonly session = new Store();
  readonly #history = new History();
  #paper = new Paper();
  #desk: Desk;

  constructor(private readonly local: Store) {
    this.#desk = this.#load();
  }

  /** The tab's desk. Until another tab is used, the browser's globals are those of this one. */
  get desk(): Desk {
    this.#comeToFront();
    return this.#desk;
  }

  get text(): string {
    return this.#paper.state.source;
  }

  type(source: string): void {
    this.#change("source-change", { source });
  }

  step(position: number): void {
    this.#change("steps-change", { steps: { 1: position } });
  }

  answer(move: string): void {
    this.#change("steps-change", { moves: { 1: [move] } });
  }

  reload(): void {
    this.#desk = this.#load();
  }

  #change(event: string, change: Partial<SheetState>): void {
    this.#comeToFront();
    this.#paper.state = { ...this.#paper.state, ...change };
    this.#paper.dispatchEvent(new Event(event));
  }

  #load(): Desk {
    this.#comeToFront();
    this.#paper = new Paper();
    const desk = new Desk(this.#paper as unknown as Playground, () => undefined);
    desk.resume(freshState("example"));
    return desk;
  }

  #comeToFront(): void {
    const globals = {
      localStorage: this.local,
      sessionStorage: this.session,
      history: this.#history,
      location: { hash: "" },
      navigator: {},
    };
    for (const [name, value] of Object.entries(globals)) {
      Object.defineProperty(globalThis, name, { value, configurable: true });
    }
  }
}
