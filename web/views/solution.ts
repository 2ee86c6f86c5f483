// A run of an algorithm, written out whole as a LaTeX document.
import { proseParts } from "../typeset/math.ts";
import type { BuchbergerRun, DivisionRun, EuclidRun, Run } from "../typeset/polynomials.ts";
import { portableLatex } from "../typeset/portable.ts";
import { leadingLatex, polynomialLatex, type Terms } from "../typeset/sum.ts";
import type { Block, Cell, TraceStep } from "../wire.ts";
import { buchbergerSentence, outcomeSentence } from "./steppers/buchberger-words.ts";

const full = (polynomial: Terms): string => polynomialLatex(polynomial, Number.POSITIVE_INFINITY);
const setOf = (list: Terms[]): string => `$\\{${list.map(full).join(",\\allowbreak\\ ")}\\}$`;
const named = (letter: string, list: Terms[]): string =>
  list.map((f, i) => `$${letter}_{${i + 1}} = ${full(f)}$`).join(", ");

const TEXT_ESCAPES: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "’": "'",
  "‘": "`",
  "“": "``",
  "”": "''",
  "–": "--",
  "—": "---",
  "…": "\\ldots{}",
};

/** A student's own run ends with a `summary` of the help that she took. */
export function workedSolution({ value, ring, title, latex }: Cell, run?: Run, summary = ""): string {
  const order = ring ? `Work in $${ring.latex}$, with $${ring.variables_latex.join(" > ")}$.` : "";
  const body =
    run?.type === "division"
      ? division(run)
      : run?.type === "buchberger"
        ? buchberger(run)
        : run?.type === "euclid"
          ? euclid(run)
          : trace((value as { steps: TraceStep[] }).steps, latex);
  return portableLatex(`\\documentclass{article}
\\usepackage{amsmath, amssymb}
\\setcounter{MaxMatrixCols}{200}
\\setlength{\\parskip}{1ex}
\\begin{document}
\\raggedright
\\section*{${escaped(title ?? "Solution")}}
${[sentence(order), ...body, sentence(summary)].filter(Boolean).join("\n\n")}
\\end{document}
`);
}

function division({ dividend, divisors, quotients, remainder, steps }: DivisionRun): string[] {
  const items = steps.map(({ divisor, term, subtracted, p }, i) => {
    const lead = `$${leadingLatex(i ? steps[i - 1].p : dividend)}$`;
    if (divisor === null)
      return `No leading term of a divisor divides ${lead}, so it moves to the remainder. This leaves $${full(p)}$.`;
    return `$\\mathrm{LT}(f_{${divisor}}) = ${leadingLatex(divisors[divisor - 1])}$ divides ${lead}. Add $${full(term)}$ to $q_{${divisor}}$ and subtract $${full(subtracted)}$. This leaves $${full(p)}$.`;
  });
  const products = quotients.map((q, i) => `(${full(q)}) \\cdot (${full(divisors[i])})`);
  return [
    `Divide $f = ${full(dividend)}$ by ${named("f", divisors)}.`,
    numbered(items.map(sentence)),
    `So ${named("q", quotients)} and $r = ${full(remainder)}$:`,
    `$${full(dividend)} = ${[...products, `(${full(remainder)})`].join(" + ")}$.`,
  ];
}

function buchberger(run: BuchbergerRun): string[] {
  const { basis, given, steps, minimal, reduced } = run;
  const items = steps.map((step) =>
    sentence((step.pass ? `Pass ${step.pass}. ` : "") + outcomeSentence(step, basis, full)),
  );
  return [
    `Start with ${named("f", basis.slice(0, given))}.`,
    numbered(items),
    sentence(`Every S-polynomial now reduces to zero, so ${setOf(basis)} is a Gröbner basis.`),
    minimal.length ? sentence(`${buchbergerSentence(run, steps.length + 1)} It is ${setOf(minimal)}.`) : "",
    sentence(`The reduced Gröbner basis is ${setOf(reduced)}.`),
  ];
}

function euclid({ inputs, steps, gcd, cofactors }: EuclidRun): string[] {
  const items = steps.map(
    ({ dividend, quotient, divisor, remainder }) =>
      `$${full(dividend)} = (${full(quotient)}) \\cdot (${full(divisor)}) + (${full(remainder)})$.`,
  );
  return [
    `Let $f = ${full(inputs[0])}$ and $g = ${full(inputs[1])}$.`,
    numbered(items),
    `The last polynomial before the zero, made monic, is $\\gcd(f, g) = ${full(gcd)} = (${full(cofactors[0])})\\,f + (${full(cofactors[1])})\\,g$.`,
  ];
}

function trace(steps: TraceStep[], result = ""): string[] {
  const items = steps.map(({ summary, blocks }) => [sentence(summary), ...blocks.flatMap(block)].join("\n\n"));
  return [numbered(items), result && `The result is $${result}$.`];
}

/** Pictures and offers of lines have no form on paper. */
function block(part: Block): string[] {
  if (part.kind === "prose") return [sentence(part.text)];
  if (part.kind === "math") return part.lines.map((line) => `$${line}$`);
  if (part.kind === "chart") return part.blocks.flatMap(block);
  if (part.kind !== "table") return [];
  const rows = [part.head, ...part.rows].filter((row) => row.length);
  const width = rows.reduce((most, row) => Math.max(most, row.length), 1);
  const lines = rows.map((row) => `{}${row.map(sentence).join(" & ")}`);
  return [`\\begin{tabular}{${"l".repeat(width)}}\n${lines.join(" \\\\\n")}\n\\end{tabular}`];
}

function numbered(items: string[]): string {
  return items.length
    ? `\\begin{enumerate}\n${items.map((item) => `\\item{} ${item}`).join("\n")}\n\\end{enumerate}`
    : "";
}

function sentence(prose: string): string {
  return proseParts(prose)
    .map((part, i) => (i % 2 ? `$${part}$` : escaped(part)))
    .join("");
}

function escaped(text: string): string {
  return text.replace(/[\\^~<>’‘“”–—…{}$&#_%]/g, (character) => TEXT_ESCAPES[character] ?? `\\${character}`);
}
