//! How six other systems say things (CLO Appendix C).
//!
//! A phrase is a line `key template`. In a template `#1` and `#2` are the arguments, `#V` the variables, `#O` the
//! order, `#N` their number and `#P` the characteristic. In a ring's phrases `#K` is the field, `#G` its generators and `#M` their minimal
//! polynomial. `¶` breaks the line. A key that a system lacks is something that it is not asked to do.

pub struct System {
    pub name: &'static str,
    /// Single letters that it keeps for itself.
    pub reserved: &'static str,
    phrases: &'static str,
}

impl System {
    pub fn phrase(&self, key: &str) -> Option<&'static str> {
        self.phrases
            .lines()
            .find_map(|line| line.strip_prefix(key)?.strip_prefix(' '))
    }
}

pub const SYSTEMS: [System; 6] = [
    System {
        name: "singular",
        reserved: "CM",
        phrases: SINGULAR,
    },
    System {
        name: "macaulay2",
        reserved: "o",
        phrases: MACAULAY2,
    },
    System {
        name: "sage",
        reserved: "",
        phrases: SAGE,
    },
    System {
        name: "cocoa",
        reserved: "",
        phrases: COCOA,
    },
    System {
        name: "maple",
        reserved: "DIO",
        phrases: MAPLE,
    },
    System {
        name: "mathematica",
        reserved: "CDEIKNO",
        phrases: MATHEMATICA,
    },
];

