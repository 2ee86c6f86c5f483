import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Comment } from "../sheet/model.ts";
import { prose } from "../typeset/math.ts";
import { sideways } from "../views/formulas.ts";

export interface Paragraph {
  line: number;
  text: string;
  isHeading: boolean;
}

/** Comments on neighbouring lines make one paragraph; an empty one ends it. */
export function paragraphsOf(comments: Comment[]): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  let nextLine = 0;
  for (const { line, text, isHeading } of comments) {
    const words = text.replace(/^#+/, "").trim();
    if (!words) continue;
    if (line === nextLine && !isHeading) paragraphs[paragraphs.length - 1].text += ` ${words}`;
    else paragraphs.push({ line, text: words, isHeading });
    nextLine = isHeading ? 0 : line + 1;
  }
  return paragraphs;
}

export function paragraphView({ text, isHeading }: Paragraph, isOffstage: boolean): TemplateResult {
  const words = guard([text], () => prose(text));
  return html`<div class="prose ${isOffstage ? "offstage" : ""}">${sideways(isHeading ? html`<h2>${words}</h2>` : html`<p>${words}</p>`)}</div>`;
}
