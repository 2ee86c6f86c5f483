// Searching the gallery and the help.
import { html, type TemplateResult } from "lit";

/** The words of a question that say nothing about its subject. */
const FILLERS = new Set(
  "a an and are by can clo do does for how i in is it me mean means my of on or the to what whats when why with".split(
    " ",
  ),
);

/** The words of a text, without case, accents, possessives or the s of a plural. A section such as 2.10 is one word. */
export function wordsOf(text: string): string[] {
  const plain = text
    .normalize("NFD")
    .replace(/\p{M}|['’]s\b/gu, "")
    .toLowerCase()
    .replaceAll("groebner", "grobner");
  const words = plain.match(/\d+\.\d+|[\p{L}\d]+/gu) ?? [];
  const telling = words.filter((word) => !FILLERS.has(word));
  return (telling.length ? telling : words).map(singular);
}

function singular(word: string): string {
  if (word === "bases") return "basis";
  return word.replace(/(..)ies$/, "$1y").replace(/(..[^siu])s$/, "$1");
}

/** Whether each wanted word begins a word of the text. A single letter or a section must be the whole word. */
export function hasAll(words: string[], wanted: string[]): boolean {
  return wanted.every((part) => {
    const mustBeWhole = part.includes(".") || (part.length === 1 && wanted.length > 1);
    return words.some((word) => (mustBeWhole ? word === part : word.startsWith(part)));
  });
}

export function searchBox(label: string, set: (query: string) => void): TemplateResult {
  const typed = (event: Event): void => set((event.target as HTMLInputElement).value);
  return html`<input type="search" aria-label=${label} placeholder=${label} autocapitalize="off" @input=${typed}>`;
}

/** Items grouped by topic, in the order in which the topics first come. */
export function byTopic<Item extends { topic: string }>(items: Item[]): [topic: string, items: Item[]][] {
  const topics = [...new Set(items.map(({ topic }) => topic))];
  return topics.map((topic) => [topic, items.filter((item) => item.topic === topic)]);
}
