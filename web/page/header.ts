import { html, type TemplateResult } from "lit";
import { themeButton } from "../styles/theme-button.ts";
import type { DialogName } from "./dialogs/index.ts";

export interface HeaderActions {
  openDialog(name: DialogName): void;
  toggleHelp(): void;
  present(): void;
  switchTheme(): void;
}

/** The buttons of the header. A phone has room for two, and keeps the rest in a menu. */
export class Header {
  #isMenuOpen = false;

  constructor(
    private readonly actions: HeaderActions,
    private readonly redraw: () => void,
  ) {
    addEventListener("click", ({ target }) => {
      if (!(target as Element).closest?.(".menu-button")) this.#showMenu(false);
    });
    addEventListener("keydown", ({ key }) => {
      if (key === "Escape") this.#showMenu(false);
    });
  }

  view(isHelpOpen: boolean): TemplateResult {
    const { actions } = this;
    const dialog = (name: DialogName, kind = ""): TemplateResult =>
      html`<button class=${kind} aria-haspopup="dialog" @click=${() => actions.openDialog(name)}>${name}</button>`;
    return html`
      ${dialog("Examples")}
      <button class="help-button" aria-expanded=${isHelpOpen} @click=${actions.toggleHelp}>Help</button>
      <button class="menu-button" aria-expanded=${this.#isMenuOpen} @click=${() => this.#showMenu(!this.#isMenuOpen)}>Menu</button>
      <div class="menu ${this.#isMenuOpen ? "open" : ""}">
        ${dialog("My sheets")}${dialog("Export")}${dialog("Embed")}
        <button @click=${actions.present}>Present</button>
        ${dialog("Share", "primary")}${themeButton(actions.switchTheme)}
      </div>`;
  }

  #showMenu(isOpen: boolean): void {
    if (isOpen === this.#isMenuOpen) return;
    // The focus must not vanish with the menu.
    if (document.activeElement?.closest(".menu")) document.querySelector<HTMLElement>(".menu-button")?.focus();
    this.#isMenuOpen = isOpen;
    this.redraw();
  }
}
