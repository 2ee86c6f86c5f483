// The Share button copies its link during the click, since the dialog's code arrives too late for Safari.
import { writeLink } from "../links/link.ts";
import type { Playground } from "../playground/playground.ts";
import type { Settings } from "../sheet/settings.ts";
import { copyText } from "../views/clipboard.ts";

export type ShareOptions = Pick<Settings, "practice" | "present">;

let lastCopy: Promise<string | undefined> = Promise.resolve(undefined);

/** The address of the playground with a sheet in it. */
export function shareLink(fragment: string, { practice, present }: ShareOptions): string {
  const options = `${practice ? "&practice" : ""}${present ? "&present" : ""}`;
  return `${new URL("./", location.href).href}#${fragment}${options}`;
}

/** Copies the link to the sheet as it stands. Call it before any `await` in the click. */
export function startCopyingLink({ state, settings }: Playground): void {
  const link = writeLink(state).then((fragment) => shareLink(fragment, settings));
  lastCopy = copyText(link).then((isCopied) => (isCopied ? link : undefined));
}

/** The link that was copied last, or nothing if the browser refused. */
export function copiedLink(): Promise<string | undefined> {
  return lastCopy;
}
