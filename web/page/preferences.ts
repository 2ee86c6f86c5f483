// How the visitor likes the page to look. Where the browser stores nothing, a choice lasts until the page is left.

type Name = "theme" | "split";

const chosen = new Map<Name, string>();

export function preference(name: Name): string | undefined {
  try {
    return chosen.get(name) ?? localStorage.getItem(`staircase:${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function setPreference(name: Name, value: string): void {
  chosen.set(name, value);
  try {
    localStorage.setItem(`staircase:${name}`, value);
  } catch {
    // No work is lost with it, so the visitor need not be told.
  }
}
