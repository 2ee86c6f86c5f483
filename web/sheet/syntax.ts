import type { OperationHelp } from "../wire.ts";

export type HelpEntry = Pick<OperationHelp, "signature" | "topic" | "help" | "example">;

const topic = "Writing a sheet";

/** Help on the statements that are not operations, for the page and for docs/reference.md. */
export const SYNTAX: HelpEntry[] = [
  {
    topic,
    signature: "f = x^2y - 1/2",
    help: "Names a polynomial. Juxtaposition multiplies, and decimals are exact. If the name is a variable, the line is an equation.",
    example: "f = (x + 2y)^2 - 0.25\nf(1, 2)",
  },
  {
    topic,
    signature: "I = <f, g>",
    help: "An ideal; [f, g] is an ordered list, and each is accepted where the other is. Inside brackets, f = g stands for f - g.",
    example: "I = <x^2 + y^2 = 1, y = x>\ngroebner(I)",
  },
  {
    topic,
    signature: "I + J, I * J, I^2, I == J",
    help: "The sum, product and power of ideals, and whether two are equal.",
    example: "I = <x, y>\nI^2\nI^2 + <x> == <x, y^2>",
  },
  {
    topic,
    signature: "[x^k for k in 1..3 if k > 1]",
    help: "A list from a formula. A counter runs over a range or a list, and can be the index of a variable.",
    example: "[x_i - x_j for i in 1..3 for j in 1..3 if i < j]\nsum(x^k for k in 0..4)",
  },
  {
    topic,
    signature: "A = [[1, x], [y, 0]]",
    help: "A matrix, as the list of its rows. Matrices add and multiply, and A^T is the transpose.",
    example: "A = [[1, x], [y, 0]]\nA * A^T\ndet(A)",
  },
  {
    topic,
    signature: "sqrt(2), 2^(1/3)",
    help: "Roots as coefficients. The statement is computed over the field that they generate. Over CC, i is the imaginary unit.",
    example: "(x - sqrt(2) - sqrt(3))(x + sqrt(2) + sqrt(3))",
  },
  {
    topic,
    signature: "ring QQ[x,y,z] lex",
    help: "Sets the field, the variables (x > y > z) and the monomial order from here on. Without it: QQ, grevlex, and the sheet’s variables in alphabetical order.",
    example: "ring QQ[y,x] lex\nx^3 + xy + y^2",
  },
  {
    topic,
    signature: "QQ, GF(q), QQ(a,b), QQ(w : w^2 + w + 1)",
    help: "The fields: rationals, integers modulo a prime below 2^31, other finite fields up to 65,536 elements, rational functions in parameters, and a number field. RR and CC compute over QQ.",
    example: "ring GF(5)[x,y]\n(x + y)^5\nring QQ(w : w^2 + w + 1)[x]\n(x - w)(x - w^2)",
  },
  {
    topic,
    signature: "lex, grlex, grevlex, invlex, elim(k), weights(2,3), matrix([1,1],[1,0])",
    help: "The monomial orders. elim(k) compares the degree in the first k variables, then uses grevlex; weights compares weighted degree, then uses lex.",
    example: "ring QQ[x,y] weights(2,3)\nx^4 + y^3 + x^2y",
  },
  {
    topic,
    signature: "dialect sage",
    help: "As the first line, reads the sheet as sage, sympy, macaulay2, singular, mathematica, maple, cocoa, magma or staircase would. Without it, the dialect is detected.",
    example: "dialect sage\nF = [x^2 - y, x*y - 1]\nF[0]",
  },
  {
    topic,
    signature: "seed 7",
    help: "Fixes the values of the random calls from here on. Without it the seed is 1. A seed gives the same values everywhere.",
    example: "seed 7\nrandom(1..9)\nrandom(1..9)",
  },
  {
    topic,
    signature: "# a comment",
    help: "Comments on lines of their own show as prose, with mathematics between dollar signs. Two marks make a heading.",
    example: "## The circle\n# Its equation is $x^2 + y^2 = 1$.\nx^2 + y^2 - 1",
  },
];
