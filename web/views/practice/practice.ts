import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { prose } from "../../typeset/math.ts";
import type { Cell } from "../../wire.ts";
import type { CardContext } from "../context.ts";
import { copy } from "../copy.ts";
import { sideways } from "../formulas.ts";
import { type Position, turnPractice } from "../steppers/stepper.ts";
import { define, View } from "../view.ts";
import type { Calculator } from "./calculator.ts";
import type { Choice, Question, Stage } from "./stage.ts";

interface Feedback {
  kind: "right" | "wrong" | "told" | "unread";
  text: string;
}

const OPENINGS = { right: "Right. ", wrong: "Not yet. ", told: "", unread: "" };
/** What a phone's keyboard hides. */
const KEYS = ["^", "+", "-", "/"];

export function canPractise({ value }: Cell): boolean {
  return value?.type === "division" || value?.type === "buchberger";
}

/** "Your turn": the student takes the steps, and the run goes on from whichever valid move she makes. */
export function practiceView(cell: Cell, context: CardContext, position: Position): TemplateResult {
  // Another problem is another exercise.
  return html`${keyed(cell.value, html`<staircase-practice .cell=${cell} .context=${context} .position=${position}></staircase-practice>`)}`;
}

class Practice extends View {
  @property({ attribute: false }) cell!: Cell;
  @property({ attribute: false }) context!: CardContext;
  @property({ attribute: false }) position!: Position;
  /** The stages gone through, the present one last. */
  @state() private stages: Stage[] = [];
  @state() private feedback?: Feedback;
  @state() private showsHint = false;
  @state() private isBusy = true;
  #calculator?: Calculator;

  protected override firstUpdated(): void {
    void this.#work(async () => {
      const { begin } = await import("./exercises.ts");
      const [stage, calculator] = await begin(this.cell, this.context, this.position);
      this.#calculator = calculator;
      this.stages = [stage];
    });
  }

  protected override updated(changed: PropertyValues): void {
    if (!changed.has("stages") || !this.stages.length) return;
    // An exercise that opens with the page must not take the focus.
    const isFirst = !changed.get("stages")?.length;
    if (isFirst && !this.closest(".card")?.matches(":focus-within")) return;
    (this.querySelector<HTMLElement>(".reply :is(input, button)") ?? this.querySelector(".your-turn"))?.focus();
  }

  protected override render(): TemplateResult {
    const { feedback, stages } = this;
    const stage = stages.at(-1);
    const question = stage?.question;
    return html`<div class="stepper practice" aria-busy=${this.isBusy}>
      <div class="sentence">
        <div aria-live="polite" aria-atomic="true">
          ${feedback?.text ? sideways(html`<p class="feedback ${feedback.kind}"><strong>${OPENINGS[feedback.kind]}</strong>${feedback.kind === "unread" ? feedback.text : prose(feedback.text)}</p>`) : nothing}
          ${sideways(html`<p class="prompt">${prose(question?.prompt ?? stage?.conclusion ?? "")}</p>`)}
          ${this.showsHint && question ? sideways(html`<p class="hint">Hint: ${prose(question.hint)}</p>`) : nothing}
        </div>
        ${question ? keyed(question, this.#reply(question)) : nothing}
      </div>
      ${stage?.body}
      <div class="row">
        ${question ? this.#help(question) : nothing}
        ${stage && !question ? this.#solutionButton(stage) : nothing}
        <button aria-disabled=${stages.length < 2} @click=${() => stages.length > 1 && this.#go(stages.slice(0, -1))}>Take back</button>
        <button class="your-turn" @click=${(event: Event) => turnPractice(this.position, false, event)}>Watch instead</button>
      </div>
    </div>`;
  }

  #reply(question: Question): TemplateResult {
    const choice = ({ label, reply }: Choice): TemplateResult =>
      html`<button type="button" aria-label=${label.replace(/[$_{}]/g, "")} @click=${() => this.#judge(question, async () => reply)}>${prose(label)}</button>`;
    if (question.choices) return html`<div class="reply row">${question.choices.map(choice)}</div>`;
    const field = (): HTMLInputElement => this.querySelector("input") as HTMLInputElement;
    const submit = (event: Event): void => {
      event.preventDefault();
      const typed = field().value;
      if (typed.trim()) void this.#judge(question, (calculator) => calculator.read(typed));
    };
    const insert = (text: string): void => {
      const input = field();
      input.setRangeText(text, input.selectionStart ?? 0, input.selectionEnd ?? 0, "end");
      input.focus();
    };
    const key = (text: string): TemplateResult =>
      html`<button @pointerdown=${(event: Event) => event.preventDefault()} @click=${() => insert(text)}>${text}</button>`;
    // Not a form, which a sandboxed frame may not submit.
    return html`<div class="reply row">
        <input type="text" aria-label="Your answer" autocapitalize="off" autocomplete="off" autocorrect="off" spellcheck="false"
          @keydown=${(event: KeyboardEvent) => event.key === "Enter" && submit(event)}>
        <button class="primary" @click=${submit}>Check</button>
        ${question.shortcuts?.map(choice)}
      </div>
      <div class="keys">${[...(this.cell.ring?.variables.slice(0, 3) ?? []), ...KEYS].map(key)}</div>`;
  }

  /** The answer is offered only after the hint. */
  #help(question: Question): TemplateResult {
    const ask = (): void => {
      if (this.showsHint) void this.#judge(question, async () => question.answer.reply, question.answer.prose);
      else this.showsHint = true;
    };
    return html`<button @click=${ask}>${this.showsHint ? "Show the answer" : "Hint"}</button>`;
  }

  #solutionButton({ cell }: Stage): TemplateResult {
    const text = (): Promise<string> => import("../solution.ts").then(({ workedSolution }) => workedSolution(cell));
    return html`<span class="anchor"><button class="primary" @click=${(event: Event) => copy(text(), event)}>Copy your solution as LaTeX</button></span>`;
  }

  async #judge(question: Question, reply: (calculator: Calculator) => Promise<string>, told?: string): Promise<void> {
    const calculator = this.#calculator;
    if (this.isBusy || !calculator) return;
    await this.#work(async () => {
      const { remark, next } = await question.judge(await reply(calculator));
      if (next) this.#go([...this.stages, next]);
      this.feedback = told ? { kind: "told", text: told } : { kind: next ? "right" : "wrong", text: remark };
    });
  }

  #go(stages: Stage[]): void {
    this.stages = stages;
    this.feedback = undefined;
    this.showsHint = false;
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
