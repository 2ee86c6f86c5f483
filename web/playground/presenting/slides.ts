import { hasCard } from "../card.ts";
import { type Item, isEntry } from "../results.ts";

/** What is on the screen at one time. */
export interface Slide {
  /** One card, or the paragraphs between two cards. */
  items: Item[];
  /** The sliders above a card stay with it, since they are of no use without what they move. */
  sliders: Item[];
  /** The last heading before it. */
  heading?: string;
}

function isSlider(item: Item): boolean {
  return isEntry(item) && item.cell?.value?.type === "slider";
}

export function slidesOf(items: Item[]): Slide[] {
  const shown = items.filter((item) => !isEntry(item) || !item.cell || hasCard(item.cell));
  const lastCard = shown.findLastIndex((item) => isEntry(item) && !isSlider(item));
  const slides: Slide[] = [];
  let sliders: Item[] = [];
  let heading: string | undefined;
  for (const [index, item] of shown.entries()) {
    const previous = slides.at(-1);
    if (isSlider(item) && index < lastCard) {
      sliders = [...sliders, item];
    } else if (isEntry(item)) {
      slides.push({ items: [item], sliders, heading });
    } else if (!item.isHeading && previous && !isEntry(previous.items[0])) {
      previous.items.push(item);
    } else {
      slides.push({ items: [item], sliders: [], heading: item.isHeading ? undefined : heading });
      if (item.isHeading) heading = item.text;
    }
  }
  return slides;
}
