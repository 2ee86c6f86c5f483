// Factors, gcds and resultants.

const rings = (p, variables) => [`ring ${p ? `GF(${p})` : "QQ"}[${variables}]`, `ring r = ${p}, (${variables}), dp;`];
const countTerms = ({ value }) => value.split(/ [-+] /).length;

function factor(name, p, variables, f) {
  const [ours, theirs] = rings(p, variables);
  return {
    name: `\`factor\` ${name}`,
    source: `${ours}\nfactor(${f})`,
    script: `${theirs} int size_ = size(factorize(${f}, 1));`,
    size: (value) => value.factors.length,
  };
}

/** The two programs write this call alike. */
function call(name, p, variables, text) {
  const [ours, theirs] = rings(p, variables);
  return { name, source: `${ours}\n${text}`, script: `${theirs} int size_ = size(${text});`, size: countTerms };
}

const POWER = "(1 + x + y + z)^12";
const SHARED = "(1 + x + 2*y + 3*z + 5*w)^6 + x*w";

export const PROBLEMS = [
  factor("x^500 + x + 1 modulo 32003", 32003, "x", "x^500 + x + 1"),
  factor("x^5000 + x + 1 modulo 2, of ten times the degree", 2, "x", "x^5000 + x + 1"),
  factor("(f + 1)(f + 2), f = (1 + x + y + z)^12", 0, "x,y,z", `(${POWER} + 1)*(${POWER} + 2)`),
  call(
    "`gcd` of degree 6 in four variables",
    0,
    "x,y,z,w",
    `gcd((${SHARED})*((x - y + z - w)^6 + 1), (${SHARED})*((x + y - z + 2)^6 - w))`,
  ),
  call("`resultant` of degrees 14 and 13", 0, "x,y", "resultant((x + 2*y + 1)^14 - x*y, (3*x - y + 2)^13 + x^5, y)"),
];
