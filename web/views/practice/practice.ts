import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { prose } from "../../typeset/math.ts";
import type { Cell } from "../../wire.ts";
import type { CardContext } from "../context.ts";
import { copySolution } from "../copy.ts";
import { sideways } from "../formulas.ts";
import { keyRow } from "../keys.ts";
import { type Position, turnPractice } from "../steppers/stepper.ts";
import { define, View } from "../view.ts";
import { Attempt } from "./attempt.ts";
import type { Choice, Question } from "./stage.ts";

interface Feedback {
  kind: "right" | "wrong" | "told" | "unread";
  text: string;
}

const OPENINGS = { right: "Right. ", wrong: "Not yet. ", told: "", unread: "" };

class Practice extends View {
  @property({ attribute: false }) cell!: Cell;
  @property({ attribute: false }) context!: CardContext;
  @property({ attribute: false }) position!: Position;
  @state() private attempt?: Attempt;
  @state() private feedback?: Feedback;
  @state() private showsHint = false;
  @state() private isBusy = true;

  protected override firstUpdated(): void {
    void this.#work(async () => {
      this.attempt = await Attempt.begin(this.cell, this.context, this.position);
      // An exercise that opens with the page must not take the focus.
      if (this.closest(".card")?.matches(":focus-within")) await this.#focusReply();
    });
  }

  protected override render(): TemplateResult {
    const stage = this.attempt?.stage;
    const question = stage?.question;
    const count = this.attempt?.moves.length ?? 0;
    return html`<div class="stepper practice" aria-busy=${this.isBusy}>
      ${stage?.body}
      <div class="sentence">
        <div aria-live="polite" aria-atomic="true">
          ${this.#feedback()}
          ${sideways(html`<p class="prompt">${prose(question?.prompt ?? stage?.conclusion ?? "")}</p>`)}
          ${this.showsHint && question ? sideways(html`<p class="hint">Hint: ${prose(question.hint)}</p>`) : nothing}
        </div>
        ${question ? keyed(question, this.#reply(question)) : nothing}
      </div>
      <div class="row">
        ${question ? this.#help(question) : nothing}
        ${stage && !question ? html`<span class="anchor"><button class="primary" @click=${(event: Event) => copySolution(this.cell, stage.run, event)}>Copy your solution as LaTeX</button></span>` : nothing}
        <button ?hidden=${count < 1} @click=${() => this.#keep(count - 1)}>Take back</button>
        <button ?hidden=${count < 2} @click=${() => this.#keep(0)}>Start again</button>
        <button class="your-turn" @click=${(event: Event) => turnPractice(this.position, false, event)}>Watch instead</button>
      </div>
    </div>`;
  }

  #feedback(): TemplateResult | typeof nothing {
    if (!this.feedback?.text) return nothing;
    const { kind, text } = this.feedback;
    return sideways(
      html`<p class="feedback ${kind}"><strong>${OPENINGS[kind]}</strong>${kind === "unread" ? text : prose(text)}</p>`,
    );
  }

  #reply({ choices, shortcuts }: Question): TemplateResult {
    const choice = ({ label, reply }: Choice): TemplateResult =>
      html`<button aria-label=${label.replace(/[$_{}]/g, "")} @click=${() => this.#play(reply)}>${prose(label)}</button>`;
    if (choices) return html`<div class="reply row">${choices.map(choice)}</div>`;
    const field = (): HTMLInputElement => this.querySelector("input") as HTMLInputElement;
    const submit = (event: Event): void => {
      event.preventDefault();
      if (field().value.trim()) void this.#play(field().value);
    };
    const insert = (text: string): void => {
      const input = field();
      input.setRangeText(text, input.selectionStart ?? 0, input.selectionEnd ?? 0, "end");
      input.focus();
    };
    // Not a form, which a sandboxed frame may not submit.
    return html`<div class="reply row">
        <input type="text" aria-label="Your answer" autocapitalize="off" autocomplete="off" autocorrect="off" spellcheck="false"
          @keydown=${(event: KeyboardEvent) => event.key === "Enter" && submit(event)}>
        <button class="primary" @click=${submit}>Check</button>
        ${shortcuts?.map(choice)}
      </div>
      ${keyRow([...(this.cell.ring?.variables.slice(0, 6) ?? []), ..."^+-/()"], insert)}`;
  }

  /** The answer is offered only after the hint. */
  #help({ answer }: Question): TemplateResult {
    const ask = (): void => {
      if (this.showsHint) void this.#play(answer.reply, answer.prose);
      else this.showsHint = true;
    };
    return html`<button @click=${ask}>${this.showsHint ? "Show the answer" : "Hint"}</button>`;
  }

  async #play(move: string, told?: string): Promise<void> {
    const { attempt } = this;
    if (this.isBusy || !attempt) return;
    await this.#work(async () => {
      const { remark, next } = await attempt.play(move);
      this.feedback = told ? { kind: "told", text: told } : { kind: next ? "right" : "wrong", text: remark };
      if (next) await this.#moved(attempt);
    });
  }

  async #keep(count: number): Promise<void> {
    if (this.isBusy || !this.attempt) return;
    this.attempt.keep(count);
    this.feedback = undefined;
    await this.#moved(this.attempt);
  }

  async #moved({ moves }: Attempt): Promise<void> {
    this.showsHint = false;
    this.position.practice?.record(moves);
    this.requestUpdate();
    await this.#focusReply();
  }

  async #focusReply(): Promise<void> {
    await this.updateComplete;
    this.querySelector<HTMLElement>(".reply :is(input, button), .anchor button")?.focus();
  }

  async #work(job: () => Promise<void>): Promise<void> {
    this.isBusy = true;
    await job().catch((error: Error) => {
      this.feedback = { kind: "unread", text: error.message };
    });
    this.isBusy = false;
  }
}

define("staircase-practice", Practice);
