// Sites mark their dark mode in many ways, but all of them then write in a light colour.

const FADE_MS = 500;
let pixel: CanvasRenderingContext2D | null | undefined;

/** The theme of the page around an element. */
export function hostTheme(element: Element): "light" | "dark" {
  // A canvas turns any notation for a colour into red, green and blue.
  pixel ??= document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  const colour = getComputedStyle(element.parentElement ?? element).color;
  let channels = colour.startsWith("rgb") ? colour.match(/[\d.]+/g)?.map(Number) : undefined;
  if (!channels && pixel && colour) {
    pixel.clearRect(0, 0, 1, 1);
    pixel.fillStyle = colour;
    pixel.fillRect(0, 0, 1, 1);
    channels = [...pixel.getImageData(0, 0, 1, 1).data];
  }
  const [red, green, blue] = channels ?? [0, 0, 0];
  return 0.3 * red + 0.59 * green + 0.11 * blue > 140 ? "dark" : "light";
}

/** Calls back when the page's theme may have changed, and again when any fade has ended. */
export function watchHostTheme(check: () => void): void {
  let timer: ReturnType<typeof setTimeout>;
  const changed = (): void => {
    check();
    clearTimeout(timer);
    timer = setTimeout(check, FADE_MS);
  };
  const observer = new MutationObserver(changed);
  const watch = (): void => {
    observer.observe(document.documentElement, { attributes: true });
    if (document.body) observer.observe(document.body, { attributes: true });
    // Some sites switch by enabling another style sheet, or with a class further down.
    observer.observe(document.head, { attributes: true, childList: true, subtree: true });
  };
  watch();
  addEventListener("DOMContentLoaded", watch);
  addEventListener("click", () => setTimeout(changed), true);
  addEventListener("load", changed);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", changed);
}
