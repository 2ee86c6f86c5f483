import { LAST_STEP } from "./state.ts";

/** How a sheet is presented: the widget's attributes, which links take as options. */
export interface Settings {
  readonly: boolean;
  resultsOnly: boolean;
  /** Where steppers start. When it is given they also keep their answer back until the end. */
  firstStep?: number;
  /** Whether steppers start in practice mode. */
  practice: boolean;
  /** Whether the sheet opens as a presentation: one card at a time. */
  present: boolean;
  theme?: "light" | "dark";
}

export const SETTING_NAMES: string[] = ["readonly", "results-only", "step", "practice", "present", "theme"];

/** Reads settings from named values; null stands for one that is not given. */
export function settingsFrom(given: (name: string) => string | null): Settings {
  const isOn = (name: string): boolean => given(name) !== null && given(name) !== "false";
  const step = given("step")?.trim() ?? "";
  const theme = given("theme");
  return {
    readonly: isOn("readonly"),
    resultsOnly: isOn("results-only"),
    firstStep: step === "last" ? LAST_STEP : /^\d{1,9}$/.test(step) ? Number(step) : undefined,
    practice: isOn("practice"),
    present: isOn("present"),
    theme: theme === "light" || theme === "dark" ? theme : undefined,
  };
}

export const USUAL_SETTINGS: Settings = settingsFrom(() => null);
