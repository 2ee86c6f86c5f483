import { html, nothing, type TemplateResult } from "lit";
import { prose } from "../../typeset/math.ts";
import type { Feedback } from "../../wire.ts";
import { sideways } from "../formulas.ts";

/** What the engine says of a move. Of one that it could not read, it says plain text. */
export type Remark = Feedback | { kind: "unread"; text: string };

const OPENINGS: Record<Remark["kind"], string> = {
  right: "Right. ",
  multiple: "A multiple. ",
  wrong: "Not yet. ",
  told: "",
  unread: "",
};

export function remarkView(remark?: Remark, opening?: string): TemplateResult | typeof nothing {
  if (!remark?.text) return nothing;
  const { kind, text } = remark;
  const sentence = kind === "unread" ? text : prose(text);
  return sideways(html`<p class="feedback ${kind}"><strong>${opening ?? OPENINGS[kind]}</strong>${sentence}</p>`);
}
