// A browser prints at once, and a sheet that nobody has scrolled to has no results yet.

const PATIENCE_MS = 10_000;
const POLL_MS = 100;

/** Starts the sheets when the page is printed. The keys for printing are heard early enough to wait for them. */
export function watchPrinting(startAll: () => void, areComplete: () => boolean): void {
  let isWaiting = false;
  const printWhenComplete = async (): Promise<void> => {
    isWaiting = true;
    startAll();
    const deadline = Date.now() + PATIENCE_MS;
    // Twice running, since a result may go on to ask for a figure.
    for (let calm = 0; calm < 2 && Date.now() < deadline; calm = areComplete() ? calm + 1 : 0) {
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
    await document.fonts.ready;
    isWaiting = false;
    print();
  };
  const onKey = (event: KeyboardEvent): void => {
    const isPrint = event.key === "p" && (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey;
    // In a frame, `print` would leave out the page around it.
    if (!isPrint || window !== top || areComplete()) return;
    event.preventDefault();
    if (!isWaiting) void printWhenComplete();
  };
  addEventListener("keydown", onKey, true);
  addEventListener("beforeprint", startAll);
}
