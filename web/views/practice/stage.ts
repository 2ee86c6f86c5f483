import type { Polynomial, Run } from "../../typeset/polynomials.ts";

/** A point in an exercise. Texts are prose, with LaTeX between dollar signs. */
export interface Stage {
  /** The working so far. */
  body: unknown;
  /** Absent once the exercise is done. */
  question?: Question;
  conclusion?: string;
  /** The run so far. */
  run: Run;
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
  /** Judges the `reply` of a choice or a shortcut. */
  choose?(reply: string): Promise<Verdict>;
  /** Judges a polynomial that was typed. */
  judge?(reply: Polynomial): Promise<Verdict>;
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
