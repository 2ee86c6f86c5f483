import { decodeSheet, unixLines } from "../files/decode.ts";
import type { Link } from "../links/link.ts";
import { SETTING_NAMES, type Settings, settingsFrom } from "../sheet/settings.ts";
import { freshState, type SheetState } from "../sheet/state.ts";
import { hostTheme, watchHostTheme } from "./host-theme.ts";
import type { LiveSheet } from "./live.ts";
import { watchPrinting } from "./printing.ts";
import { dedent, MATHJAX_IGNORE } from "./sources.ts";
import rules from "./widget.css";

/** What differs between widget.js, its single-file build and embed.html. */
export interface Environment {
  load(): Promise<{ LiveSheet: typeof LiveSheet }>;
  /** The address of the playground, where it is known. */
  site?: string;
  /** Whether sheets start without waiting to come into view. */
  eager?: boolean;
}

const TAG = "staircase-sheet";

/** `<staircase-sheet>`: shows its text until it scrolls into view, then loads the playground. */
export class StaircaseSheet extends HTMLElement {
  static readonly observedAttributes: string[] = [...SETTING_NAMES, "src", "source", "continues"];
  static #environment: Environment;
  static #styles: CSSStyleSheet;
  static #visibility: IntersectionObserver;
  static readonly #connected = new Set<StaircaseSheet>();

