import { SYNTAX } from "../../sheet/syntax.ts";
import type { OperationHelp } from "../../wire.ts";
import { hasAll, wordsOf } from "../search.ts";
import { GLOSSARY } from "./glossary.ts";
import { USING } from "./using.ts";

/** An entry of the help: a concept, a way to use the page, a form of statement or an operation. */
export interface Article {
  topic: string;
  title: string;
  /** Whether the title is to be typed in a sheet. The text of any other article may have LaTeX between dollar signs. */
  isCode: boolean;
  /** All that it is called. The first name is its own. */
  names: string[];
  text: string;
  /** Its section of Cox, Little and O’Shea, such as "2.6". */
  section?: string;
  /** The names of the operations that go with it. */
  operations: string[];
  example?: string;
}

export function allArticles(operations: OperationHelp[]): Article[] {
  const explained = (topic: string, terms: typeof USING): Article[] =>
    terms.map(({ term, synonyms, definition, section, operations }) => ({
      topic,
      title: term,
      isCode: false,
      names: [term, ...synonyms],
      text: definition,
      section,
      operations,
    }));
  const statements = SYNTAX.map(({ topic, signature, help, example }): Article => {
    return { topic, title: signature, isCode: true, names: [signature], text: help, operations: [], example };
  });
  return [
    ...explained("Using Staircase", USING),
    ...GLOSSARY.flatMap(({ chapter, concepts }) => explained(chapter, concepts)),
    ...statements,
    ...operations.map(operationArticle),
  ];
}

function operationArticle({ topic, signature, name, aliases, help, section, example }: OperationHelp): Article {
  return {
    topic,
    title: signature,
    isCode: true,
    names: [name, ...aliases],
    text: help,
    section,
    operations: [],
    example,
  };
}

/** The articles that answer a query, best first. */
export function search(articles: Article[], query: string): Article[] {
  const wanted = wordsOf(query);
  // A name with a bracket after it asks for an operation.
  const candidates = query.includes("(") ? articles.filter(({ isCode }) => isCode) : articles;
  const ranked = candidates.map((article) => ({ article, rank: rank(article, wanted) }));
  return ranked
    .filter(({ rank }) => rank > 0)
    .sort((a, b) => b.rank - a.rank)
    .map(({ article }) => article);
}

/** 0 is no match. A name counts for more than the text. */
function rank({ names, title, text, section = "" }: Article, wanted: string[]): number {
  const nameWords = names.map(wordsOf);
  // Joined, so that "spolynomial" and "S polynomial" are the same.
  const isAsked = (words: string[]): boolean => words.join("") === wanted.join("");
  if (isAsked(nameWords[0])) return 6;
  if (nameWords.some(isAsked)) return 5;
  if (nameWords.some((words) => hasAll(words, wanted))) return 4;
  if (hasAll([...nameWords.flat(), ...wordsOf(`${title} ${text} ${section}`)], wanted)) return 3;
  // A question such as "how do I compute a radical" has more words than the name that it asks about.
  const isMentioned = (words: string[]): boolean =>
    words.join("").length > 2 && words.every((word) => wanted.includes(word));
  const longest = Math.max(0, ...nameWords.filter(isMentioned).map((words) => words.length));
  return Math.min(2, longest);
}
