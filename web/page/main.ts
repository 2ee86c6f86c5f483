// The page: the playground under a header.
import opening from "built:opening";
import { render } from "lit";
import { keepRecording } from "../engine/recording.ts";
import { loadOperations } from "../engine/site.ts";
import { readLink } from "../links/link.ts";
import { Playground } from "../playground/playground.ts";
import { USUAL_SPLIT, withinLimits } from "../playground/splitter.ts";
import { Desk } from "./desk.ts";
import type { DialogName } from "./dialogs/index.ts";
import { openFile } from "./files.ts";
import { Header } from "./header.ts";
import { notices } from "./notices.ts";
import { OPENING_SHEET } from "./opening.ts";
import { preference, setPreference } from "./preferences.ts";
import { startCopyingLink } from "./share-link.ts";
import { Theme } from "./theme.ts";
import { Trail } from "./trail.ts";

const playground = new Playground();
const desk = new Desk(playground, redraw);
const theme = new Theme(playground);
const trail = new Trail(desk, () => void followLink(false));
const header = new Header(
  { openDialog, toggleHelp, present: () => playground.present(), switchTheme: theme.switch },
  redraw,
);
const part = (selector: string): HTMLElement => document.querySelector(selector) as HTMLElement;
/** The panel of help, once it has been asked for. */
let help: import("./help/panel.ts").HelpPanel | undefined;

function redraw(): void {
  theme.apply();
  trail.note();
  document.title = desk.id ? `${desk.name} · Staircase` : "Staircase";
  render(header.view(help?.isConnected ?? false), part("nav"));
  render(notices(desk), part(".notices"));
}

async function openDialog(name: DialogName): Promise<void> {
  if (name === "Share") startCopyingLink(playground);
  const dialogs = await import("./dialogs/index.ts").catch(() => tellNotLoaded(name));
  await dialogs?.showDialog(name, desk);
}

async function toggleHelp(): Promise<void> {
  const module = await import("./help/panel.ts").catch(() => tellNotLoaded("Help"));
  if (!module) return;
  help ??= Object.assign(new module.HelpPanel(), { desk, close: toggleHelp });
  if (help.isConnected) {
    help.remove();
    part(".help-button").focus({ preventScroll: true });
  } else {
    part("main").append(help);
    void help.takeFocus();
  }
  redraw();
}

function tellNotLoaded(name: string): undefined {
  desk.tell(`“${name}” could not be loaded. Check the connection and reload the page; your sheet is kept.`);
}

/** Opens the link in the address, if there is one. A page that loads without a sound one shows the visitor's own sheet. */
async function followLink(isLoading: boolean): Promise<void> {
  const link = await readLink(location.hash).catch((error: Error) => error);
  trail.inPlace(() => {
    if (!link || link instanceof Error) {
      if (isLoading) desk.resume(OPENING_SHEET);
      if (link) desk.tell(link.message);
    } else if (isLoading) desk.resumeLink(link);
    else desk.borrow(link.state, link.settings);
  });
}

playground.split = withinLimits(Number(preference("split")) || USUAL_SPLIT);
playground.addEventListener("split-change", () => setPreference("split", playground.split.toFixed(1)));
playground.addEventListener("sheet-load", () => {
  for (const scroller of [window, part("main")]) scroller.scrollTo(0, 0);
});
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
