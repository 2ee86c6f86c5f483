import type { Playground } from "../playground/playground.ts";
import { preference, setPreference } from "./preferences.ts";

const darkScheme = matchMedia("(prefers-color-scheme: dark)");

/** The page's theme: that of the link, or else the one that the visitor chose, or else that of the system. */
export class Theme {
  constructor(private readonly playground: Playground) {
    darkScheme.addEventListener("change", () => this.apply());
    playground.addEventListener("theme-change", (event) => this.#choose((event as CustomEvent).detail));
  }

  apply(): void {
    const theme = this.#current();
    document.documentElement.dataset.theme = theme;
    this.playground.dataset.theme = theme;
  }

  readonly switch = (): void => this.#choose(this.#current() === "dark" ? "light" : "dark");

  #current(): string {
    const wanted = this.playground.settings.theme ?? preference("theme");
    return wanted === "light" || wanted === "dark" ? wanted : systemTheme();
  }

  #choose(theme: string): void {
    // Switching back to the system's theme follows the system again.
    setPreference("theme", theme === systemTheme() ? "system" : theme);
    const { settings } = this.playground;
    if (settings.theme) this.playground.settings = { ...settings, theme: undefined };
    this.apply();
  }
}

function systemTheme(): string {
  return darkScheme.matches ? "dark" : "light";
}
