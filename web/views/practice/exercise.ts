import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { math, prose } from "../../typeset/math.ts";
import type { Cell, Exercise as Standing, Try } from "../../wire.ts";
import { foldView } from "../blocks.ts";
import type { CardContext } from "../context.ts";
import { sideways } from "../formulas.ts";
import type { Position } from "../steppers/stepper.ts";
import { define, View } from "../view.ts";
import "./answer-field.ts";
import { Attempt, SHOW } from "./attempt.ts";
import { type Remark, remarkView } from "./feedback.ts";

const remarkOn = ({ right, sentence }: Try): Remark => ({ kind: right ? "right" : "wrong", text: sentence });

class Exercise extends View {
  @property({ attribute: false }) cell!: Cell;
  @property({ attribute: false }) context!: CardContext;
  @property({ attribute: false }) position!: Position;
  @state() private standing?: Standing;
  /** Why the latest answer could not be judged. */
  @state() private problem?: string;
  @state() private isBusy = false;

  readonly #attempt = new Attempt(() => ({
    cell: this.cell,
    context: this.context,
    step: 0,
    moves: this.position.practice?.moves ?? [],
  }));

  /** The tries are judged again for each new question, so that no verdict outlives the question that it was for. */
  protected override willUpdate(changed: PropertyValues<this>): void {
    const isNewQuestion = changed.has("cell") && changed.get("cell")?.value !== this.cell.value;
    const wasCleared = changed.has("position") && !this.position.practice?.moves.length;
    if (!isNewQuestion && !wasCleared) return;
    this.standing = undefined;
    this.problem = undefined;
    if (this.position.practice?.moves.length) void this.#ask();
  }

  protected override render(): unknown {
    const { typeset } = this.cell;
    if (typeset?.type !== "exercise") return nothing;
    const tries = this.standing?.tries ?? [];
    const latest = tries.at(-1);
    const shown = this.standing?.shown;
    return html`<div class="practice exercise" aria-busy=${this.isBusy}>
      <div class="asking">
        ${sideways(html`<p class="question">${prose(typeset.question)}</p>`)}
        <p class="instruction muted">${prose(typeset.instruction)}</p>
        ${keyed(typeset.question, this.#field(latest?.typed ?? ""))}
      </div>
      <div aria-live="polite" aria-atomic="true">
        ${remarkView(this.problem ? { kind: "unread", text: this.problem } : latest && remarkOn(latest))}
        ${shown ? sideways(html`<p class="shown">${prose(shown)}</p>`) : nothing}
      </div>
      <div class="row">
        ${latest && !shown && !tries.some(({ right }) => right) ? html`<button @click=${() => this.#show()}>Show the answer</button>` : nothing}
        ${this.context.another ? html`<button @click=${this.context.another}>Another</button>` : nothing}
      </div>
      ${tries.length > 1 ? foldView(`Earlier tries (${tries.length - 1})`, false, () => tries.slice(0, -1).map(tryView)) : nothing}
    </div>`;
  }

  #field(initial: string): TemplateResult {
    return html`<staircase-answer-field
      .initial=${initial}
      .keys=${[...(this.cell.ring?.variables.slice(0, 4) ?? []), ..."^+-/(),"]}
      .submit=${(text: string) => this.#play(text)}
      .preview=${(text: string) => this.#attempt.preview(text)}
    ></staircase-answer-field>`;
  }

  /** The button goes, so the field takes the focus. */
  async #show(): Promise<void> {
    await this.#play(SHOW);
    this.querySelector("input")?.focus();
  }

  async #play(move: string): Promise<void> {
    if (this.isBusy) return;
    const standing = await this.#ask(move);
    if (standing) this.position.practice?.record(standing.progress.moves);
  }

  async #ask(move?: string): Promise<Standing | undefined> {
    const { value } = this.cell;
    this.isBusy = true;
    const reply = await this.#attempt.play("exercise", move).catch((error: Error) => error);
    this.isBusy = false;
    if (value !== this.cell.value) return undefined;
    if (reply instanceof Error) {
      this.problem = reply.message;
      return undefined;
    }
    this.problem = undefined;
    this.standing = reply;
    return reply;
  }
}

function tryView(tried: Try): TemplateResult {
  return html`<div class="try">${sideways(math(tried.latex))}${sideways(html`<p class="muted">${prose(tried.sentence)}</p>`)}</div>`;
}

define("staircase-exercise", Exercise);
