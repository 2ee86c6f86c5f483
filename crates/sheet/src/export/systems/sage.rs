//! How Sage says things.

use super::{System, shared};

pub const SAGE: System = System {
    name: "sage",
    reserved: "",
    expands: true,
    decomposes_over: |field| field.characteristic() == 0 || field.is_prime_field(),
    phrases: &[PHRASES, shared::PHRASES],
    procedures: include_str!("sage.sage"),
};

const PHRASES: &str = r##"
comment = # #1
field = Ground = QQ
field over GF = Ground = GF(#P)
extended field over parameters = #1¶Ground = PolynomialRing(Ground, '#G').fraction_field()¶#G, = Ground.gens()
extended field over algebraic = #1¶Base.<#G> = PolynomialRing(Ground)¶Ground.<#G> = Ground.extension((#M).monic())
ring = #1¶#R.<#V> = PolynomialRing(Ground, #N, order=#O)
lex = 'lex'
grlex = 'deglex'
grevlex = 'degrevlex'
matrix = TermOrder(matrix([#1]))
row = [#1]
constant = #R(#1)
list = [#1]
nested list = [#1]
ideal = #R.ideal([#1])
ideal of list = #R.ideal(#1)
generators = list((#1).gens())
sum = (#1) + (#2)
product = (#1) * (#2)
power = (#1)^#2
part = #1[#2 - 1]
carried polynomial = #R(str(#1))
carried list = [#R(str(entry)) for entry in #1]
carried ideal = #R.ideal([#R(str(entry)) for entry in #1.gens()])
assign = #1 = #2
show truth = print(str(#1).lower())
show parts = printParts([#1], #2)
value at of ideal = #R.ideal([withValues(entry, #2, #3) for entry in (#1).gens()])
length = len([entry for entry in #1 if entry != 0])
terms = [factor * monomial for factor, monomial in nonZero(#1)]
lt = nonZero(#1).lt()
lm = nonZero(#1).lm()
lc = #R(nonZero(#1).lc())
multideg = list(nonZero(#1).lm().exponents()[0])
degree of ideal = hilbertSeriesParts(#1)[0](1)
diff = (#1).derivative(#2)
degree in a variable = nonZero(#1).degree(#2)
gcd = madeMonic((#1).gcd(#2))
lcm = madeMonic((#1).lcm(#2))
reduce = normalForm(#1, #2)
member = liesIn([#1], #2)
not_member = not liesIn([#1], #2)
subset = liesIn((#1).gens(), #2)
equal = (#1) == (#2)
equal of ideal = basisList(#1) == basisList(#2)
syzygies = [list(row) for row in #R.ideal(#1).syzygy_module() if row]
intersect = (#1).intersection(#2)
quotient = (#1).quotient(#2)
saturate = (#1).saturation(#2)[0]
consistent = not liesIn([1], #1)
radical_member = liesIn([1], (#2).saturation(#R.ideal(#1))[0])
radical = (#1).radical()
is_radical = liesIn((#1).radical().gens(), #1)
is_primary = len(primariesOf(#1)) == 1
is_maximal = isPrimeIdeal(#1) and (#1).dimension() == 0
dehomogenize = withValues(#1, [#2], [1])
dehomogenize of ideal = #R.ideal([withValues(entry, [#2], [1]) for entry in (#1).gens()])
milnor = localDimension(#R.ideal((#1).gradient()), #2)
milnor at origin = localDimension(#R.ideal((#1).gradient()), [0] * #N)
tjurina = localDimension(#R.ideal([#1] + (#1).gradient()), #2)
tjurina at origin = localDimension(#R.ideal([#1] + (#1).gradient()), [0] * #N)
hessian = matrix(jacobianRows((#1).gradient())).det()
dim = (#1).dimension()
newton_polygon = newtonVertices(#1)
toric_ideal = toricOf(#R, matrix(ZZ, #2, #N, [#1]))
macaulay_resultant = macaulayValue(#1, #2)
macaulay_resultant over parameters = none
macaulay_resultant over algebraic = none
resolution = [resolutionRanks(#1)]
resolution over parameters = none
resolution over algebraic = none
resolution over GF extensions = none
matrix times list = list(matrixOf(#1) * vector(#2))
projective_dim = max(homogeneousIdeal(#1).dimension() - 1, -1)
minors = matrixOf(#1).minors(#2)
trace = matrixOf(#1).trace()
rank = matrixOf(#1).change_ring(#R.fraction_field()).rank()
codim = #N - (#1).dimension()
is_finite = (#1).dimension() <= 0
"##;
