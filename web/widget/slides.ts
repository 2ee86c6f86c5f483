// A sheet on a slide of reveal.js, which Quarto and Jupyter also use. A slide has a fixed size and does not scroll.

const SLIDE = ".reveal .slides section";
/** A sheet keeps this height, however full its slide is. */
const LEAST_HEIGHT = 160;

export function slideOf(sheet: Element): HTMLElement | null {
  return sheet.closest(SLIDE);
}

/** Makes a sheet a good guest of its deck, if it is in one. */
export function joinDeck(sheet: HTMLElement): void {
  const slide = slideOf(sheet);
  if (!slide) return;
  // Dragging a picture must not turn the slide.
  sheet.setAttribute("data-prevent-swipe", "");
  const sizes = new ResizeObserver(() => requestAnimationFrame(() => fitToSlide(sheet)));
  sizes.observe(slide);
  sizes.observe(sheet);
  sheet.closest(".reveal")?.addEventListener("slidechanged", () => {
    fitToSlide(sheet);
    // A slide that has gone is only transparent, and would still take the keys.
    if (!slide.classList.contains("present") && document.activeElement === sheet) sheet.blur();
  });
}

/** Limits a sheet to the room that the rest of its slide leaves. */
function fitToSlide(sheet: HTMLElement): void {
  const slide = slideOf(sheet);
  const stage = sheet.closest<HTMLElement>(".slides");
  if (!slide || !stage || !sheet.offsetHeight) return;
  // In print and in the scrolling view, the stage holds every page at once.
  const page = sheet.closest<HTMLElement>(".pdf-page, .scroll-page-content") ?? stage;
  const scale = slide.getBoundingClientRect().width / slide.offsetWidth;
  const stacked = [...slide.querySelectorAll(sheet.localName)].filter((other) => sharesColumn(other, sheet));
  const sheetsHeight = stacked.reduce((sum, other) => sum + other.getBoundingClientRect().height, 0);
  const usedHeight =
    sheet.getBoundingClientRect().bottom - slide.getBoundingClientRect().top + heightBelow(sheet, slide);
  const margin = Number.parseFloat(getComputedStyle(sheet).marginBottom);
  const room = page.offsetHeight - margin - (usedHeight - sheetsHeight) / scale;
  sheet.style.setProperty("--staircase-room", `${Math.max(LEAST_HEIGHT, Math.round(room / stacked.length))}px`);
  // The deck centred the slide while the sheet was small. It lays the slide out again when the window is resized.
  if (slide.offsetTop > 0 && slide.offsetTop + slide.offsetHeight > page.offsetHeight + 1 && page === stage) {
    dispatchEvent(new Event("resize"));
  }
}

function sharesColumn(one: Element, other: Element): boolean {
  const first = one.getBoundingClientRect();
  const second = other.getBoundingClientRect();
  return first.left < second.right && second.left < first.right;
}

/** How far the content under a sheet reaches beyond it, in pixels of the screen. */
function heightBelow(sheet: Element, slide: Element): number {
  let height = 0;
  for (let part: Element | null = sheet; part && part !== slide; part = part.parentElement) {
    const { bottom } = part.getBoundingClientRect();
    let lowest = bottom;
    for (let next = part.nextElementSibling; next; next = next.nextElementSibling) {
      const box = next.getBoundingClientRect();
      const isInFlow = !["absolute", "fixed"].includes(getComputedStyle(next).position);
      if (isInFlow && sharesColumn(next, sheet)) lowest = Math.max(lowest, box.bottom);
    }
    height += lowest - bottom;
  }
  return height;
}
