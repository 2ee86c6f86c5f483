import { fonts } from "built:katex-styles";
import katex, { type KatexOptions } from "katex";
import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { breakable } from "./breakable.ts";

/** Typesetting more than this would hold up the page. */
const LONGEST_FORMULA = 30_000;
const OPTIONS: KatexOptions = { strict: "ignore", trust: false, maxSize: 20, maxExpand: 20_000 };

/** What `katex.render` calls, except that it refuses a host page without a doctype, where the result is as good. */
const toTree: (latex: string, options: KatexOptions) => { toNode(): Node } = Reflect.get(katex, "__renderToDomTree");

// Fonts count only in the document, never in a shadow root. Each is fetched when it is first used.
for (const { family, address, ...descriptors } of fonts) {
  document.fonts.add(new FontFace(family, `url("${new URL(address, import.meta.url)}")`, descriptors));
}

/** A formula that breaks across lines. It is typeset again only when the LaTeX changes. */
export function math(latex: string): TemplateResult {
  return html`${guard([latex], () => typeset(latex))}`;
}

/** Sentences with LaTeX between dollar signs. Everything else, and `\$`, is text. */
export function prose(text: string): TemplateResult {
  return html`${proseParts(text).map((part, i) => (i % 2 ? math(part) : part))}`;
}

/** Text and LaTeX by turns, text first. A dollar sign before a digit closes nothing, as in "$5 or $6". */
export function proseParts(text: string): string[] {
  const parts = text.split(/(?<!\\)\$\$?((?:\\.|[^$\\])+)\$\$?(?!\d)/);
  return parts.map((part, i) => (i % 2 ? part : part.replaceAll("\\$", "$")));
}

function typeset(latex: string): HTMLElement {
  const element = document.createElement("span");
  try {
    if (latex.length > LONGEST_FORMULA) throw new RangeError("too long to typeset");
    element.append(toTree(breakable(latex), OPTIONS).toNode());
  } catch {
    element.className = "untypeset";
    element.textContent = latex.length > LONGEST_FORMULA ? `${latex.slice(0, LONGEST_FORMULA)}…` : latex;
  }
  return element;
}
