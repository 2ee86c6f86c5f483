/**
 * Copies text, and answers whether the browser allowed it. Safari allows it only during a click, so text that is not
 * ready yet is handed over as a promise, and the caller must not `await` anything first.
 */
export async function copyText(text: string | Promise<string>): Promise<boolean> {
  try {
    await write(text);
    return true;
  } catch {
    return Promise.resolve(text).then(copyBySelection, () => false);
  }
}

async function write(text: string | Promise<string>): Promise<void> {
  // Firefox before 127 has no ClipboardItem, and does not mind the wait.
  if (typeof text === "string" || !globalThis.ClipboardItem) {
    return navigator.clipboard.writeText(typeof text === "string" ? text : await text);
  }
  const content = text.then((ready) => new Blob([ready], { type: "text/plain" }));
  // A refused write never looks at the content, whose failure the caller hears of through `text`.
  content.catch(() => undefined);
  return navigator.clipboard.write([new ClipboardItem({ "text/plain": content })]);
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
