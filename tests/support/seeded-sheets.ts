// Seeded sheets that put the exported operations to small ideals, over every kind of field and order.
import { Dice, ideal } from "./algebra.ts";

/** Each field comes with an element that the polynomials use. */
const FIELDS = [
  ["QQ", "2/3"],
  ["GF(2)", "1"],
  ["GF(7)", "3"],
  ["GF(32003)", "1/2"],
  ["QQ(a)", "a"],
  ["QQ(w : w^2 + 2)", "w"],
  ["GF(3)(i : i^2 + 1)", "i"],
];
const ORDERS = ["lex", "grlex", "grevlex", "elim(1)", "weights(2,0,3)", "matrix([1,2,1],[0,0,-1],[0,-1,0])"];

const STATEMENTS = `G = groebner(I)
reduce(f*g, I)
divide(f*g + 1, G)
member(f, I)
is_groebner(I)
lt(I)
I == J
intersect(I, J)
I : J
saturate(I, J)
radical_member(f, I)
radical(I)
minimal_primes(I)
is_primary(I)
is_radical(I)
dim(I)
degree(I)
affine_hilbert_polynomial(I)
affine_hilbert_function(I, 3)
hilbert_series(lt(I))
E = eliminate(I, y)
dim(E)
degree(E)
extension(I, y)
singular(J)
jacobian(G)
hessian(f*g)
gcd(f*g, g*(f + x))
lcm(f, g)
factor(f*g^2)
squarefree(f^2*g)
spoly(f, g)
resultant(f, g, y)
sylvester(f, g, x)
discriminant(f + x^3, x)
pseudo_remainder(f*g + y, g, z)
subs(f, x = g, y = x)
dehomogenize(I, z)
homogenize(dehomogenize(I, z), z)
tangent_cone(<f - f(1, 0, 1), (x - 1)(g - g(1, 0, 1))>, [1, 0, 1])
tangent_space(<f - f(1, 0, 1)>, [1, 0, 1])
standard_monomials(Z)
multiplication_matrix(f, Z)
is_maximal(Z)
solve(Z)`;

export function seededSheets(count: number): string[] {
  const dice = new Dice(11);
  return dice.several(count, (at) => {
    const [field, element] = FIELDS[at % FIELDS.length];
    // Its last term keeps it from being zero in any characteristic.
    const polynomial = (last: string): string => `(${dice.polynomial("xyz", 1, 2)})*${dice.pick([..."xyz"])} + ${last}`;
    const linear = (): string => `(${dice.pick(["x", "y", "x - z"])} + ${dice.pick(["0", "1", element])})`;
    return [
      `ring ${field}[x,y,z] ${ORDERS[at % ORDERS.length]}`,
      `f = ${polynomial(`${element}*y`)}`,
      `g = ${polynomial("z + 1")}`,
      `I = ${ideal([`${linear()}*${linear()}`, `f*${linear()}`])}`,
      `J = ${ideal([`${linear()}*g`])}`,
      `Z = ${ideal([`x^2 - ${element}*${dice.pick([..."xy1"])}`, `y^2 - ${linear()}`, "z - x - 1"])}`,
      STATEMENTS,
    ].join("\n");
  });
}
