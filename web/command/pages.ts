// The HTML that `staircase build` writes.
import { escaped } from "../links/snippets.ts";
import rules from "./pages.css";

export interface Page {
  /** The name of its file. */
  name: string;
  title: string;
  /** Whether the sheet opens with its title, so that the page need not repeat it. */
  showsTitle: boolean;
  source: string;
}

export const INDEX = "index.html";
export const WIDGET = "widget-standalone.js";
/** Marks a page that a later build may overwrite. */
export const GENERATOR = '<meta name="generator" content="Staircase">';

export function indexPage(pages: Page[]): string {
  const items = pages.map((page) => `<li>${linkTo(page, page.title)}</li>`);
  return wholePage("Sheets", `<main class="index">\n<h1>Sheets</h1>\n<ul>\n${items.join("\n")}\n</ul>\n</main>`);
}

export function sheetPage(pages: Page[], index: number): string {
  const { title, showsTitle, source } = pages[index];
  const previous = pages[index - 1];
  const next = pages[index + 1];
  return wholePage(
    title,
    `<nav>
<a href="${INDEX}">All sheets</a>
${previous ? linkTo(previous, "‹ Previous") : ""}
${next ? linkTo(next, "Next ›") : ""}
</nav>
<main>
<h1${showsTitle ? ' class="unseen"' : ""}>${escaped(title)}</h1>
<staircase-sheet eager source="${escaped(source)}"><pre>${escaped(source)}</pre></staircase-sheet>
<p>You can change this sheet. Your changes last until you leave the page.</p>
</main>
<script src="${WIDGET}" defer></script>`,
  );
}

function linkTo({ name }: Page, text: string): string {
  return `<a href="${escaped(encodeURIComponent(name))}">${escaped(text)}</a>`;
}

function wholePage(title: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${GENERATOR}
<title>${escaped(title)}</title>
<style>${rules.trim()}</style>
</head>
<body>
${body}
</body>
</html>
`;
}
