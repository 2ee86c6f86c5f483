/** Something that the help explains in a line or two. */
export interface Concept {
  term: string;
  /** Other words by which it is looked for. */
  synonyms: string[];
  /** It may have LaTeX between dollar signs. */
  definition: string;
  /** Its section of Cox, Little and O’Shea, 4th edition. */
  section?: string;
  /** The names of the operations that go with it. */
  operations: string[];
}
