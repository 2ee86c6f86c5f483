import type { SideSheet } from "../../engine/side-sheet.ts";
import type { AttemptReply, AttemptRequest, Cell } from "../../wire.ts";
import type { CardContext } from "../context.ts";

/** The moves that ask for help or take moves back. The engine names the others in its questions. */
export const HINT = "hint!";
export const SHOW = "show!";
export const BACK = "back!";
export const RESTART = "restart!";

/** What a card needs in order to have its moves judged. It is read anew for each request. */
export interface Subject {
  cell: Cell;
  context: CardContext;
  step: number;
  moves: string[];
}

/** Asks the engine about a student's work on one card. The engine is the only judge. */
export class Attempt {
  #sheet?: SideSheet;

  constructor(private readonly subject: () => Subject) {}

  /** Where the moves so far have led, and one more if it is given. Rejects if that one cannot be read. */
  async play<Type extends "practice" | "exercise">(
    type: Type,
    play?: string,
  ): Promise<Extract<AttemptReply, { type: Type }>> {
    const reply = await this.#ask({ play });
    if (reply.type === "refusal") throw new Error(reply.message);
    if (reply.type !== type) throw new Error("There is nothing to answer here.");
    return reply as Extract<AttemptReply, { type: Type }>;
  }

  /** An answer in LaTeX, as the engine reads it; or nothing, if it cannot be read. */
  async preview(preview: string): Promise<string | undefined> {
    const reply = await this.#ask({ preview });
    return reply.type === "preview" ? reply.latex : undefined;
  }

  #ask(action: Pick<AttemptRequest, "play" | "preview">): Promise<AttemptReply> {
    const { cell, context, step, moves } = this.subject();
    this.#sheet ??= context.sideSheet();
    return this.#sheet.attempt({ source: context.source, at: cell.span.from, step, moves, ...action });
  }
}
