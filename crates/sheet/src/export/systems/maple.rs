//! How Maple says things.

use super::System;

pub const MAPLE: System = System {
    name: "maple",
    reserved: "DIO",
    expands: false,
    decomposes_over: |_| true,
    phrases: &[PHRASES],
    procedures: "",
};

const PHRASES: &str = r##"
comment = # #1
opening = with(PolynomialIdeals):¶with(PolynomialIdeals:-Operators):
field = # Over the rationals.
field over GF = # In characteristic #P.
extended field over parameters = #1
extended field over algebraic = #1¶alias(#G = RootOf(#M, #G)):
ring = #1¶Ord := #O:
lex = plex(#V)
grlex = grlex(#V)
grevlex = tdeg(#V)
matrix = 'matrix'([#1], [#V])
row = [#1]
constant = #1
list = [#1]
nested list = [#1]
ideal = PolynomialIdeal([#1], variables = {#V}, characteristic = #P)
ideal of list = PolynomialIdeal(#1, variables = {#V}, characteristic = #P)
sum = (#1) + (#2)
product = (#1) * (#2)
power = (#1)^#2
assign = #1 := #2:
show = print(#1);
show ideal = print(Generators(#1));
basis = PolynomialIdeal(Groebner:-Basis(#1, Ord), variables = {#V}, characteristic = #P)
reduce = Groebner:-NormalForm(#1, Groebner:-Basis(#2, Ord), Ord, characteristic = #P)
member = IdealMembership(#1, #2)
subset = IdealContainment(#1, #2)
equal = evalb(expand((#1) - (#2)) = 0)
equal over GF = evalb((Expand((#1) - (#2)) mod #P) = 0)
equal over parameters = evalb(normal((#1) - (#2)) = 0)
equal over algebraic = evalb(evala((#1) - (#2)) = 0)
equal of ideal = IdealContainment(#1, #2, #1)
eliminate = PolynomialIdeal(Generators(EliminationIdeal(#1, {#V} minus {op(#2)})), variables = {#V}, characteristic = #P)
intersect = Intersect(#1, #2)
quotient = Quotient(#1, #2)
radical = Radical(#1)
minimal_primes = [Simplify(PrimeDecomposition(#1))]
minimal_primes over algebraic = [Simplify(PrimeDecomposition(#1, #G))]
primary_decomposition = [PrimaryDecomposition(#1)]
primary_decomposition over algebraic = [PrimaryDecomposition(#1, #G)]
solve = Groebner:-Solve(Generators(#1), [#V], characteristic = #P)
points = Groebner:-Solve(Generators(#1), [#V], characteristic = #P)
remark on points = Maple describes the solutions over the algebraic closure, not only those in the field.
dim = HilbertDimension(#1)
factor = factor(#1)
factor over GF = (Factor(#1) mod #P)
factor over algebraic = factor(#1, #G)
"##;
