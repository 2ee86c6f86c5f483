// Tells whether printed bases are the same, whatever their scaling, their order and their way of writing.

const LARGE_PRIME = 2n ** 61n - 1n;

function power(base, exponent, p) {
  let result = 1n;
  for (let [square, rest] = [base, exponent]; rest > 0n; [square, rest] = [(square * square) % p, rest >> 1n]) {
    if (rest & 1n) result = (result * square) % p;
  }
  return result;
}

/** A term as its numerator, denominator and value at a fixed point, modulo p. */
function readTerm(term, p, values) {
  const [, sign, top, bottom, monomial] = /^([+-]?)(\d*)\/?(\d*)\*?(.*)$/.exec(term);
  if (!values.has(monomial)) {
    const factors = [...monomial.matchAll(/x(\d+)\^?(\d*)/g)];
    const value = ([, x, exponent]) => power(power(48271n, (BigInt(x) + 2n) ** 9n, p), BigInt(exponent || 1), p);
    values.set(
      monomial,
      factors.reduce((product, factor) => (product * value(factor)) % p, 1n),
    );
  }
  return [BigInt(sign + (top || 1)) % p, BigInt(bottom || 1) % p, values.get(monomial)];
}

/** The sorted values of the monic polynomials at one point, modulo the characteristic or else a prime of 61 bits. */
export function fingerprint(basis, characteristic) {
  const [p, values] = [characteristic ? BigInt(characteristic) : LARGE_PRIME, new Map()];
  const monicValue = (polynomial) => {
    const terms = polynomial.split(/(?=[+-])/).map((term) => readTerm(term, p, values));
    let [top, bottom] = [0n, 1n];
    for (const [n, d, value] of terms) [top, bottom] = [(top * d + n * value * bottom) % p, (bottom * d) % p];
    const [n, d] = terms[0];
    return (((top * d * power((bottom * n) % p, p - 2n, p)) % p) + p) % p;
  };
  return basis.replace(/\s/g, "").split(",").map(monicValue).sort().join();
}
