// The page: the playground under a header.
import opening from "built:opening";
import { html, nothing, render, type TemplateResult } from "lit";
import { keepRecording } from "../engine/recording.ts";
import { loadOperations } from "../engine/site.ts";
import { download } from "../files/download.ts";
import { readLink } from "../links/link.ts";
import { Playground } from "../playground/playground.ts";
import { Desk } from "./desk.ts";
import type { DialogName } from "./dialogs/index.ts";
import { openFile } from "./files.ts";
import { OPENING_SHEET } from "./opening.ts";
import { startCopyingLink } from "./share-link.ts";

const DIALOGS: DialogName[] = ["Examples", "My sheets", "Help", "Export", "Embed", "Share"];

const playground = new Playground();
const desk = new Desk(playground, redraw);
const darkScheme = matchMedia("(prefers-color-scheme: dark)");
const part = (selector: string): HTMLElement => document.querySelector(selector) as HTMLElement;

function redraw(): void {
  const theme = playground.settings.theme ?? (darkScheme.matches ? "dark" : "light");
  document.documentElement.dataset.theme = playground.dataset.theme = theme;
  document.title = desk.id ? `${desk.name} · Staircase` : "Staircase";
  const button = (name: DialogName): TemplateResult =>
    html`<button class=${name === "Share" ? "primary" : ""} aria-haspopup="dialog" @click=${() => openDialog(name)}>${name}</button>`;
  render(DIALOGS.map(button), part("nav"));
  render(notices(), part(".notices"));
}

function notices(): TemplateResult {
  const { notice, shelf, setAside } = desk;
  return html`
    ${
      setAside
        ? html`<div class="notice calm row">
            <p>Your own sheet is kept.</p>
            <button @click=${() => desk.open(setAside)}>Back to my sheet</button>
          </div>`
        : nothing
    }
    ${
      shelf.problem
        ? html`<div class="notice row" role="alert">
            <p>${shelf.problem}, so your work is kept only while this tab is open.</p>
            <button @click=${() => download(`${desk.name}.txt`, playground.source)}>Download this sheet</button>
          </div>`
        : nothing
    }
    ${
      notice
        ? html`<div class="notice row" role="alert"><p>${notice}</p><button @click=${() => desk.tell(undefined)}>Dismiss</button></div>`
        : nothing
    }`;
}

async function openDialog(name: DialogName): Promise<void> {
  if (name === "Share") startCopyingLink(playground);
  const dialogs = await import("./dialogs/index.ts").catch(() => undefined);
  if (dialogs) dialogs.showDialog(name, desk);
  else desk.tell(`“${name}” could not be loaded. Check the connection and reload the page; your sheet is kept.`);
}

/** Opens the link in the address, if there is one. A page that loads without a sound one shows the visitor's own sheet. */
async function followLink(isLoading: boolean): Promise<void> {
  const link = await readLink(location.hash).catch((error: Error) => error);
  if (link && !(link instanceof Error))
    return isLoading ? desk.resumeLink(link) : desk.borrow(link.state, link.settings);
  if (isLoading) desk.resume(OPENING_SHEET);
  if (link) desk.tell(link.message);
}

darkScheme.addEventListener("change", redraw);
addEventListener("hashchange", () => void followLink(false));
addEventListener("beforeunload", (event) => {
  if (desk.shelf.problem) event.preventDefault();
});
addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
});
// Captured, or the editor would insert the file's bytes as UTF-8.
addEventListener(
  "drop",
  (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    event.stopPropagation();
    void openFile(desk, file);
  },
  true,
);
// The rest of the site is fetched for use offline only once the engine and a result are there.
playground.addEventListener("settled", () => void keepForOffline(), { once: true });

async function keepForOffline(): Promise<void> {
  try {
    await loadOperations();
    await navigator.serviceWorker.register("service-worker.js");
  } catch {
    // Plain HTTP, a private window or a sandboxed frame: the page works, with a connection.
  }
}

keepRecording(opening);
await followLink(true);
playground.classList.add("fills-window");
part("main").replaceChildren(playground);
