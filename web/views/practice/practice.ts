import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { prose } from "../../typeset/math.ts";
import type { Cell, Prompt, Practice as Standing } from "../../wire.ts";
import type { CardContext } from "../context.ts";
import { copy } from "../copy.ts";
import { formulaLines, sideways } from "../formulas.ts";
import { type Position, turnPractice } from "../steppers/stepper.ts";
import { define, View } from "../view.ts";
import "./answer-field.ts";
import { Attempt, BACK, HINT, RESTART, SHOW } from "./attempt.ts";
import { boardView, runOnBoard } from "./board.ts";
import { type Remark, remarkView } from "./feedback.ts";

class Practice extends View {
  @property({ attribute: false }) cell!: Cell;
  @property({ attribute: false }) context!: CardContext;
  @property({ attribute: false }) position!: Position;
  @state() private standing?: Standing;
  @state() private remark?: Remark;
  @state() private isBusy = true;

  readonly #attempt = new Attempt(() => ({
    cell: this.cell,
    context: this.context,
    step: Math.max(0, this.position.step),
    moves: this.standing?.progress.moves ?? this.position.practice?.moves ?? [],
  }));

  protected override async firstUpdated(): Promise<void> {
    await this.#ask();
    // A run that opens with the page must not take the focus.
    if (this.closest(".card")?.matches(":focus-within")) await this.#focusReply();
  }

  protected override render(): TemplateResult {
    const { standing } = this;
    const question = standing?.question;
    const made = standing?.made ?? 0;
    return html`<div class="stepper practice" aria-busy=${this.isBusy}>
      ${standing ? boardView(standing.board, this.cell, this.context, !question) : nothing}
      <div class="sentence asking">
        <div aria-live="polite" aria-atomic="true">
          ${remarkView(this.remark)}
          ${sideways(html`<p class="prompt">${prose(question?.text ?? standing?.conclusion ?? "")}</p>`)}
          ${question?.hint ? sideways(html`<p class="hint">Hint: ${prose(question.hint)}</p>`) : nothing}
          ${standing && !question ? html`<p class="summary muted">${standing.summary}</p>` : nothing}
        </div>
        ${question?.about.length ? html`<div class="about">${formulaLines(question.about)}</div>` : nothing}
        ${question ? keyed(made, this.#reply(question)) : nothing}
      </div>
      <div class="row">
        ${question ? this.#help(question) : standing && this.#copyButton(standing)}
        <button ?hidden=${made < 1} @click=${() => this.#play(BACK)}>Take back</button>
        <button ?hidden=${made < 2} @click=${() => this.#play(RESTART)}>Start again</button>
        <button class="your-turn" @click=${(event: Event) => turnPractice(this.position, false, event)}>Watch instead</button>
      </div>
    </div>`;
  }

  #reply({ choices, is_typed }: Prompt): TemplateResult {
    const buttons = choices.map(
      ({ label, name, reply }) =>
        html`<button aria-label=${name} @click=${() => this.#play(reply)}>${prose(label)}</button>`,
    );
    if (!is_typed) return html`<div class="reply row">${buttons}</div>`;
    return html`<staircase-answer-field
      .keys=${[...(this.cell.ring?.variables.slice(0, 6) ?? []), ..."^+-/()"]}
      .buttons=${buttons}
      .submit=${(text: string) => this.#play(text)}
      .preview=${(text: string) => this.#attempt.preview(text)}
    ></staircase-answer-field>`;
  }

  /** The answer is offered only after the hint. */
  #help({ hint }: Prompt): TemplateResult {
    return html`<button @click=${() => this.#play(hint ? SHOW : HINT)}>${hint ? "Show the answer" : "Hint"}</button>`;
  }

  #copyButton({ board, summary }: Standing): TemplateResult {
    const solution = async (): Promise<string> => {
      const { workedSolution } = await import("../solution.ts");
      return workedSolution(this.cell, runOnBoard(board), summary);
    };
    return html`<span class="anchor">
      <button class="primary" @click=${(event: Event) => copy(solution(), event)}>Copy your solution as LaTeX</button>
    </span>`;
  }

  async #play(move: string): Promise<void> {
    if (this.isBusy) return;
    const madeBefore = this.standing?.made;
    const standing = await this.#ask(move);
    if (!standing) return;
    this.position.practice?.record(standing.progress.moves);
    if (standing.made !== madeBefore) await this.#focusReply();
  }

  async #ask(move?: string): Promise<Standing | undefined> {
    this.isBusy = true;
    try {
      this.standing = await this.#attempt.play("practice", move);
      if (move !== HINT) this.remark = this.standing.feedback;
      return this.standing;
    } catch (error) {
      this.remark = { kind: "unread", text: (error as Error).message };
      return undefined;
    } finally {
      this.isBusy = false;
    }
  }

  async #focusReply(): Promise<void> {
    await this.updateComplete;
    await this.querySelector<View>("staircase-answer-field")?.updateComplete;
    this.querySelector<HTMLElement>(".reply :is(input, button), .anchor button")?.focus();
  }
}

define("staircase-practice", Practice);