const SINGULAR: &str = r#"comment // #1
opening LIB "primdec.lib";¶option(redSB);¶option(redTail);¶proc saturated(ideal first, ideal second) {¶  def found = sat(first, second);¶  if (typeof(found) == "list") { return(found[1]); }¶  return(found);¶}
QQ 0
GF #P
parameters (#K,#G)
algebraic (#K,#G)
ring if (defined(Rng)) { kill Rng; }¶ring Rng = #K,(#V),#O;¶short = 0;
after_algebraic minpoly = #M;
lex lp
grlex Dp
grevlex dp
matrix M(#1)
row #1
constant poly(#1)
ideal ideal(#1)
assign def #1 = #2;
show print(#1);
basis simplify(std(#1), 1)
show_ideal print(string(#1));
reduce reduce(#1, std(#2))
member size(reduce(#1, std(#2))) == 0
subset size(reduce(#1, std(#2))) == 0
equal size(reduce(#1, std(#2))) + size(reduce(#2, std(#1))) == 0
leading_ideal lead(std(#1))
eliminate eliminate(#1, product(ideal(#2)))
intersect intersect(#1, #2)
quotient quotient(#1, #2)
saturate saturated(#1, #2)
radical radical(#1)
minimal_primes minAssGTZ(#1)
primary_decomposition primdecGTZ(#1)
syzygies syz(#1)
dim dim(std(#1))
lt lead(#1)
factor factorize(#1)
gcd gcd(#1, #2)
resultant resultant(#1, #2, #3)
"#;

const MACAULAY2: &str = r#"comment -- #1
QQ QQ
GF (ZZ/#P)
parameters (frac(#K[#G]))
algebraic (Ground = #K[#G]; toField(Ground/(#M)))
ring Rng = #K[#V, MonomialOrder => #O];
lex Lex
grlex GLex
grevlex GRevLex
matrix {#1, Lex}
row Weights => {#1}
constant promote(#1, Rng)
ideal ideal(#1)
assign #1 = #2;
show print toString(#1)
basis ideal(gens gb(#1))
show_ideal print toString(flatten entries gens(#1))
reduce ((#1) % (#2))
member (#1) % (#2) == 0
subset isSubset(#1, #2)
equal (#1) == (#2)
leading_ideal ideal(leadTerm(#1))
eliminate eliminate({#2}, #1)
intersect intersect(#1, #2)
quotient quotient(#1, #2)
saturate saturate(#1, #2)
radical radical(#1)
minimal_primes minimalPrimes(#1)
primary_decomposition primaryDecomposition(#1)
syzygies transpose syz gens(#1)
dim dim(#1)
lt leadTerm(#1)
factor factor(#1)
gcd gcd(#1, #2)
resultant resultant(#1, #2, #3)
"#;

const SAGE: &str = r##"comment # #1
QQ Ground = QQ
GF Ground = GF(#P)
parameters #K¶Base.<#G> = PolynomialRing(Ground)¶Ground = Base.fraction_field()¶#G, = Ground.gens()
algebraic #K¶Base.<#G> = PolynomialRing(Ground)¶Ground.<#G> = Ground.extension(#M)
ring #K¶Rng.<#V> = PolynomialRing(Ground, len('#V'.split(',')), order=#O)
lex 'lex'
grlex 'deglex'
grevlex 'degrevlex'
matrix TermOrder(matrix([#1]))
row [#1]
constant Rng(#1)
ideal Rng.ideal([#1])
assign #1 = #2
show print(#1)
basis Rng.ideal((#1).groebner_basis())
show_ideal print((#1).gens())
reduce (#2).reduce(#1)
member (#1) in (#2)
subset all(member in (#2) for member in (#1).gens())
equal (#1) == (#2)
leading_ideal Rng.ideal([element.lm() for element in (#1).groebner_basis()])
eliminate (#1).elimination_ideal([#2])
intersect (#1).intersection(#2)
quotient (#1).quotient(#2)
saturate (#1).saturation(#2)[0]
radical (#1).radical()
minimal_primes (#1).minimal_associated_primes()
primary_decomposition (#1).primary_decomposition()
solve (#1).variety(QQbar if Ground is QQ else Ground)
syzygies (#1).syzygy_module()
dim (#1).dimension()
lt (#1).lt()
factor (#1).factor()
gcd gcd(#1, #2)
resultant (#1).resultant(#2, #3)
"##;

const COCOA: &str = r##"comment -- #1
QQ Ground := QQ;
GF Ground := NewZZmod(#P);
parameters #K¶Ground := NewFractionField(NewPolyRing(Ground, "#G"));
algebraic #K¶Base := NewPolyRing(Ground, "#G");¶Ground := NewQuotientRing(Base, "#M");
ring #K¶Rng := NewPolyRing(Ground, "#V", #O, 0);¶use Rng;
generator #1 := RingElem(Rng, "#1");
lex LexMat(#N)
grlex StdDegLexMat(#N)
grevlex StdDegRevLexMat(#N)
matrix matrix([#1])
row [#1]
constant RingElem(Rng, #1)
ideal ideal(Rng, [#1])
assign #1 := #2;
show println #1;
basis ideal(Rng, ReducedGBasis(#1))
show_ideal println gens(#1);
reduce NF(#1, #2)
member (#1) IsIn (#2)
subset IsContained(#1, #2)
equal (#1) = (#2)
leading_ideal LT(#1)
eliminate elim([#2], #1)
intersect intersection(#1, #2)
quotient colon(#1, #2)
saturate saturate(#1, #2)
radical radical(#1)
primary_decomposition PrimaryDecomposition(#1)
syzygies SyzOfGens(#1)
dim dim(Rng/(#1))
lt LM(#1)
factor factor(#1)
gcd gcd(#1, #2)
resultant resultant(#1, #2, #3)
"##;

const MAPLE: &str = r##"comment # #1
opening with(PolynomialIdeals):¶with(PolynomialIdeals:-Operators):
QQ # Over the rationals.
GF # In characteristic #P.
parameters #K
algebraic #K¶alias(#G = RootOf(#M, #G)):
ring #K¶Ord := #O:
lex plex(#V)
grlex grlex(#V)
grevlex tdeg(#V)
matrix 'matrix'([#1], [#V])
row [#1]
constant #1
ideal PolynomialIdeal([#1], variables = {#V}, characteristic = #P)
assign #1 := #2:
show print(#1);
basis PolynomialIdeal(Groebner:-Basis(#1, Ord), variables = {#V}, characteristic = #P)
show_ideal print(Generators(#1));
reduce Groebner:-NormalForm(#1, Groebner:-Basis(#2, Ord), Ord, characteristic = #P)
member IdealMembership(#1, #2)
subset IdealContainment(#1, #2)
equal IdealContainment(#1, #2, #1)
eliminate PolynomialIdeal(Generators(EliminationIdeal(#1, {#V} minus {#2})), variables = {#V}, characteristic = #P)
intersect Intersect(#1, #2)
quotient Quotient(#1, #2)
radical Radical(#1)
minimal_primes [Simplify(PrimeDecomposition(#1))]
primary_decomposition [PrimaryDecomposition(#1)]
solve Groebner:-Solve(Generators(#1), [#V], characteristic = #P)
dim HilbertDimension(#1)
factor `if`(#P = 0, factor(#1), 'Factor(#1) mod #P')
"##;

const MATHEMATICA: &str = r#"comment (* #1 *)
QQ 0
GF #P
parameters #K
ring Vars = {#V};¶Opts = Sequence[MonomialOrder -> #O, Modulus -> #K, CoefficientDomain -> RationalFunctions];
lex Lexicographic
grlex DegreeLexicographic
grevlex DegreeReverseLexicographic
matrix {#1}
row {#1}
constant #1
ideal {#1}
sum Join[#1, #2]
product Flatten[Outer[Times, #1, #2]]
power Nest[Flatten[Outer[Times, Slot[1], #1]] &, {1}, #2]
assign #1 = #2;
show Print[#1]
basis GroebnerBasis[#1, Vars, Opts]
show_ideal Print[#1]
reduce Last[PolynomialReduce[#1, GroebnerBasis[#2, Vars, Opts], Vars, Opts]]
member Last[PolynomialReduce[#1, GroebnerBasis[#2, Vars, Opts], Vars, Opts]] === 0
eliminate GroebnerBasis[#1, Complement[Vars, {#2}], {#2}, MonomialOrder -> EliminationOrder, Modulus -> #P]
intersect GroebnerBasis[Join[Aux (#1), (1 - Aux) (#2)], Vars, {Aux}, MonomialOrder -> EliminationOrder, Modulus -> #P]
solve Solve[Thread[(#1) == 0], Vars, Modulus -> #P]
factor Factor[#1, Modulus -> #P]
gcd PolynomialGCD[#1, #2, Modulus -> #P]
resultant Resultant[#1, #2, #3, Modulus -> #P]
"#;
