import type { Cell } from "../../wire.ts";

/** A point in an exercise. Texts are prose, with LaTeX between dollar signs. */
export interface Stage {
  /** The working so far. */
  body: unknown;
  /** Absent once the exercise is done. */
  question?: Question;
  conclusion?: string;
  /** The run so far, as the cell of a stepper would hold it. */
  cell: Cell;
}

export interface Question {
  prompt: string;
  /** The replies to choose from; without them, a polynomial is typed. */
  choices?: Choice[];
  /** Buttons beside the field of a typed reply. */
  shortcuts?: Choice[];
  hint: string;
  /** A right reply, and how to say it. */
  answer: { reply: string; prose: string };
  /** Judges a reply: the `reply` of a choice, or a polynomial as the engine writes it. */
  judge(reply: string): Promise<Verdict>;
}

export interface Choice {
  label: string;
  reply: string;
}

/** A reply is right if it leads to another stage. */
export interface Verdict {
  remark: string;
  next?: Stage;
}
