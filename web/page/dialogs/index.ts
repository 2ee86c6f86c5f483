import { html, render } from "lit";
import type { Desk } from "../desk.ts";
import type { Dialog } from "./dialog.ts";
import { EmbedDialog } from "./embed.ts";
import { ExamplesDialog } from "./examples.ts";
import { ExportDialog } from "./export.ts";
import { ShareDialog } from "./share.ts";
import { SheetsDialog } from "./sheets.ts";

const CONTENTS = {
  Examples: ExamplesDialog,
  "My sheets": SheetsDialog,
  Export: ExportDialog,
  Embed: EmbedDialog,
  Share: ShareDialog,
} satisfies Record<string, typeof Dialog>;

export type DialogName = keyof typeof CONTENTS;

/** Opens one of the header's dialogs, which is made afresh each time. */
export async function showDialog(name: DialogName, desk: Desk): Promise<void> {
  if (document.querySelector("dialog[open]")) return;
  const dialog = document.createElement("dialog");
  const close = (): void => dialog.close();
  const content = Object.assign(new CONTENTS[name](), { desk, close, className: "dialog-body" });
  dialog.setAttribute("aria-label", name);
  dialog.dataset.name = name;
  dialog.addEventListener("close", () => dialog.remove());
  dialog.addEventListener("mousedown", ({ target }) => target === dialog && close());
  render(
    html`<div class="dialog-head row"><h2>${name}</h2><button @click=${close}>Close</button></div>${content}`,
    dialog,
  );
  document.body.append(dialog);
  await content.updateComplete;
  dialog.showModal();
  // On a phone the keyboard would cover what the visitor came to read.
  if (matchMedia("(pointer: fine)").matches) content.querySelector<HTMLElement>("[type=search]")?.focus();
}
