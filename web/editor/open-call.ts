import type { EditorState } from "@codemirror/state";
import { operationNamed } from "../engine/site.ts";
import type { OperationHelp } from "../wire.ts";
import { isProse, tokensBetween } from "./tokens.ts";

/** How far back from the cursor to look for the operation being called. */
const REACH = 500;

/** The innermost operation on the cursor's line whose bracket is still open at the cursor. */
export function openCall(state: EditorState): OperationHelp | undefined {
  const { head } = state.selection.main;
  const start = Math.max(state.doc.lineAt(head).from, head - REACH);
  const tokens = tokensBetween(state, start, head);
  const text = state.sliceDoc(start, head);
  const open: (OperationHelp | undefined)[] = [];
  for (let at = start; at < head; at++) {
    const character = text[at - start];
    if (!"()[]".includes(character)) continue;
    const before = tokens.findLast(({ span }) => span.from <= at);
    if (before && isProse(before) && at < before.span.to) continue;
    if (")]".includes(character)) {
      open.pop();
      continue;
    }
    const isCall = before?.kind === "operation" && !state.sliceDoc(before.span.to, at).trim();
    open.push(isCall ? operationNamed(state.sliceDoc(before.span.from, before.span.to)) : undefined);
  }
  return open.findLast(Boolean);
}
