import { html, type TemplateResult } from "lit";
import { until } from "lit/directives/until.js";

type Load = () => Promise<unknown>;

const loading = new Map<Load, Promise<unknown>>();

/** An element whose code is fetched when a sheet first shows one. */
export function lazyView(load: Load, element: unknown): TemplateResult {
  const fail = (): TemplateResult => {
    loading.delete(load);
    return html`<p class="error">The code that shows this could not be loaded. Reload the page to try again.</p>`;
  };
  if (!loading.has(load))
    loading.set(
      load,
      load().then(() => undefined, fail),
    );
  return html`${element}${until(loading.get(load))}`;
}
