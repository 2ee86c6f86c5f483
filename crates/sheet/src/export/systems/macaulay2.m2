-- Writes a value on one line, with square brackets around lists and ideals.
valueText = item -> (
    if instance(item, Ideal) then valueText item_*
    else if instance(item, List) then "[" | demark(", ", apply(item, valueText)) | "]"
    else toString item);

-- Prints each part of an answer after its label.
printParts = (labels, answer) -> scan(#answer, k -> print(labels#k | ": " | valueText answer#k));

-- Takes item k of a list, counting from 1. A negative k counts from the end.
listItem = (items, k) -> if k < 0 then items#k else items#(k - 1);

-- Makes the ideal that a list generates, even an empty one.
idealIn = (R, F) -> if #F == 0 then ideal(0_R) else ideal F;

-- Reads a polynomial of another ring in R, by the names of its variables.
carriedTo = (R, f) -> promote(value toString f, R);

-- Divides a polynomial by its leading coefficient.
madeMonic = f -> if f == 0 then f else (1 / leadCoefficient f) * f;

-- Gives the reduced Groebner basis, monic and descending.
monicBasis = I -> idealIn(ring I, rsort apply(flatten entries gens gb I, madeMonic));

-- Passes on a polynomial that must have a leading term.
nonZero = f -> if f == 0 then error "The polynomial is zero." else f;

-- Puts values for some variables into f, all at once.
withValues = (f, unknowns, images) -> sub(f, apply(unknowns, images, (x, g) -> x => g));

-- Gives the S-polynomial of f and g.
sPolynomial = (f, g) -> (
    tops := apply({f, g}, h -> first exponents leadMonomial nonZero h);
    common := apply(tops#0, tops#1, max);
    (ring f)_(common - tops#0) * madeMonic f - (ring f)_(common - tops#1) * madeMonic g);

-- Divides f by an ordered list, and gives the quotients and the remainder.
divideInOrder = (f, F) -> (
    R := ring f;
    quotients := new MutableList from apply(F, g -> 0_R);
    rest := 0_R;
    while f != 0 do (
        gap := g -> first exponents leadMonomial f - first exponents leadMonomial nonZero g;
        k := position(F, g -> min gap g >= 0);
        if k === null then (
            rest = rest + leadTerm f;
            f = f - leadTerm f)
        else (
            piece := (leadCoefficient f / leadCoefficient F#k) * R_(gap F#k);
            quotients#k = quotients#k + piece;
            f = f - piece * F#k));
    {toList quotients, rest});

-- Gives the monic gcd in one variable, and its cofactors.
extendedEuclid = (f, g) -> (
    if #unique(support f | support g) > 1 then error "There is more than one variable.";
    R := ring f;
    upper := {f, 1_R, 0_R};
    lower := {g, 0_R, 1_R};
    while lower#0 != 0 do (
        q := first first divideInOrder(upper#0, {lower#0});
        (upper, lower) = (lower, upper - q * lower));
    if upper#0 != 0 then upper = (1 / leadCoefficient upper#0) * upper;
    {upper#0, drop(upper, 1)});

-- Gives the monic least common multiple.
monicLcm = (f, g) -> (monicBasis intersect(ideal f, ideal g))_0;

-- Gives the monic greatest common divisor, over any field.
monicGcd = (f, g) -> (
    if f * g == 0 then madeMonic(f + g)
    else madeMonic first first divideInOrder(f * g, {monicLcm(f, g)}));

-- Gives the greatest total degree of a term.
totalDegree = f -> max apply(exponents nonZero f, sum);

-- Gives the leading coefficient, and the monic irreducible factors with their multiplicities.
monicFactors = f -> (
    found := select(apply(toList factor nonZero f, toList), pair -> totalDegree pair#0 > 0);
    {leadCoefficient f, apply(found, pair -> {madeMonic pair#0, pair#1})});

-- Multiplies the distinct irreducible factors of f.
squarefreePart = f -> promote(product(last monicFactors f, first), ring f);

-- Gives the ideal of the leading monomials of I.
leadingIdeal = I -> idealIn(ring I, apply(flatten entries gens gb I, leadMonomial));

-- Tells whether the leading terms of F generate those of its ideal.
isGroebnerList = F -> isSubset(leadingIdeal ideal F, ideal apply(F, leadTerm));

-- Gives the polynomials of I that lack the listed variables.
withoutVariables = (I, gone) -> (
    R := ring I;
    marks := apply(gens R, x -> if member(x, gone) then 1 else 0);
    S := (coefficientRing R)(monoid[Variables => numgens R, MonomialOrder => {Weights => marks}]);
    found := flatten entries gens gb (map(S, R, gens S)) I;
    kept := select(found, g -> all(support g, x -> marks#(index x) == 0));
    idealIn(R, apply(kept, g -> (map(R, S, gens R)) g)));

-- Lists the coefficients of f in x, the highest first.
coefficientsIn = (f, x) -> (
    power := t -> (first exponents t)#(index x);
    parts := apply(terms nonZero f, t -> (power t, sub(t, x => 1_(ring f))));
    n := max apply(parts, first);
    apply(n + 1, k -> promote(sum(select(parts, part -> part#0 == n - k), last), ring f)));

-- Lists the rows of the Sylvester matrix, which has the coefficients in columns.
sylvesterRows = (f, g, x) -> (
    a := coefficientsIn(f, x);
    b := coefficientsIn(g, x);
    zeros := count -> toList(count : 0_(ring f));
    shifted := (column, count) -> apply(count, j -> zeros j | column | zeros(count - 1 - j));
    columns := shifted(a, #b - 1) | shifted(b, #a - 1);
    if #columns == 0 then {} else transpose columns);

-- Gives the determinant of the Sylvester matrix.
resultantOf = (f, g, x) -> (
    if f * g == 0 then return 0_(ring f);
    rows := sylvesterRows(f, g, x);
    if #rows == 0 then 1_(ring f) else det matrix rows);

-- Gives the discriminant of f in x.
discriminantOf = (f, x) -> (
    a := coefficientsIn(f, x);
    n := #a - 1;
    if n == 0 then error "The degree must be positive.";
    slope := diff(x, f);
    if slope == 0 then return slope;
    padded := resultantOf(f, slope, x) * (a#0)^(n - #coefficientsIn(slope, x));
    (-1)^(n * (n - 1) // 2) * first first divideInOrder(padded, {a#0}));

-- Gives the remainder of the pseudodivision of f by g.
pseudoRemainderOf = (f, g, x) -> (
    b := coefficientsIn(g, x);
    while f != 0 and #coefficientsIn(f, x) >= #b do (
        a := coefficientsIn(f, x);
        f = b#0 * f - a#0 * x^(#a - #b) * g);
    f);

-- Gives the ideal without x, and that ideal with the leading coefficients in x of the basis.
extensionParts = (I, x) -> (
    G := flatten entries gens gb I;
    without := select(G, g -> #coefficientsIn(g, x) == 1);
    tops := apply(G, g -> first coefficientsIn(g, x));
    {monicBasis idealIn(ring I, without), monicBasis idealIn(ring I, tops)});

-- Lists a row of partial derivatives for each polynomial.
jacobianRows = F -> apply(F, f -> apply(gens ring f, x -> diff(x, f)));

-- Gives the dimension of V(I), which is -1 if that is empty.
dimensionOf = I -> if I == 1 then -1 else dim leadingIdeal I;

-- Adds to I the minors of its Jacobian matrix whose size is its codimension.
singularIdeal = I -> if I == 1 then I else I + minors(numgens ring I - dimensionOf I, matrix jacobianRows I_*);

-- Lists the minimal primes of I.
primesOf = I -> if I == 1 then {} else apply(minimalPrimes I, monicBasis);

-- Lists the primary components of I, each with its prime.
primariesOf = I -> if I == 1 then {} else apply(primaryDecomposition I, Q -> {monicBasis Q, monicBasis radical Q});

-- Tells whether I is prime.
isPrimeIdeal = I -> (
    primes := primesOf I;
    #primes == 1 and primes#0 == I);

-- Lists the standard monomials in ascending order.
standardMonomials = I -> (
    if dimensionOf I > 0 then error "There are infinitely many standard monomials.";
    if I == 1 then {} else sort flatten entries cover basis comodule leadingIdeal I);

-- Gives the dimension of V(I), the prime ideals of its components and, if it is finite, its size.
solutionsOf = I -> (
    primes := primesOf I;
    if dimensionOf I > 0 then {dimensionOf I, primes}
    else {dimensionOf I, primes, sum(primes, P -> #standardMonomials P)});

-- Lists the points of V(I) whose coordinates are in the prime field.
rationalPointsOf = I -> (
    R := ring I;
    if dimensionOf I > 0 then I = I + ideal apply(gens R, x -> x^(char R) - x);
    linear := select(primesOf I, P -> #standardMonomials P == 1);
    apply(linear, P -> apply(gens R, x -> x % P)));

-- Lists the rows of the matrix of multiplication by f on the standard monomials.
multiplicationRows = (f, I) -> (
    B := standardMonomials I;
    table(B, B, (row, column) -> coefficient(row, (f * column) % I)));

-- Gives the inverse of f modulo I.
inverseModulo = (f, I) -> (
    if I + ideal f != 1 then error "There is no inverse.";
    cofactors := matrix{{1_(ring f)}} // matrix{prepend(f, I_*)};
    cofactors_(0, 0) % I);

-- Decides whether the conclusions follow strictly, or for generic values of the other variables.
verdictOn = (hypotheses, conclusions, dependent) -> (
    failures := apply(select(conclusions, g -> g != 0), g -> saturate(hypotheses, g));
    if all(failures, J -> J == 1) then "strict"
    else if all(failures, J -> withoutVariables(J, dependent) != 0) then "generic"
    else "unproved");

-- Gives the normal form of f, in which none of the old variables may be left.
rewrittenBy = (f, relation, old) -> (
    rest := f % relation;
    if rest % ideal old != rest then error "This is not a polynomial in the given ones.";
    rest);

-- Lists all the products of some matrices, each of which is given by its rows.
groupOf = given -> (
    if any(given, rows -> det matrix rows == 0) then error "A matrix has no inverse.";
    found := {entries (matrix given#0)^0};
    k := 0;
    while k < #found do (
        if k > 10000 then error "The group is infinite or too large.";
        found = unique(found | apply(given, rows -> entries(matrix found#k * matrix rows)));
        k = k + 1);
    found);

-- Gives the order of a group, and its elements.
groupParts = G -> {#G, G};

-- Multiplies a matrix and a column.
imageUnder = (A, column) -> apply(A, row -> sum apply(row, column, times));

-- Lists the images of a point under a group.
orbitOf = (place, G) -> unique apply(G, A -> imageUnder(A, place));

-- Averages f over a group.
averageOver = (f, G) -> (
    R := ring f;
    (1 / promote(#G, coefficientRing R)) * sum(G, A -> withValues(f, gens R, imageUnder(A, gens R))));

-- Averages the monomials up to Noether's bound, and keeps those that the earlier ones do not generate.
invariantsOf = G -> (
    R := ring G#0#0#0;
    found := {};
    for d from 1 to #G do (
        candidates := ((ideal gens R)^d)_*;
        if isSubset(ideal candidates, idealIn(R, found)) then break;
        for m in candidates do (
            average := averageOver(m, G);
            if average % idealIn(R, found) != 0 then found = append(found, madeMonic average)));
    found);

-- Makes a new variable over the rationals.
countingVariable = word -> (QQ(monoid[getSymbol word]))_0;

-- Gives the numerator and the denominator of the average of 1/det(I - tA) over a group.
molienParts = G -> (
    t := countingVariable "t";
    copies := apply(G, A -> matrix applyTable(A, a -> lift(a, QQ)) ** ring t);
    total := sum(copies, A -> 1 / (#G * det(A^0 - t * A)));
    scale := 1 / coefficient(1_(ring t), denominator total);
    {scale * numerator total, scale * denominator total});

-- Makes f homogeneous with the new variable w.
homogenizedWith = (f, w) -> (
    if member(w, support f) then error "The variable is already used.";
    promote(sum(terms f, t -> t * w^(totalDegree f - totalDegree t)), ring f));

-- Gives the ideal of the projective closure.
projectiveClosure = (I, w) -> saturate(ideal apply(I_*, f -> homogenizedWith(f, w)), w);

-- Passes on an ideal that must be homogeneous.
homogeneousIdeal = I -> (
    isForm := f -> #unique apply(exponents f, sum) <= 1;
    if all((monicBasis I)_*, isForm) then I else error "The ideal is not homogeneous.");

-- Gives the ideal of the leading monomials of I, over the rationals.
leadingOverRationals = I -> (
    S := QQ(monoid[Variables => numgens ring I]);
    idealIn(S, apply(flatten entries gens gb I, g -> S_(first exponents leadMonomial g))));

-- Lists the exponents and coefficients of the numerator of the Hilbert series, over (1 - t)^n.
seriesNumerator = I -> apply(listForm poincare leadingOverRationals I, (e, c) -> (e#0, c));

-- Gives the coefficient of t^s in that numerator over (1 - t)^n.
hilbertValue = (I, s, n) -> sum(seriesNumerator I, (k, c) -> if k > s then 0 else c * binomial(s - k + n - 1, n - 1));

-- Gives the polynomial in s that this coefficient equals for large s.
hilbertPolynomialOf = (I, n) -> (
    s := countingVariable "s";
    sum(seriesNumerator I, (k, c) -> c * product(toList(1 .. n - 1), j -> (1 / j) * (s - k + j))));

-- Gives the numerator and the denominator of the Hilbert series in lowest terms.
hilbertSeriesParts = I -> (
    t := countingVariable "t";
    d := max(dimensionOf I, 0);
    {sum(seriesNumerator I, (k, c) -> c * t^k) // (1 - t)^(numgens ring I - d), (1 - t)^d});

-- Gives the degree of the projective closure.
degreeOfIdeal = I -> if I == 1 then 0 else degree leadingOverRationals I;

-- Moves the origin to a point.
movedTo = (I, place) -> withValues(I, gens ring I, gens ring I - place);

-- Moves a point of V(I) to the origin.
centredAt = (I, place) -> (
    moved := movedTo(I, -place);
    if not isSubset(moved, ideal gens ring I) then error "The point is not on the variety.";
    moved);

-- Gives the terms of f that have total degree d.
formOfDegree = (f, d) -> promote(sum select(terms f, t -> totalDegree t == d), ring f);

-- Gives the ideal of the lowest forms, from a basis in which a homogenizing variable is greatest.
lowestForms = I -> (
    R := ring I;
    S := (coefficientRing R)(monoid[Variables => numgens R + 1, MonomialOrder => Eliminate 1]);
    forms := apply(I_*, f -> homogenizedWith((map(S, R, drop(gens S, 1))) f, S_0));
    G := apply(flatten entries gens gb ideal forms, g -> (map(R, S, prepend(1_R, gens R))) g);
    idealIn(R, apply(G, g -> formOfDegree(g, min apply(exponents g, sum)))));

-- Gives the ideal of the linear parts of the generators.
linearParts = I -> ideal apply(I_*, f -> formOfDegree(f, 1));

-- Gives the dimension of the local ring at a point, modulo I.
localDimension = (I, place) -> (
    moved := movedTo(I, -place);
    if not isSubset(moved, ideal gens ring I) then 0 else #standardMonomials lowestForms moved);

-- Lists the rows of the multiplication table of the standard monomials.
productRows = I -> (
    B := standardMonomials I;
    table(B, B, (m, n) -> (m * n) % I));

-- Lists each border monomial less its normal form, descending.
borderPolynomials = I -> (
    products := unique prepend(1_(ring I), flatten table(standardMonomials I, gens ring I, times));
    select(apply(rsort products, m -> m - m % I), f -> f != 0));

-- Gives the rows and the rank of the trace form.
traceFormParts = I -> (
    B := standardMonomials I;
    rows := table(B, B, (m, n) -> sum(B, b -> coefficient(b, (m * n * b) % I)));
    {rows, if #B == 0 then 0 else rank matrix rows});

-- Gives the resultant of n forms in n of the variables, or of n polynomials in one variable fewer.
macaulayValue = (F, unknowns) -> (
    needsPackage "Resultants";
    if #F != #unknowns and #F != #unknowns + 1 then error "The number of variables does not fit.";
    R := ring first F;
    S := R(monoid[Variables => #F]);
    images := apply(gens R, v -> if member(v, unknowns) then S_(position(unknowns, w -> w == v)) else promote(v, S));
    forms := apply(F, f -> (map(S, R, images)) f);
    if #F > #unknowns then forms = apply(forms, f -> sum(terms f, t -> t * (last gens S)^(first degree f - first degree t)));
    -- The package brings its own resultant, so the name is looked up only now.
    if any(F, f -> f == 0) then 0_R else (value "resultant") forms);

-- Makes a matrix whose columns are some rows. Each is turned round, since here the last position is the greatest.
columnsOfRows = rows -> (
    R := ring first first rows;
    map(R^(#first rows), R^(#rows), transpose apply(rows, reverse)));

-- Lists the reduced basis of the module of some rows, descending.
moduleBasis = rows -> (
    led := apply(entries transpose gens gb columnsOfRows rows, column -> (
        leading := max apply(positions(column, entry -> entry != 0), j -> {leadMonomial column#j, j});
        {leading, apply(reverse column, entry -> (1 / leadCoefficient column#(last leading)) * entry)}));
    apply(rsort led, last));

-- Gives the remainder of a row by the module of some rows.
moduleRemainder = (row, rows) -> reverse flatten entries(columnsOfRows {row} % gb columnsOfRows rows);

-- Lists the ranks in the minimal resolution of the quotient by a homogeneous ideal.
resolutionRanks = I -> (
    maps := res I;
    apply(1 + length maps, i -> rank maps_i));

-- Gives the toric ideal of a matrix, by saturating the binomials of a basis of its kernel.
toricOf = (R, rows) -> (
    positivePart := u -> R_(apply(u, entry -> max(entry, 0)));
    binomials := apply(entries transpose gens ker matrix rows, u -> positivePart u - positivePart(-u));
    saturate(idealIn(R, binomials), product gens R));

-- Lists the primes of the primary components of I.
associatedOf = I -> apply(primariesOf I, last);

-- Makes a matrix from its rows. It has no grading, so any two of one shape can be added.
matrixOf = rows -> map((ring rows#0#0)^#rows, (ring rows#0#0)^#(rows#0), rows);

-- Lists the rows of a matrix.
rowsOf = grid -> entries grid;

-- Gives the determinant of tI - A.
characteristicOf = (grid, t) -> det(t * id_(target grid) - grid);

-- Lists the minors of size k, by their rows and then by their columns.
orderedMinors = (rows, k) -> flatten table(
    sort subsets(#rows, k), sort subsets(#(rows#0), k),
    (chosenRows, chosenColumns) -> det submatrix(matrixOf rows, chosenRows, chosenColumns));

-- Gives the least degree of a term of f, once the point has been moved to the origin.
lowestDegreeAt = (f, place) -> min apply(exponents withValues(f, gens ring f, gens ring f + place), sum);

-- Lists each monomial of degree d that leads an element of I, less its normal form.
gradedPiece = (I, d) -> select(apply(rsort flatten entries basis(d, ring I), m -> m - m % I), f -> f != 0);

-- Gives the projective dimension of V(I), its components, and the number of points if that is finite.
projectiveSolutions = I -> (
    primes := if dimensionOf I > 0 then primesOf I else {};
    if dimensionOf I > 1 then {dimensionOf I - 1, primes}
    else {max(dimensionOf I - 1, -1), primes, sum(primes, degree)});
