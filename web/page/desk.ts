import type { Link } from "../links/link.ts";
import type { Playground } from "../playground/playground.ts";
import { type Settings, USUAL_SETTINGS } from "../sheet/settings.ts";
import { freshState, type SheetState } from "../sheet/state.ts";
import { type Draft, keepTab, keptTab } from "../storage/draft.ts";
import { askToPersist } from "../storage/persistence.ts";
import { nameOf, type SavedSheet, workIn } from "../storage/saved-sheet.ts";
import { Shelf } from "../storage/shelf.ts";

const RETRY_MS = 1000;

/** The sheet on show in this tab, and its saving. Nothing is saved over text that this tab has not seen. */
export class Desk {
  readonly shelf: Shelf = new Shelf((id, copy) => this.#followCopy(id, copy));
  /** Something that the visitor should know, until it is dismissed. */
  notice?: string;
  /** The visitor's own sheet that a link or an example has taken the place of. */
  #setAside?: string;
  #draft: Draft = { name: "", state: freshState("") };
  #retry?: ReturnType<typeof setTimeout>;

  constructor(
    readonly playground: Playground,
    private readonly redraw: () => void,
  ) {
    playground.addEventListener("source-change", () => this.#save());
    playground.addEventListener("steps-change", () => this.#save());
  }

  get id(): string | undefined {
    return this.#draft.id;
  }

  get name(): string {
    return nameOf(this.#draft);
  }

  get setAside(): SavedSheet | undefined {
    return this.#setAside === undefined || this.id ? undefined : this.shelf.get(this.#setAside);
  }

  /** Shows what this tab had before a reload, or else the sheet last edited, or else the first example. */
  resume(example: SheetState): void {
    const draft = this.#recover();
    const [latest] = draft ? [] : this.shelf.list();
    if (latest) this.open(latest);
    else this.#show(draft ?? { name: "", state: example }, USUAL_SETTINGS);
  }

  /** Shows the link that the page was loaded with: after a reload, at the steps that the visitor had reached. */
  resumeLink({ state, settings }: Link): void {
    const draft = this.#recover();
    const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    if (navigation?.type === "reload" && draft?.state.source === state.source) this.#show(draft, settings);
    else this.borrow(state, settings);
  }

  open({ id, name, state }: SavedSheet): void {
    forgetLink();
    this.#show({ id, name, state }, USUAL_SETTINGS);
  }

  /** Shows a sheet that joins the shelf, as a new one, when the visitor first types in it. */
  borrow(state: SheetState, linkSettings?: Settings): void {
    if (!linkSettings) forgetLink();
    this.#setAside = state.source ? (this.id ?? this.#setAside) : undefined;
    this.#show({ name: "", state }, linkSettings ?? USUAL_SETTINGS);
  }

  rename(sheet: SavedSheet, name: string): void {
    if (sheet.id === this.id) this.#draft = { ...this.#draft, name };
    this.shelf.put({ ...(this.shelf.get(sheet.id) ?? sheet), name });
    this.#keep();
  }

  remove({ id }: SavedSheet): void {
    this.shelf.remove(id);
    this.#keep();
  }

  /** Puts sheets on the shelf beside those that are there, such as one that was deleted. */
  restore(sheets: SavedSheet[]): void {
    this.shelf.hold(sheets);
    askToPersist();
    this.#keep();
  }

  tell(notice: string | undefined): void {
    this.notice = notice;
    this.redraw();
  }

  /** Takes back what this tab had before it was reloaded, and gives the sheet that was on show. */
  #recover(): Draft | undefined {
    const tab = keptTab();
    if (!tab) return undefined;
    this.#draft = tab.draft;
    this.shelf.hold(tab.held);
    return this.#draft;
  }

  #show(draft: Draft, settings: Settings): void {
    this.#draft = draft;
    this.notice = undefined;
    this.playground.settings = settings;
    this.playground.load(draft.state);
    this.#keep();
  }

  #save(): void {
    const { state } = this.playground;
    const before = this.#draft;
    const isWork = workIn(state) !== workIn(before.state);
    const saved = before.id === undefined ? undefined : this.shelf.get(before.id);
    this.#draft = { ...before, state };
    if (saved && workIn(saved.state) === workIn(before.state)) {
      this.#draft = { ...this.#draft, name: saved.name };
      this.shelf.put({ ...saved, state, edited: isWork ? Math.max(Date.now(), saved.edited + 1) : saved.edited });
    } else if (isWork && saved) {
      this.#followCopy(saved.id, this.shelf.add(`${saved.name || nameOf(before)} (copy)`, state));
    } else if (isWork) {
      this.#draft = this.shelf.add(before.name, state);
    }
    if (isWork) askToPersist();
    if (state.source !== before.state.source) forgetLink();
    this.#keep();
  }

  /** Goes on in a copy of the sheet on show, whose saved version another tab has changed. */
  #followCopy(id: string, copy: SavedSheet): void {
    if (id !== this.id) return;
    this.#draft = { ...this.#draft, id: copy.id, name: copy.name };
    this.notice = `This sheet was changed in another tab, so your edits here are kept as “${copy.name}”.`;
  }

  #keep(): void {
    clearTimeout(this.#retry);
    const isKept = keepTab({ draft: this.#draft, held: this.shelf.held });
    if (!isKept) this.#retry = setTimeout(() => this.#keep(), RETRY_MS);
    this.redraw();
  }
}

/** The address stops describing the sheet once that changes, and a reload must not bring the link back. */
function forgetLink(): void {
  if (location.hash) history.replaceState(history.state, "", location.pathname + location.search);
}
