import type { Run } from "../typeset/polynomials.ts";
import type { Cell } from "../wire.ts";

const CONFIRMATION_MS = 1600;

/** Copies text, and says on the button that was pressed how it went. */
export async function copy(text: string | Promise<string>, event: Event): Promise<void> {
  const button = event.currentTarget as HTMLElement;
  const copied = await Promise.resolve(text).then(copyText, () => false);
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

/** Answers whether the browser let the text be copied. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelection(text);
  }
}

/** The older way, which is all that a page has over plain HTTP or in a frame. */
function copyBySelection(text: string): boolean {
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    event.stopPropagation();
  };
  document.addEventListener("copy", supply, true);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", supply, true);
  return copied;
}
