import type { Cell, Outline } from "../wire.ts";
import type { Observer } from "./evaluate.ts";

/** What the engine answered for a sheet when the site was built. It stands in for the engine until that arrives. */
export interface Recording {
  source: string;
  outline: Outline;
  cells: Cell[];
}

const recordings = new Map<string, Recording>();

export function keepRecording(recording: Recording): void {
  recordings.set(recording.source, recording);
}

/** Tells an observer the recorded answers for exactly this text, and says whether there were any. */
export function replay(source: string, observer: Observer): boolean {
  const recording = recordings.get(source);
  if (!recording) return false;
  observer.onOutline?.(recording.outline);
  for (const [index, cell] of recording.cells.entries()) observer.onCell?.(index, cell);
  return true;
}
