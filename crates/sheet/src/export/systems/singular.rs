//! How Singular says things.

use super::{System, shared};

pub const SINGULAR: System = System {
    name: "singular",
    reserved: "CM",
    expands: true,
    decomposes_over: |field| field.characteristic() == 0 || field.is_prime_field(),
    phrases: &[PHRASES, shared::PHRASES],
    procedures: include_str!("singular.sing"),
};

const PHRASES: &str = r##"
comment = // #1
opening = LIB "primdec.lib";¶option(redSB);¶option(redTail);
field = 0
field over GF = #P
extended field = (#1,#G)
ring = ring #R = #1,(#V),#O;¶short = 0;
ring over algebraic = ring #R = #1,(#V),#O;¶minpoly = #M;¶short = 0;
lex = lp
grlex = Dp
grevlex = dp
matrix = M(#1)
row = #1
constant = poly(#1)
list = ideal(#1)
nested list = list(#1)
ideal = ideal(#1)
ideal of list = #1
generators = #1
sum = (#1) + (#2)
product = (#1) * (#2)
power = (#1)^#2
part = #1[#2]
carried polynomial = imap(#2, #1)
carried list = imap(#2, #1)
carried ideal = imap(#2, #1)
assign = def #1 = #2;
show = print(valueText(#1));
show truth = print(truthText(#1));
show parts = printParts(list(#1), #2);
value at = withValues(#1, #2, #3)[1]
value at of ideal = withValues(#1, #2, #3)
length = size(#1)
terms = termsOf(nonZero(#1))
lt = lead(nonZero(#1))
lm = leadmonom(nonZero(#1))
lc = poly(leadcoef(nonZero(#1)))
multideg = "[" + string(leadexp(nonZero(#1))) + "]"
diff = diff(#1, #2)
degree in a variable = nrows(coeffs(nonZero(#1), #2)) - 1
gcd = madeMonic(gcd(#1, #2))
reduce = reduce(#1, std(#2))
member = liesIn(#1, #2)
not_member = !liesIn(#1, #2)
subset = liesIn(#1, #2)
equal = (#1) == (#2)
equal of ideal = liesIn(#1, #2) && liesIn(#2, #1)
is_groebner = liesIn(lead(std(#1)), lead(#1))
leading_ideal = lead(std(#1))
lt of ideal = lead(std(#1))
syzygies = syzygyRows(#1)
syzygies of module = rowSyzygies(#1)
module_basis of module = moduleBasis(#1)
member of module = size(moduleRemainder(#1, #2)) == 0
not_member of module = size(moduleRemainder(#1, #2)) != 0
reduce of module = moduleRemainder(#1, #2)
resolution = list(resolutionRanks(#1))
toric_ideal = toricOf(intmat(intvec(#1), #2, #N))
sylvester = rowsOf(sylvesterOf(#1, #2, #3))
intersect = intersect(#1, #2)
quotient = quotient(#1, #2)
saturate = saturatedBy(#1, #2)
consistent = !liesIn(1, #1)
radical_member = liesIn(1, saturatedBy(#2, #1))
radical = radical(#1)
is_radical = liesIn(radical(#1), #1)
is_primary = size(primariesOf(#1)) == 1
is_maximal = isPrimeIdeal(#1) && (dim(std(#1)) == 0)
dehomogenize = subst(#1, #2, 1)
dehomogenize of ideal = subst(#1, #2, 1)
hessian = det(jacob(jacob(#1)))
matrix sum = rowsOf(matrixSum(matrixOf(#1), matrixOf(#2)))
matrix power = rowsOf(matrixPower(matrixOf(#1), #2))
rank = size(bareiss(module(matrixOf(#1)))[1])
projective_dim = max(dim(std(homogeneousIdeal(#1))) - 1, -1)
matrix times list = ideal(matrixOf(#1) * transpose(matrix(#2)))
dim = dim(std(#1))
codim = #N - dim(std(#1))
is_finite = dim(std(#1)) <= 0
jacobian = rowsOf(jacob(#1))
milnor = localDimension(jacob(#1), #2)
milnor at origin = localDimension(jacob(#1), 0 * maxideal(1))
tjurina = localDimension(jacob(#1) + ideal(#1), #2)
tjurina at origin = localDimension(jacob(#1) + ideal(#1), 0 * maxideal(1))
newton_polygon = newtonVertices(#1)
genus = curveGenus(#1)
genus over GF = none
genus over parameters = none
genus over algebraic = none
tangent_space = movedTo(jet(centredAt(#1, #2), 1), #2)
"##;