  /** Defines the element, unless another copy of the widget on the page has. */
  static register(environment: Environment): void {
    if (customElements.get(TAG)) return;
    StaircaseSheet.#environment = environment;
    StaircaseSheet.#styles = new CSSStyleSheet();
    StaircaseSheet.#styles.replaceSync(rules);
    const startVisible = (changes: IntersectionObserverEntry[]): void => {
      for (const { isIntersecting, target } of changes) if (isIntersecting) void (target as StaircaseSheet).#start();
    };
    StaircaseSheet.#visibility = new IntersectionObserver(startVisible, { rootMargin: "200px" });
    watchHostTheme(() => StaircaseSheet.#refreshAll());
    const all = StaircaseSheet.#connected;
    const startAll = (): void => {
      for (const sheet of all) void sheet.#start();
    };
    watchPrinting(startAll, () => [...all].every((sheet) => sheet.#live?.isComplete));
    addEventListener("online", () => StaircaseSheet.#retryAll());
    customElements.define(TAG, StaircaseSheet);
  }

  static #refreshAll(): void {
    for (const sheet of StaircaseSheet.#connected) sheet.#refresh();
  }

  static #retryAll(): void {
    for (const sheet of StaircaseSheet.#connected) if (sheet.#failure) void sheet.#start();
  }

  readonly #root = this.attachShadow({ mode: "open" });
  readonly #frame = document.createElement("div");
  readonly #placeholder = document.createElement("pre");
  readonly #alert = document.createElement("p");
  readonly #alertText = document.createElement("span");
  readonly #retry = document.createElement("button");
  /** The sheet as its author gave it, which Reset goes back to. */
  #original?: SheetState;
  /** The reader's earlier work, where a host has kept it, and what the reader should know about it. */
  #restored?: { state: SheetState; notice: string };
  #linkSettings?: Settings;
  #live?: LiveSheet;
  #problem = "";
  #isStarting = false;
  /** Why the playground could not be loaded. */
  #failure = "";
  #onResize?: (height: number) => void;
  #fetched?: string;

  /** The text of the sheet. Setting it gives a new sheet, and sends no `change` event. */
  get source(): string {
    return this.state.source;
  }

  set source(text: string) {
    this.#give(freshState(unixLines(String(text))));
  }

  /** Goes back to the sheet as it was given. */
  reset(): void {
    this.#restored = undefined;
    this.#live?.reset();
  }

  /** @internal */
  get state(): SheetState {
    return this.#live?.state ?? this.#restored?.state ?? this.#original ?? freshState(this.#ownText());
  }

  /** @internal */
  restore(state: SheetState, notice: string): void {
    this.#restored = { state, notice };
    this.#live?.restore(state);
    this.#refresh();
  }

  /** @internal */
  showLink({ state, settings }: Link, onResize: (height: number) => void): void {
    this.#onResize = onResize;
    this.#linkSettings = settings;
    this.#give(state);
  }

  connectedCallback(): void {
    if (!this.#frame.parentNode) this.#build();
    this.classList.add(...MATHJAX_IGNORE);
    // A page may set the property before this script has arrived.
    if (Object.hasOwn(this, "source")) {
      const { source } = this;
      Reflect.deleteProperty(this, "source");
      this.source = source;
    }
    StaircaseSheet.#connected.add(this);
    // The parser connects an element before its children.
    if (document.readyState === "loading") addEventListener("DOMContentLoaded", () => this.#prepare(), { once: true });
    else queueMicrotask(() => this.#prepare());
  }

  disconnectedCallback(): void {
    StaircaseSheet.#connected.delete(this);
    StaircaseSheet.#visibility.unobserve(this);
  }

  attributeChangedCallback(name: string, _old: string | null, value: string | null): void {
    if (name === "source" && value !== null) this.source = value;
    else if (name === "src" && this.#fetched !== undefined) void this.#fetchSource();
    else if (this.#live) this.#refresh();
  }

  #build(): void {
    this.#root.adoptedStyleSheets = [StaircaseSheet.#styles];
    this.#frame.className = "frame";
    this.#retry.textContent = "Try again";
    this.#retry.addEventListener("click", () => StaircaseSheet.#retryAll());
    this.#alert.setAttribute("role", "alert");
    this.#alert.append(this.#alertText, this.#retry);
    this.#root.append(this.#frame);
  }

  #prepare(): void {
    if (!this.isConnected) return;
    void this.#fetchSource();
    this.#refresh();
    if (StaircaseSheet.#environment.eager || this.hasAttribute("eager")) void this.#start();
    else StaircaseSheet.#visibility.observe(this);
  }

  #ownText(): string {
    return dedent((this.querySelector('script[type="text/staircase"]') ?? this).textContent ?? "");
  }

  #give(state: SheetState): void {
    this.#original = state;
    this.#restored = undefined;
    this.#problem = "";
    this.#live?.load(state);
    StaircaseSheet.#refreshAll();
  }

  async #fetchSource(): Promise<void> {
    const address = this.getAttribute("src") ?? "";
    if (address === this.#fetched) return;
    this.#fetched = address;
    if (!address) return;
    try {
      const response = await fetch(address);
      if (!response.ok) throw new Error(`the server answered ${response.status}`);
      const { text } = decodeSheet(new Uint8Array(await response.arrayBuffer()));
      if (address === this.#fetched) this.source = text;
    } catch (error) {
      if (address === this.#fetched) this.#fail(`Cannot read ${address}: ${(error as Error).message}.`);
    }
  }

  async #start(): Promise<void> {
    if (this.#live || this.#isStarting) return;
    this.#isStarting = true;
    try {
      const { load, site } = StaircaseSheet.#environment;
      const { LiveSheet } = await load();
      this.#live = new LiveSheet(this.#original ?? freshState(this.#ownText()), {
        element: this,
        root: this.#root,
        site,
        edited: () => {
          if (this.source === this.#original?.source) this.#restored = undefined;
          StaircaseSheet.#refreshAll();
          this.dispatchEvent(new Event("change", { bubbles: true }));
        },
        resized: (height) => this.#onResize?.(height),
      });
      if (this.#restored) this.#live.restore(this.#restored.state);
      this.#failure = "";
    } catch (error) {
      this.#failure = `Staircase could not be loaded (${(error as Error).message}).`;
    }
    this.#isStarting = false;
    this.#refresh();
  }

  #fail(problem: string): void {
    this.#problem = problem;
    this.#refresh();
  }

  #refresh(): void {
    const settings = this.#linkSettings ?? settingsFrom((name) => this.getAttribute(name));
    const theme = settings.theme ?? hostTheme(this);
    const ownProblem = this.#failure || this.#problem || (this.#restored?.notice ?? "");
    const { prelude, problem = ownProblem } = this.#prelude();
    this.#frame.dataset.theme = theme;
    this.#live?.configure(settings, theme, prelude);
    const body = this.#live?.element ?? this.#placeholder;
    if (!this.#live) setText(body, this.source);
    if (this.#frame.firstChild !== body) this.#frame.replaceChildren(body, this.#alert);
    setText(this.#alertText, problem);
    this.#retry.hidden = !this.#failure;
    this.#alert.hidden = !problem;
  }

  /** The text of the sheets that this one continues. */
  #prelude(): { prelude: string; problem?: string } {
    const id = this.getAttribute("continues")?.replace(/^#/, "");
    if (id === undefined) return { prelude: "" };
    const sheets = [...(this.getRootNode() as ParentNode).querySelectorAll<StaircaseSheet>(TAG)];
    const earlier = sheets.slice(0, sheets.indexOf(this)).findLast((sheet) => ["", "true", sheet.id].includes(id));
    if (!earlier) return { prelude: "", problem: `There is no earlier sheet ${id && `“${id}” `}to continue.` };
    return { prelude: `${earlier.#prelude().prelude}${earlier.source.trimEnd()}\n` };
  }
}

/** Writing the same text again would drop the reader's selection, and be announced anew. */
function setText(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}
