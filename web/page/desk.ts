import type { Link } from "../links/link.ts";
import type { Playground } from "../playground/playground.ts";
import { type Settings, USUAL_SETTINGS } from "../sheet/settings.ts";
import { freshState, type SheetState, titleOf } from "../sheet/state.ts";
import { type Draft, keepDraft, keptDraft } from "../storage/draft.ts";
import { type SavedSheet, Shelf } from "../storage/shelf.ts";

/** The sheet on show in this tab, and its saving. Nothing is saved over text that this tab has not seen. */
export class Desk {
  readonly shelf: Shelf = new Shelf();
  /** Something that the visitor should know, until it is dismissed. */
  notice?: string;
  /** The visitor's own sheet that a link or an example has taken the place of. */
  #setAside?: string;
  #draft: Draft = { name: "", state: freshState("") };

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
    return this.#draft.name || titleOf(this.playground.source);
  }

  get setAside(): SavedSheet | undefined {
    return this.#setAside === undefined || this.id ? undefined : this.shelf.get(this.#setAside);
  }

  /** Shows what this tab had before a reload, or else the sheet last edited, or else the first example. */
  resume(example: SheetState): void {
    const draft = keptDraft();
    const [latest] = draft ? [] : this.shelf.list();
    if (latest) this.open(latest);
    else if (draft?.unsaved) this.open(this.shelf.add(draft.name, draft.state));
    else this.#show(draft ?? { name: "", state: example }, USUAL_SETTINGS);
  }

  /** Shows the link that the page was loaded with: after a reload, at the steps that the visitor had reached. */
  resumeLink({ state, settings }: Link): void {
    const draft = keptDraft();
    const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    if (draft?.unsaved) this.#setAside = this.shelf.add(draft.name, draft.state).id;
    this.borrow(navigation?.type === "reload" && draft?.state.source === state.source ? draft.state : state, settings);
  }

  open({ id, name, state }: SavedSheet): void {
    forgetLink();
    this.#show({ id, name, state }, USUAL_SETTINGS);
  }

  /** Shows a sheet that joins the shelf, as a new one, when it is first edited. */
  borrow(state: SheetState, linkSettings?: Settings): void {
    if (!linkSettings) forgetLink();
    this.#setAside = state.source ? (this.id ?? this.#setAside) : undefined;
    this.#show({ name: "", state }, linkSettings ?? USUAL_SETTINGS);
  }

  rename(sheet: SavedSheet, name: string): void {
    this.shelf.put({ ...(this.shelf.get(sheet.id) ?? sheet), name });
    if (sheet.id === this.id) this.#draft.name = name;
    this.#keep();
  }

  remove({ id }: SavedSheet): void {
    this.shelf.remove(id);
    this.#keep();
  }

  tell(notice: string | undefined): void {
    this.notice = notice;
    this.redraw();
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
    const { id, name, state: before } = this.#draft;
    const isEdit = state.source !== before.source;
    const saved = id === undefined ? undefined : this.shelf.get(id);
    this.#draft.state = state;
    if (saved?.state.source === before.source) {
      this.shelf.put({ ...saved, state, edited: isEdit ? Date.now() : saved.edited });
      this.#draft.name = saved.name;
    } else if (isEdit) {
      this.#draft = this.shelf.add(saved ? `${saved.name || titleOf(before.source)} (copy)` : name, state);
      if (saved) this.notice = `This sheet was changed in another tab, so your edits here are saved as “${this.name}”.`;
    }
    if (isEdit) forgetLink();
    this.#keep();
  }

  #keep(): void {
    const { id, name, state } = this.#draft;
    keepDraft({ id, name, state, unsaved: id !== undefined && !this.shelf.isStored(id) });
    this.redraw();
  }
}

/** The address stops describing the sheet once that changes, and a reload must not bring the link back. */
function forgetLink(): void {
  if (location.hash) history.replaceState(history.state, "", location.pathname + location.search);
}
