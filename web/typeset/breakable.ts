/** Words, where nothing may change; a sizing command; or a place where a line should be free to break. */
const PLACES =
  /(\\text[a-z]*\{(?:\\.|[^\\{}])*\})|(\\(?:left|right)(?:\.|(?![a-zA-Z])))|(?<!\\),(?:\\[ ,;]| )|\\q?quad(?![a-zA-Z])/g;

/** TeX breaks a line neither after a comma nor between `\left` and `\right`, which only a matrix needs. */
export function breakable(latex: string): string {
  if (/\\(begin|middle)/.test(latex)) return latex;
  return latex.replace(PLACES, (found, words, sizing) => (words ? found : sizing ? "" : `${found}\\allowbreak `));
}
