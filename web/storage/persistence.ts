// A browser may delete what a site has stored, unless it has agreed to keep it. Safari does so after a week.

let hasAsked = false;

/** Asks the browser to keep the saved sheets. Firefox puts the question to the visitor, so it is asked only once. */
export function askToPersist(): void {
  if (hasAsked) return;
  hasAsked = true;
  navigator.storage?.persist?.().catch(() => false);
}

/** Whether the browser has agreed. */
export async function isPersistent(): Promise<boolean> {
  return (await navigator.storage?.persisted?.().catch(() => false)) ?? false;
}
