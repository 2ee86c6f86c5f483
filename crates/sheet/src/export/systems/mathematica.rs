//! How Mathematica says things.

use super::System;

pub const MATHEMATICA: System = System {
    name: "mathematica",
    reserved: "CDEIKNO",
    expands: false,
    decomposes_over: |_| true,
    phrases: &[PHRASES],
    procedures: "",
};

const PHRASES: &str = r##"
comment = (* #1 *)
field = #P
extended field over parameters = #1
ring = Vars = {#V};¶Opts = Sequence[MonomialOrder -> #O, Modulus -> #1, CoefficientDomain -> RationalFunctions];
lex = Lexicographic
grlex = DegreeLexicographic
grevlex = DegreeReverseLexicographic
matrix = {#1}
row = {#1}
constant = #1
list = {#1}
nested list = {#1}
ideal = {#1}
ideal of list = #1
sum = Join[#1, #2]
product = Flatten[Outer[Times, #1, #2]]
power = Nest[Flatten[Outer[Times, Slot[1], #1]] &, {1}, #2]
assign = #1 = #2;
show = Print[#1]
basis = GroebnerBasis[#1, Vars, Opts]
reduce = Last[PolynomialReduce[#1, GroebnerBasis[#2, Vars, Opts], Vars, Opts]]
member = Last[PolynomialReduce[#1, GroebnerBasis[#2, Vars, Opts], Vars, Opts]] === 0
eliminate = GroebnerBasis[#1, Complement[Vars, #2], #2, MonomialOrder -> EliminationOrder, Modulus -> #P, CoefficientDomain -> RationalFunctions]
intersect = GroebnerBasis[Join[Aux (#1), (1 - Aux) (#2)], Vars, {Aux}, MonomialOrder -> EliminationOrder, Modulus -> #P, CoefficientDomain -> RationalFunctions]
solve = Solve[Thread[(#1) == 0], Vars]
points = Solve[Thread[(#1) == 0], Vars, Modulus -> #P]
factor = Factor[#1, Modulus -> #P]
gcd = With[{Found = PolynomialGCD[#1, #2, Modulus -> #P]}, Expand[Found/Last[First[CoefficientRules[Found, Vars, #O, Modulus -> #P]]], Modulus -> #P]]
resultant = Resultant[#1, #2, #3, Modulus -> #P]
"##;
