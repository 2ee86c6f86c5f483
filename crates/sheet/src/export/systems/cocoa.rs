//! How CoCoA 5 says things.

use super::System;

pub const COCOA: System = System {
    name: "cocoa",
    reserved: "",
    expands: false,
    decomposes_over: |_| true,
    phrases: &[PHRASES],
    procedures: "",
};

const PHRASES: &str = r##"
comment = -- #1
field = Ground := QQ;
field over GF = Ground := NewZZmod(#P);
extended field over parameters = #1¶Ground := NewFractionField(NewPolyRing(Ground, "#G"));
extended field over algebraic = #1¶Base := NewPolyRing(Ground, "#G");¶Ground := NewQuotientRing(Base, "#M");
ring = #1¶#R := NewPolyRing(Ground, "#V", #O, 0);¶use #R;
generator = #1 := RingElem(#R, "#1");
lex = LexMat(#N)
grlex = StdDegLexMat(#N)
grevlex = StdDegRevLexMat(#N)
matrix = matrix([#1])
row = [#1]
constant = RingElem(#R, #1)
list = [#1]
nested list = [#1]
ideal = ideal(#R, [#1])
ideal of list = ideal(#R, #1)
sum = (#1) + (#2)
product = (#1) * (#2)
power = (#1)^#2
assign = #1 := #2;
show = println #1;
show ideal = println gens(#1);
basis = ideal(#R, ReducedGBasis(#1))
reduce = NF(#1, #2)
member = (#1) IsIn (#2)
subset = IsContained(#1, #2)
equal = (#1) = (#2)
equal of ideal = (#1) = (#2)
leading_ideal = LT(#1)
eliminate = elim(#2, #1)
intersect = intersection(#1, #2)
quotient = colon(#1, #2)
saturate = saturate(#1, #2)
radical = radical(#1)
primary_decomposition = PrimaryDecomposition(#1)
remark on primary_decomposition = CoCoA lacks the primary decomposition in positive dimension, and may stop with an error there.
syzygies = SyzOfGens(ideal(#R, #1))
dim = dim(#R/(#1))
lt = LM(#1)
lt of ideal = LT(#1)
factor = factor(#1)
gcd = monic(gcd(#1, #2))
resultant = resultant(#1, #2, #3)
"##;
