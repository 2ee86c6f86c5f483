import { type CSSResultGroup, html, LitElement, nothing, type TemplateResult, unsafeCSS } from "lit";
import { query, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { loadOperations, operations } from "../../engine/site.ts";
import { freshState } from "../../sheet/state.ts";
import { sharedStyles } from "../../styles/shared.ts";
import { prose } from "../../typeset/math.ts";
import { foldView } from "../../views/blocks.ts";
import { define } from "../../views/view.ts";
import type { Desk } from "../desk.ts";
import { byTopic } from "../search.ts";
import { type Article, allArticles, search } from "./articles.ts";
import rules from "./panel.css";

/** Typesetting more than this for each key would slow the typing. */
const MOST_FOUND = 40;

/** The help, which stays open beside the sheet. */
export class HelpPanel extends LitElement {
  static override styles: CSSResultGroup = [sharedStyles, unsafeCSS(rules)];

  desk!: Desk;
  close!: () => void;
  @state() private query = "";
  @state() private articles: Article[] = allArticles(operations);
  @state() private problem = "";
  @query("input") private field!: HTMLInputElement;
  @query(".articles") private list!: HTMLElement;

  override connectedCallback(): void {
    super.connectedCallback();
    void this.#loadOperations();
  }

  /** On a phone the keyboard would cover what the visitor came to read, so the field waits for a tap. */
  async takeFocus(): Promise<void> {
    await this.updateComplete;
    (matchMedia("(pointer: fine)").matches ? this.field : this.list).focus({ preventScroll: true });
  }

  protected override render(): TemplateResult {
    const found = this.query.trim() ? search(this.articles, this.query) : undefined;
    const typed = (): void => this.#look(this.field.value);
    return html`<section aria-label="Help" @keydown=${this.#closeOnEscape}>
      <div class="head">
        <h2 class="visually-hidden">Help</h2>
        <input type="search" aria-label="Search the help" placeholder="Search the help" autocapitalize="off"
          .value=${live(this.query)} @input=${typed}>
        <button aria-label="Close the help" @click=${this.close}>Close</button>
      </div>
      <div class="articles" tabindex="0" role="group" aria-label="Entries">
        <p class="muted" role="status">${this.problem || this.#tally(found)}</p>
        ${found ? found.slice(0, MOST_FOUND).map((article) => this.#article(article)) : this.#contents()}
      </div>
    </section>`;
  }

  #tally(found: Article[] | undefined): string {
    if (!found) return "Search for a concept, an operation or a section. CLO is Cox, Little and O’Shea, 4th edition.";
    if (found.length > MOST_FOUND) return `The first ${MOST_FOUND} of ${found.length} entries`;
    if (found.length) return found.length === 1 ? "1 entry" : `${found.length} entries`;
    return operations.length ? "Nothing matches. Try fewer words." : "Nothing matches yet. The operations are loading.";
  }

  #contents(): TemplateResult {
    const folds = (isCode: boolean): TemplateResult[] =>
      byTopic(this.articles.filter((article) => article.isCode === isCode)).map(([topic, group]) =>
        foldView(topic, false, () => group.map((article) => this.#article(article))),
      );
    return html`
      <h3 class="part">Concepts</h3>
      ${folds(false)}
      <h3 class="part">Statements and operations</h3>
      <p class="muted">Here f and g are polynomials, F is a list, and I and J are ideals.</p>
      ${folds(true)}`;
  }

  #article({ title, isCode, text, section, operations, example }: Article): TemplateResult {
    const operation = (name: string): TemplateResult =>
      html`<button class="quiet" @click=${() => this.#follow(name)}><code>${name}</code></button>`;
    return html`<article class="help-entry">
      <header>
        <h3>${isCode ? html`<code>${title}</code>` : title}</h3>
        ${section ? html`<span class="muted">CLO ${section}</span>` : nothing}
      </header>
      <p>${isCode ? text : prose(text)}</p>
      ${operations.length ? html`<p class="related muted">See ${operations.map(operation)}</p>` : nothing}
      ${example ? this.#example(title, example.trimEnd()) : nothing}
    </article>`;
  }

  #example(title: string, source: string): TemplateResult {
    const open = (): void => this.desk.borrow(freshState(`${source}\n`));
    return html`<div class="example"><pre>${source}</pre><button aria-label="Try ${title}" @click=${open}>Try</button></div>`;
  }

  #look(query: string): void {
    this.query = query;
    this.list.scrollTo(0, 0);
  }

  /** The button that was pressed goes with its article, so the list takes the focus. */
  #follow(operation: string): void {
    this.#look(`${operation}(`);
    this.list.focus();
  }

  async #loadOperations(): Promise<void> {
    try {
      await loadOperations();
      this.articles = allArticles(operations);
      this.problem = "";
    } catch (error) {
      this.problem = `The operations could not be loaded: ${(error as Error).message}.`;
    }
  }

  readonly #closeOnEscape = (event: KeyboardEvent): void => {
    if (event.key === "Escape") this.close();
  };
}

define("staircase-help", HelpPanel);
