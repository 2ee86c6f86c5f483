import type { Passage } from "../wire.ts";

/** Why a statement is not evaluated. */
export interface Hold {
  reason: string;
  /** More time might bring an answer. */
  resumable: boolean;
}

/**
 * The time that each statement of a sheet may take. One that was stopped, ran out of time or crashed is held back
 * until it or a statement above it changes.
 */
export class Allowance {
  readonly #holds = new Map<number, Hold & { context: string }>();
  readonly #unlimited = new Set<string>();

  constructor(private readonly usualSeconds: number) {}

  seconds(statement: Passage): number {
    return this.#unlimited.has(statement.text) ? Number.POSITIVE_INFINITY : this.usualSeconds;
  }

  holdOn(statements: Passage[], index: number): Hold | undefined {
    const hold = this.#holds.get(index);
    return hold && hold.context === contextOf(statements, index) ? hold : undefined;
  }

  hold(statements: Passage[], index: number, hold: Hold): void {
    this.#holds.set(index, { ...hold, context: contextOf(statements, index) });
    this.#unlimited.delete(statements[index].text);
  }

  /** Lets a statement run for as long as it takes. */
  release({ text }: Passage): void {
    for (const [index, hold] of this.#holds) if (hold.context.endsWith(text)) this.#holds.delete(index);
    this.#unlimited.add(text);
  }
}

function contextOf(statements: Passage[], index: number): string {
  return statements
    .slice(0, index + 1)
    .map((statement) => statement.text)
    .join("\n");
}
