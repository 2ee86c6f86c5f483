import type { Editor } from "../editor/editor.ts";
import type { SheetModel } from "../sheet/model.ts";
import { isDeclaration } from "../views/answer.ts";

const WAIT_MS = 500;

/** Once it has arrived, every later sheet has its editor at once. */
let loaded: typeof Editor | undefined;

/** Fetches the editor's code. The engine has the connection to itself until the first result, unless that is slow. */
export class EditorLoader {
  failure?: string;
  #isRequested = false;

  constructor(private readonly redraw: () => void) {}

  get Editor(): typeof Editor | undefined {
    return loaded;
  }

  requestWhenDue({ entries, settled }: SheetModel): void {
    if (this.#isRequested) return;
    const hasResult = entries.some(({ cell }) => cell && !isDeclaration(cell));
    if (settled || hasResult) void this.#request();
    else if (entries.length) setTimeout(() => this.#request(), WAIT_MS);
  }

  async #request(): Promise<void> {
    if (this.#isRequested) return;
    this.#isRequested = true;
    try {
      loaded = (await import("../editor/editor.ts")).Editor;
    } catch (error) {
      this.failure = (error as Error).message;
    }
    this.redraw();
  }
}
