export type Command = "forward" | "back" | "first" | "last";

const COMMANDS: Record<string, Command | undefined> = {
  PageDown: "forward",
  ArrowRight: "forward",
  ArrowDown: "forward",
  " ": "forward",
  PageUp: "back",
  ArrowLeft: "back",
  ArrowUp: "back",
  Home: "first",
  End: "last",
};

/** What a key asks of a presentation. With Shift, the arrows stay with the slider or picture that has the focus. */
export function commandOf(event: KeyboardEvent): Command | undefined {
  const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
  if (altKey || ctrlKey || metaKey) return undefined;
  const [target] = event.composedPath();
  const isInField = target instanceof Element && target.matches('input[type="text"], textarea');
  if (isInField && !key.startsWith("Page")) return undefined;
  if (shiftKey) return key === " " ? "back" : undefined;
  return COMMANDS[key];
}
