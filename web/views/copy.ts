import type { Run } from "../typeset/polynomials.ts";
import type { Cell } from "../wire.ts";
import { copyText } from "./clipboard.ts";

const CONFIRMATION_MS = 1600;

/** Copies text, and says on the button that was pressed how it went. Call it before any `await` in the click. */
export async function copy(text: string | Promise<string>, event: Event): Promise<void> {
  const button = event.currentTarget as HTMLElement;
  const copied = await copyText(text);
  const confirmation = document.createElement("span");
  confirmation.className = "confirmation";
  confirmation.setAttribute("role", "status");
  button.after(confirmation);
  confirmation.textContent = copied ? "Copied" : "The browser would not copy";
  setTimeout(() => confirmation.remove(), CONFIRMATION_MS);
}

/** Copies a run, or else the steps that the cell tells itself, as a LaTeX document. */
export function copySolution(cell: Cell, run: Run | undefined, event: Event): Promise<void> {
  return copy(
    import("./solution.ts").then(({ workedSolution }) => workedSolution(cell, run)),
    event,
  );
}
