// Polynomials come from the engine as strings such as `(a + 1)/(a*b)*x^2*y - 1/2*z + 3`.

export interface Term {
  negative: boolean;
  /** The term without its sign. */
  body: string;
}

const GREEK = new Set(
  `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega
   Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega`.split(/\s+/),
);
/** Longer numbers break across lines, which a stacked fraction cannot. */
const DIGITS_TO_A_LINE = 24;
const MOST_DIGITS = 240;

/** A polynomial in LaTeX. Terms past `mostTerms` are counted instead of shown. */
export function polynomialLatex(polynomial: string, mostTerms = 60): string {
  return sumLatex(termsOf(polynomial), mostTerms) || "0";
}

/** Terms in LaTeX; `continued` writes them to follow an earlier term. */
export function sumLatex(terms: Term[], mostTerms = 60, continued = false): string {
  const shown = terms.slice(0, mostTerms).map((term, i) => termLatex(term, continued || i > 0));
  const hidden = terms.length - shown.length;
  return shown.join(" ") + (hidden ? ` + \\cdots \\allowbreak\\ \\text{(${hidden} more)}` : "");
}

export function termLatex({ negative, body }: Term, continued = false): string {
  const sign = continued ? `{} ${negative ? "-" : "+"} ` : negative ? "-" : "";
  return sign + splitOutsideBrackets(body, "*").map(factorLatex).reduce(juxtapose);
}

/** The terms, leading term first. Zero has none. */
export function termsOf(polynomial: string): Term[] {
  if (polynomial === "0") return [];
  const words = splitOutsideBrackets(polynomial.startsWith("-") ? `- ${polynomial.slice(1)}` : `+ ${polynomial}`, " ");
  return Array.from({ length: words.length >> 1 }, (_, i) => ({
    negative: words[2 * i] === "-",
    body: words[2 * i + 1],
  }));
}

/** A term as the engine writes it. */
export function termText({ negative, body }: Term): string {
  return negative ? `-${body}` : body;
}

/** The first term, as the engine writes it. */
export function leadingTerm(polynomial: string): string {
  return polynomial === "0" ? "0" : termText(termsOf(polynomial)[0]);
}

/** The term without its coefficient, as the engine writes a monomial. */
export function monomialOf({ body }: Term, variables: string[]): string {
  const powers = splitOutsideBrackets(body, "*").filter((factor) => variables.includes(factor.split("^")[0]));
  return powers.join("*") || "1";
}

export function variableLatex(name: string): string {
  const [, stem = name, index] = name.match(/^([^_]+)_(.+)$/u) ?? name.match(/^(\D+)(\d+)$/u) ?? [];
  return wordLatex(stem) + (index ? `_{${wordLatex(index)}}` : "");
}

function wordLatex(word: string): string {
  if (GREEK.has(word)) return `\\${word} `;
  if (/^([a-zA-Zα-ω]|\d+)$/.test(word)) return word;
  const letters = word.replace(/[^\p{L}\p{M}\p{N}_']/gu, "").replaceAll("_", "\\_");
  return /^[a-zA-Z\d]+$/.test(word) ? `\\mathit{${letters}}` : `\\textit{${letters}}`;
}

function juxtapose(left: string, right: string): string {
  const isWord = (latex: string): boolean => /\\(math|text)it/.test(latex);
  return left + (/^(\d|\\frac)/.test(right) ? " \\cdot " : isWord(left) || isWord(right) ? "\\," : " ") + right;
}

function factorLatex(factor: string): string {
  const [above, ...below] = splitOutsideBrackets(factor, "/");
  if (!below.length) return powerLatex(factor);
  if ([above, ...below].some((part) => part.length > 2 * DIGITS_TO_A_LINE)) {
    return `(${[above, ...below].map(powerLatex).join("/\\allowbreak ")})`;
  }
  const bare = (part: string): string =>
    /^\(.*\)$/.test(part) ? polynomialLatex(part.slice(1, -1)) : powerLatex(part);
  return `\\frac{${bare(above)}}{${below.map(bare).join(" \\cdot ")}}`;
}

function powerLatex(power: string): string {
  const [base, exponent] = splitOutsideBrackets(power, "^");
  const raised = exponent === undefined ? "" : `^{${exponent}}`;
  if (base.startsWith("(")) return `(${polynomialLatex(base.slice(1, -1))})${raised}`;
  if (base.startsWith("sqrt(")) return `\\sqrt{${polynomialLatex(base.slice(5, -1))}}${raised}`;
  return (/^[\d.]+$/.test(base) ? numberLatex(base) : variableLatex(base)) + raised;
}

function numberLatex(digits: string): string {
  if (digits.length > MOST_DIGITS) {
    return `${digits.slice(0, 8)}\\ldots\\allowbreak\\text{(${digits.length} digits)}\\allowbreak\\ldots${digits.slice(-8)}`;
  }
  return digits.replace(new RegExp(`\\d{${DIGITS_TO_A_LINE}}(?=\\d)`, "g"), "$&\\allowbreak ");
}

function splitOutsideBrackets(text: string, separator: string): string[] {
  if (!text.includes("(")) return text.split(separator);
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (let i = 0; i < text.length; i++) {
    if (text[i] === "(") depth++;
    else if (text[i] === ")") depth--;
    else if (text[i] === separator && depth === 0) {
      parts.push(text.slice(start, i));
      start = i + 1;
    }
  }
  return [...parts, text.slice(start)];
}
