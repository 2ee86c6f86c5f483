/** Words; a sizing command; or a place where a line should be free to break. */
const PLACES =
  /([_^]?\\text[a-z]*\{(?:\\.|[^\\{}])*\})|(\\(?:left|right)(?:\.|(?![a-zA-Z])))|(?<!\\),(?:\\[ ,;]| )|\\q?quad(?![a-zA-Z])/g;

/** TeX breaks a line neither after a comma nor between `\left` and `\right`, which only a matrix needs. */
export function breakable(latex: string): string {
  if (/\\(begin|middle)/.test(latex)) return latex;
  return latex.replace(PLACES, (found, words, sizing) =>
    words ? wordByWord(found) : sizing ? "" : `${found}\\allowbreak `,
  );
}

function wordByWord(words: string): string {
  return words.startsWith("\\text{") && !words.includes("$")
    ? words.replace(/(?<=[^\\{ ] )(?=[^} ])/g, "}\\allowbreak\\text{")
    : words;
}
