import { html, nothing, type TemplateResult } from "lit";
import { themeButton } from "../../styles/theme-button.ts";
import { prose } from "../../typeset/math.ts";
import type { Presenter } from "./presenter.ts";

/** The buttons below a card that has the whole screen. */
export function presenterBar(presenter: Presenter): TemplateResult {
  return html`<div class="presenter-bar">
    ${presenter.isPresenting ? navigation(presenter) : nothing}
    <span class="heading">${prose(presenter.slide?.heading ?? "")}</span>
    ${themeButton(presenter.switchTheme)}
    ${presenter.canTakeScreen ? html`<button class="quiet full-screen" @click=${presenter.takeScreen}>Full screen</button>` : nothing}
    <button title="Escape" @click=${presenter.leave}>Leave</button>
  </div>`;
}

function navigation(presenter: Presenter): TemplateResult {
  const { index, slides } = presenter;
  return html`
    <button aria-label="Back" title="PageUp or ←" @click=${() => presenter.move("back")}>‹</button>
    <button aria-label="Forward" title="PageDown, → or the space bar" @click=${() => presenter.move("forward")}>›</button>
    <span class="slide-count" role="status">${slides.length ? `Slide ${index + 1} of ${slides.length}` : ""}</span>`;
}
