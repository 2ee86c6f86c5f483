/** A section has a number and a subject. It may also need operations whose help names another section. */
export type Section = [number: string, subject: string, borrowed?: string];

export const CHAPTERS: [title: string, sections: Section[]][] = [
  [
    "1. First ideas",
    [
      ["1.1", "Polynomials, and the fields of their coefficients", "subs"],
      ["1.2", "The zeros of equations, as a picture", "solve"],
      ["1.3", "Describing a curve by a parameter", "implicitize"],
      ["1.4", "Ideals, and when two are the same", "equal vanishing_ideal"],
      ["1.5", "One variable: division and common divisors", "divide squarefree factor"],
    ],
  ],
  [
    "2. Gröbner bases",
    [
      ["2.1", "Linear equations, as a first case", "groebner"],
      ["2.2", "Putting terms in order", "terms"],
      ["2.3", "Dividing by several polynomials"],
      ["2.4", "Ideals of monomials", "minimal_generators"],
      ["2.5", "Leading terms of an ideal", "is_groebner"],
      ["2.6", "Remainders and S-polynomials"],
      ["2.7", "Finding a basis"],
      ["2.8", "Membership, solving and implicit equations", "solve implicitize"],
      ["2.9", "Standard representations", "divide spoly"],
      ["2.10", "Skipping pairs", "buchberger"],
    ],
  ],
  [
    "3. Elimination",
    [
      ["3.1", "Removing variables, and extending solutions"],
      ["3.2", "Elimination as a projection", "eliminate projection"],
      ["3.3", "From a parametrization to equations", "polar"],
      ["3.4", "Singular points and families of curves"],
      ["3.5", "Why solutions extend", "extension collect"],
      ["3.6", "Resultants"],
    ],
  ],
  [
    "4. Ideals and varieties",
    [
      ["4.1", "When equations have no solution", "cofactors"],
      ["4.2", "Radicals"],
      ["4.3", "Sums, products and intersections", "gcd union"],
      ["4.4", "Removing a part of a variety"],
      ["4.5", "Prime and maximal ideals", "parametrize"],
      ["4.6", "Components"],
      ["4.7", "The exact image of a projection"],
      ["4.8", "Primary ideals"],
    ],
  ],
  [
    "5. Functions on a variety",
    [
      ["5.1", "Maps between varieties"],
      ["5.2", "Working modulo an ideal", "reduce"],
      ["5.3", "Bases of a quotient ring"],
      ["5.4", "When two varieties are the same", "inverse_map"],
      ["5.5", "Fractions on a variety"],
      ["5.6", "Finite maps", "is_finite"],
    ],
  ],
  [
    "6. Robots and theorems",
    [
      ["6.1", "Joints and segments", "arm"],
      ["6.2", "Where the hand is", "arm implicitize"],
      ["6.3", "How to reach a target", "solve jacobian rank"],
      ["6.4", "Proving theorems of plane geometry"],
      ["6.5", "Proving by pseudo-division"],
    ],
  ],
  [
    "7. Invariants",
    [
      ["7.1", "Symmetric polynomials", "discriminant"],
      ["7.2", "Groups of matrices", "det subs"],
      ["7.3", "Finding the invariants"],
      ["7.4", "Relations and orbits"],
    ],
  ],
  [
    "8. Projective geometry",
    [
      ["8.1", "Points at infinity of the plane", "homogenize at_infinity"],
      ["8.2", "Projective varieties and their charts"],
      ["8.3", "Homogeneous ideals", "homogeneous_components radical projective_dim"],
      ["8.4", "Closing up an affine variety"],
      ["8.5", "Eliminating projective variables"],
      ["8.6", "Quadrics, and lines in space"],
      ["8.7", "Counting the points where two curves meet"],
    ],
  ],
  [
    "9. Dimension",
    [
      ["9.1", "Varieties of monomials", "dim minimal_primes"],
      ["9.2", "Counting the monomials outside an ideal", "staircase affine_hilbert_function"],
      ["9.3", "Hilbert functions"],
      ["9.4", "How dimension behaves", "dim"],
      ["9.5", "Independent variables", "noether eliminate"],
      ["9.6", "Tangent spaces", "singular"],
      ["9.7", "Tangent cones and blow-ups", "multiplicity"],
    ],
  ],
  [
    "10. Modern algorithms",
    [
      ["10.1", "Homogeneous input, degree by degree", "graded_piece rref homogenize"],
      ["10.2", "Using the Hilbert function", "fglm"],
      ["10.3", "Reducing with matrices"],
      ["10.4", "Signatures", "syzygies"],
    ],
  ],
];
