import type { Settings } from "../sheet/settings.ts";
import type { SheetState } from "../sheet/state.ts";
import type { Desk } from "./desk.ts";

/** A sheet as the visitor left it. */
interface Place {
  /** Where the sheet is one of the visitor's own, its latest saved version is shown. */
  id?: string;
  state: SheetState;
  settings: Settings;
}

/** What an entry of the browser's history holds, as `history.state.visit`. */
interface Visit {
  key: string;
  /** This copy outlasts a reload. */
  place?: Place;
}

/** Gives each sheet that is shown an entry in the browser's history, so that Back and Forward go between them. */
export class Trail {
  readonly #places = new Map<string, Place>();
  #key: string = history.state?.visit?.key ?? newKey();
  #isInPlace = false;

  /** `followLink` shows the sheet in the address, for an entry that has no sheet yet. */
  constructor(
    private readonly desk: Desk,
    private readonly followLink: () => void,
  ) {
    mark({ key: this.#key });
    desk.playground.addEventListener("sheet-load", () => this.#advance());
    addEventListener("popstate", ({ state }) => this.#arrive(state?.visit));
  }

  /** Notes the sheet on show as that of the present entry. */
  note(): void {
    const { id, playground } = this.desk;
    this.#places.set(this.#key, { id, state: playground.state, settings: playground.settings });
  }

  /** Shows a sheet without a new entry. */
  inPlace(show: () => void): void {
    this.#isInPlace = true;
    try {
      show();
    } finally {
      this.#isInPlace = false;
    }
  }

  #advance(): void {
    if (this.#isInPlace) return;
    mark({ key: this.#key, place: this.#places.get(this.#key) });
    this.#key = newKey();
    try {
      history.pushState({ visit: { key: this.#key } }, "", location.pathname + location.search);
    } catch {
      // Browsers ration this call. The sheet then shares the entry of the one before.
    }
  }

  #arrive(visit: Visit | undefined): void {
    this.#key = visit?.key ?? newKey();
    if (!visit) mark({ key: this.#key });
    const place = this.#places.get(this.#key) ?? visit?.place;
    if (place) this.inPlace(() => this.#show(place));
    else this.followLink();
  }

  #show({ id, state, settings }: Place): void {
    const saved = id === undefined ? undefined : this.desk.shelf.get(id);
    if (saved) this.desk.open(saved);
    else this.desk.borrow(state, settings);
  }
}

function newKey(): string {
  return Math.random().toString(36).slice(2);
}

function mark(visit: Visit): void {
  try {
    history.replaceState({ ...history.state, visit }, "");
  } catch {
    // Browsers ration this call, and limit its size. Until a reload the place is in memory too.
  }
}
