import { html, type TemplateResult } from "lit";

/** A half-dark disc, which switches between the light and the dark theme. */
export function themeButton(onClick: () => void): TemplateResult {
  return html`<button class="theme" aria-label="Switch the theme" title="Light or dark" @click=${onClick}>
    <svg width="16" height="16" aria-hidden="true">
      <circle cx="8" cy="8" r="6.5" fill="none" stroke="currentColor" stroke-width="1.5"></circle>
      <path d="M8 1.5a6.5 6.5 0 0 1 0 13z" fill="currentColor"></path>
    </svg>
  </button>`;
}
