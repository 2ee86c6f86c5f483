// Scripts and fenced code blocks become <staircase-sheet> elements.
import { unixLines } from "../files/decode.ts";
import { SETTING_NAMES } from "../sheet/settings.ts";

/** The classes by which MathJax 2, 3 and 4 and KaTeX's usual set-up leave an element alone. */
export const MATHJAX_IGNORE: string[] = ["mathjax_ignore", "tex2jax_ignore", "ignore-math"];

/** As Pandoc, CommonMark, MkDocs, Jekyll, Hugo, Sphinx and GitHub mark a block fenced as `staircase`. */
const BLOCKS = [
  'script[type="text/staircase"]',
  "pre.staircase",
  'pre[lang="staircase"]',
  "pre > code.staircase",
  "pre > code.language-staircase",
  "pre.language-staircase",
  "div.language-staircase",
  "div.highlight-staircase",
].join();
/** What highlighters wrap a block in, with line numbers and a copy button. */
const WRAPPERS = "pre, div.sourceCode, div.highlight, div.code-copy-outer-scaffold";

/** Turns the blocks in the document into sheets, now and as more arrive. */
export function adoptBlocks(): void {
  const adoptAll = (): void => {
    for (const block of document.querySelectorAll(BLOCKS)) {
      if (block.isConnected && !block.closest("staircase-sheet")) adopt(block);
    }
  };
  const start = (): void => {
    adoptAll();
    new MutationObserver(adoptAll).observe(document.body, { childList: true, subtree: true });
  };
  if (document.readyState === "loading") addEventListener("DOMContentLoaded", start);
  else start();
}

function adopt(block: Element): void {
  const code = block.querySelector("code") ?? block.querySelector("pre") ?? block;
  let outer = block;
  while (!block.matches("script") && outer.parentElement?.matches(WRAPPERS)) outer = outer.parentElement;
  const sheet = document.createElement("staircase-sheet");
  const carriers = [code, code.closest("pre"), block, outer].filter((carrier) => carrier !== null);
  for (const name of [...SETTING_NAMES, "continues", "eager", "src", "id"]) {
    const given = (carrier: Element): string | null =>
      carrier.getAttribute(name) ??
      carrier.getAttribute(`data-${name}`) ??
      (carrier.classList.contains(name) ? "" : null);
    const value = carriers.map(given).find((found) => found !== null);
    if (value !== undefined) sheet.setAttribute(name, value);
  }
  if (!sheet.hasAttribute("src")) sheet.setAttribute("source", dedent(textOf(code)));
  if (outer.closest("head")) {
    // The parser puts a script that comes before any content in the head.
    outer.remove();
    const leading = [...document.body.children].find((child) => !child.hasAttribute("data-from-head"));
    sheet.setAttribute("data-from-head", "");
    document.body.insertBefore(sheet, leading ?? null);
  } else outer.replaceWith(sheet);
}

function textOf(code: Element): string {
  // nbconvert repeats the name of a language that it does not know, as the block's first line.
  return (code.textContent ?? "").replace(/^staircase\n/, "");
}

/** Text without the blank lines around it or the indentation that all its lines share. */
export function dedent(text: string): string {
  const lines = unixLines(text)
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const indent = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), text.length);
  return lines.map((line) => line.slice(indent)).join("\n");
}
