// anywidget.js: the widget for Jupyter and marimo, as a module in anywidget's form, with the engine inside it.
import { SETTING_NAMES } from "../sheet/settings.ts";
import { StaircaseSheet } from "./element.ts";

/** The traits of the Python object. */
interface Model {
  get(name: string): unknown;
  set(name: string, value: unknown): void;
  save_changes(): void;
  on(event: string, listener: () => void): void;
  off(event: string, listener: () => void): void;
}

/** Shows a sheet whose text is the trait `source`. Answers with the function that takes it away again. */
function render({ model, el }: { model: Model; el: HTMLElement }): () => void {
  StaircaseSheet.register({ load: () => import("./live.ts") });
  // Made by tag, since a notebook loads this module again for each widget.
  const sheet = document.createElement("staircase-sheet") as StaircaseSheet;
  const listeners = new Map<string, () => void>();
  const follow = (trait: string, show: (value: unknown) => void): void => {
    const listener = (): void => show(model.get(trait));
    listeners.set(`change:${trait}`, listener);
    model.on(`change:${trait}`, listener);
    listener();
  };
  follow("source", (value) => {
    const source = String(value ?? "");
    if (source !== sheet.source) sheet.source = source;
  });
  for (const name of SETTING_NAMES) {
    follow(name.replaceAll("-", "_"), (value) => {
      if (value === undefined || value === null || value === false) sheet.removeAttribute(name);
      else sheet.setAttribute(name, String(value));
    });
  }
  sheet.addEventListener("change", () => {
    model.set("source", sheet.source);
    model.save_changes();
  });
  // JupyterLab cannot see that the focus is in a text field, and would take `d d` to delete the cell.
  sheet.setAttribute("data-lm-suppress-shortcuts", "true");
  el.append(sheet);
  return () => {
    for (const [event, listener] of listeners) model.off(event, listener);
    sheet.remove();
  };
}

export default { render };
