//! How Macaulay2 says things.

use super::{System, shared};

pub const MACAULAY2: System = System {
    name: "macaulay2",
    reserved: "o",
    expands: true,
    decomposes_over: |field| field.is_prime_field(),
    phrases: &[PHRASES, shared::PHRASES],
    procedures: include_str!("macaulay2.m2"),
};

const PHRASES: &str = r##"
comment = -- #1
field = Ground = QQ;
field over GF = Ground = ZZ/#P;
extended field over parameters = #1¶Ground = frac(Ground[#G, DegreeRank => 0]);
extended field over algebraic = #1¶Base = Ground[#G];¶Ground = toField(Base/(#M));
ring = #1¶#R = Ground[#V, MonomialOrder => #O];
lex = Lex
grlex = GLex
grevlex = GRevLex
matrix = {#1, Lex}
row = Weights => {#1}
constant = promote(#1, #R)
list = {#1}
nested list = {#1}
ideal = ideal(#1)
ideal of list = idealIn(#R, #1)
generators = (#1)_*
sum = (#1) + (#2)
product = (#1) * (#2)
power = (#1)^#2
part = (#1)#(#2 - 1)
carried polynomial = (carriedTo(#R, #1))
carried list = apply(#1, entry -> carriedTo(#R, entry))
carried ideal = idealIn(#R, apply(#1_*, entry -> carriedTo(#R, entry)))
assign = #1 = #2;
show parts = printParts({#1}, #2)
value at of ideal = withValues(#1, #2, #3)
length = number(#1, entry -> entry != 0)
terms = terms(nonZero(#1))
lt = leadTerm(nonZero(#1))
lm = promote(leadMonomial(nonZero(#1)), #R)
lc = promote(leadCoefficient(nonZero(#1)), #R)
multideg = first exponents leadMonomial nonZero(#1)
diff = diff(#2, #1)
degree in a variable = degree(#2, nonZero(#1))
factor over GF extensions = none
squarefree over GF extensions = none
gcd = monicGcd(#1, #2)
reduce = ((#1) % (#2))
member = (#1) % (#2) == 0
not_member = (#1) % (#2) != 0
subset = isSubset(#1, #2)
equal = (#1) == (#2)
equal of ideal = (#1) == (#2)
syzygies = entries transpose syz matrix{#1}
syzygies of module = entries transpose syz transpose matrix(#R, #1)
module_basis of module = moduleBasis(#1)
member of module = all(moduleRemainder(#1, #2), entry -> entry == 0)
not_member of module = any(moduleRemainder(#1, #2), entry -> entry != 0)
reduce of module = moduleRemainder(#1, #2)
resolution = {resolutionRanks(#1)}
resolution over parameters = none
toric_ideal = toricOf(#R, pack(#N, {#1}))
intersect = intersect(#1, #2)
quotient = quotient(#1, #2)
saturate = saturate(#1, #2)
consistent = (#1) != 1
radical_member = saturate(#2, ideal(#1)) == 1
radical = radical(#1)
is_radical = isSubset(radical(#1), #1)
is_primary = length(primariesOf(#1)) == 1
is_maximal = isPrimeIdeal(#1) and dimensionOf(#1) == 0
dehomogenize = sub(#1, #2 => 1_#R)
dehomogenize of ideal = sub(#1, #2 => 1_#R)
hessian = det(matrix jacobianRows first jacobianRows {#1})
dim = dimensionOf(#1)
matrix times list = flatten entries(matrixOf(#1) * transpose matrixOf({#2}))
projective_dim = max(dimensionOf(homogeneousIdeal(#1)) - 1, -1)
codim = #N - dimensionOf(#1)
is_finite = dimensionOf(#1) <= 0
milnor = localDimension(ideal first jacobianRows {#1}, #2)
milnor at origin = localDimension(ideal first jacobianRows {#1}, 0 * gens #R)
tjurina = localDimension(ideal prepend(#1, first jacobianRows {#1}), #2)
tjurina at origin = localDimension(ideal prepend(#1, first jacobianRows {#1}), 0 * gens #R)
macaulay_resultant = macaulayValue(#1, #2)
macaulay_resultant over parameters = none
macaulay_resultant over algebraic = none
"##;
