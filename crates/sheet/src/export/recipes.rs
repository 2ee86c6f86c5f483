//! The operations whose calls follow their signatures, and what each of them gives.

use super::term::{Generators, Shape};

/// This says in which ring an operation must run.
#[derive(Clone, Copy, PartialEq)]
pub enum Setting {
    /// Its answer is the same in every ring that holds the arguments.
    Anywhere,
    /// It counts or lists the variables, so it needs the very ring that the arguments live in.
    Home,
    /// It needs that ring, with an order that compares total degrees first.
    GradedHome,
}

const BASIS: Shape = Shape::Ideal(Generators::Basis);

/// Finds the shape of an operation's answer, and the ring that it needs.
///
/// An operation that takes a polynomial or an ideal has a second key, which ends in `of ideal`.
pub fn recipe(key: &str) -> Option<(Shape, Setting)> {
    use Setting::{Anywhere, GradedHome, Home};
    Some(match key {
        "lt" | "lm" | "lc" | "spoly" | "squarefree" | "reduce" | "resultant" | "discriminant"
        | "pseudo_remainder" | "homogenize" | "dehomogenize" => (Shape::Polynomial, Anywhere),
        "inverse" | "reynolds" | "hessian" => (Shape::Polynomial, Home),

        "terms" => (Shape::List, Anywhere),
        "standard_monomials" | "graded_piece" => (Shape::List, Home),

        "leading_ideal"
        | "lt of ideal"
        | "quotient"
        | "saturate"
        | "radical"
        | "homogenize of ideal"
        | "dehomogenize of ideal" => (BASIS, Anywhere),
        "singular" | "tangent_space" | "tangent_cone" => (BASIS, Home),

        "member" | "not_member" | "subset" | "equal" | "equal of ideal" | "is_groebner"
        | "consistent" | "radical_member" | "is_radical" | "is_prime" | "is_primary" => {
            (Shape::Truth, Anywhere)
        }
        "is_maximal" | "is_finite" => (Shape::Truth, Home),

        "divide" => (Shape::Division, Anywhere),
        "euclid" => (Shape::Report(&["gcd", "cofactors"]), Anywhere),
        "factor" => (Shape::Report(&["unit", "factors"]), Anywhere),
        "group" => (Shape::Report(&["order", "elements"]), Home),
        "molien" => (Shape::Report(&["numerator", "denominator"]), Home),
        "hilbert_series" => (Shape::Report(&["numerator", "denominator"]), GradedHome),
        "solve" | "projective_solve" => (
            Shape::Report(&["dimension", "components", "count", "points"]),
            Home,
        ),

        "det" | "trace" | "charpoly" => (Shape::Polynomial, Anywhere),
        "minors" => (Shape::List, Anywhere),
        "transpose" | "sylvester" => (Shape::Nested, Anywhere),
        "jacobian" | "multiplication_matrix" => (Shape::Nested, Home),

        "degree"
        | "degree in a variable"
        | "rank"
        | "syzygies"
        | "minimal_primes"
        | "associated_primes"
        | "primary_decomposition" => (Shape::Shown, Anywhere),
        "multideg" | "dim" | "codim" | "projective_dim" | "multiplicity" | "points" | "orbit"
        | "invariants" => (Shape::Shown, Home),
        "degree of ideal"
        | "hilbert_function"
        | "hilbert_polynomial"
        | "affine_hilbert_function"
        | "affine_hilbert_polynomial" => (Shape::Shown, GradedHome),

        "milnor"
        | "milnor at origin"
        | "tjurina"
        | "tjurina at origin"
        | "local_dimension"
        | "multiplication_table" => (Shape::Shown, Home),
        "genus" | "newton_polygon" => (Shape::Shown, Home),
        "resolution" => (Shape::Report(&["ranks"]), GradedHome),
        "macaulay_resultant" => (Shape::Polynomial, Anywhere),
        "border_basis" => (Shape::List, Home),
        "trace_form" => (Shape::Report(&["rows", "rank"]), Home),

        _ => return None,
    })
}

/// Lists the options of an operation that are exported, or that leave its printed answer as it is.
pub fn options(operation: &str) -> &'static [&'static str] {
    match operation {
        "groebner" => &["certify"],
        "buchberger" | "f4" => &["variant"],
        "eliminate" => &["keep", "ring"],
        "symmetric" => &["basis"],
        "length" => &["zeros"],
        "prove" => &["at"],
        _ => &[],
    }
}
