import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { math } from "../../typeset/math.ts";
import { sideways } from "../formulas.ts";
import { keyRow } from "../keys.ts";
import { define, View } from "../view.ts";

const TYPING_PAUSE_MS = 120;

/** The field for a student's answer, with the answer typeset as it is read. */
class AnswerField extends View {
  /** The text that the field starts with. */
  @property({ attribute: false }) initial = "";
  /** What a phone's keyboard hides. */
  @property({ attribute: false }) keys: string[] = [];
  /** Further buttons, which stand beside Check. */
  @property({ attribute: false }) buttons: unknown;
  @property({ attribute: false }) submit!: (text: string) => void;
  @property({ attribute: false }) preview!: (text: string) => Promise<string | undefined>;
  @state() private latex?: string;
  /** Whether `latex` is that of the text as it stands. */
  @state() private isCurrent = true;
  #pause?: ReturnType<typeof setTimeout>;

  get #input(): HTMLInputElement {
    return this.querySelector("input") as HTMLInputElement;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    visualViewport?.addEventListener("resize", this.#keepQuestionInView);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    visualViewport?.removeEventListener("resize", this.#keepQuestionInView);
    clearTimeout(this.#pause);
  }

  protected override updated(changed: PropertyValues): void {
    if (!changed.has("initial") || !this.initial || this.#input.value) return;
    this.#input.value = this.initial;
    this.#typed();
  }

  protected override render(): TemplateResult {
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === "Enter" && !event.isComposing) this.#check(event);
    };
    // Not a form, which a sandboxed frame may not submit.
    return html`<div class="reply row">
        <label>
          <span class="muted">Your answer</span>
          <input type="text" autocapitalize="off" autocomplete="off" autocorrect="off" spellcheck="false" enterkeyhint="done"
            @keydown=${onKey} @input=${() => this.#typed()} @focus=${this.#keepQuestionInView}>
        </label>
        <button class="primary" @click=${(event: Event) => this.#check(event)}>Check</button>
        ${this.buttons}
      </div>
      <div class="reply-preview ${this.isCurrent ? "" : "muted"}">${this.latex ? sideways(math(this.latex)) : nothing}</div>
      ${keyRow(this.keys, (text) => this.#insert(text))}`;
  }

  #check(event: Event): void {
    event.preventDefault();
    if (this.#input.value.trim()) this.submit(this.#input.value.trim());
  }

  #insert(text: string): void {
    const input = this.#input;
    input.setRangeText(text, input.selectionStart ?? 0, input.selectionEnd ?? 0, "end");
    input.focus();
    this.#typed();
  }

  #typed(): void {
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => void this.#typeset(this.#input.value), TYPING_PAUSE_MS);
  }

  /** While the text cannot be read, the last preview stays, dimmed. */
  async #typeset(text: string): Promise<void> {
    const latex = text.trim() ? await this.preview(text).catch(() => undefined) : "";
    if (text !== this.#input.value) return;
    this.isCurrent = latex !== undefined;
    this.latex = latex ?? this.latex;
  }

  /** A phone's keyboard takes half the screen, and the browser keeps only the field itself in view. */
  readonly #keepQuestionInView = (): void => {
    requestAnimationFrame(() => {
      if (!this.#input?.matches(":focus")) return;
      this.closest(".asking")?.scrollIntoView({ block: "nearest" });
      this.#input.scrollIntoView({ block: "nearest" });
    });
  };
}

define("staircase-answer-field", AnswerField);
