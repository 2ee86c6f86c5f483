// SPLICE, the messages by which Runestone and PreTeXt take a frame's score and keep its state.
import { LARGEST_FILE_BYTES, unixLines } from "../files/decode.ts";
import { type SheetState, stateIn } from "../sheet/state.ts";
import { workIn } from "../storage/saved-sheet.ts";
import type { StaircaseSheet } from "./element.ts";

const REVISED = "This is your earlier work. The sheet has been changed since then, and Reset shows the new version.";

/**
 * Asks the parent for the reader's earlier work on a sheet, and reports each attempt, until `signal` is aborted.
 * Most hosts never answer, so nothing waits for them.
 */
export function exchangeScores(sheet: StaircaseSheet, given: SheetState, signal: AbortSignal): void {
  if (parent === window) return;
  const question = post("SPLICE.getState");
  const hear = ({ source, data }: MessageEvent): void => {
    const isAnswer = source === parent && data?.subject === "SPLICE.getState.response" && data.message_id === question;
    if (isAnswer) restore(sheet, given, data.state);
  };
  const report = (event: Event): void => {
    const { score } = (event as CustomEvent).detail;
    post("SPLICE.reportScoreAndState", { score, state: { ...sheet.state, given: given.source } });
  };
  addEventListener("message", hear, { signal });
  sheet.addEventListener("score", report, { signal });
}

function restore(sheet: StaircaseSheet, given: SheetState, stored: unknown): void {
  const state = stateIn(stored);
  if (!state || JSON.stringify(state).length > LARGEST_FILE_BYTES) return;
  // A late answer must not replace what the reader has typed meanwhile.
  const work = (of: SheetState): string => workIn({ ...of, source: unixLines(of.source) });
  if (work(sheet.state) !== work(given)) return;
  const { given: givenThen = given.source } = Object(stored);
  sheet.restore(state, givenThen === given.source ? "" : REVISED);
}

/** Sends a message to the parent, and gives its id. */
function post(subject: string, fields: object = {}): string {
  const id = crypto.getRandomValues(new Uint32Array(2)).join("-");
  parent.postMessage({ subject, message_id: id, ...fields }, "*");
  return id;
}
