//! Sizes past which a computation stops with [`Error::Limit`](crate::Error::Limit).

/// A ring that is read from text has at most this many names. Auxiliary rings may have more.
pub const MAX_VARIABLES: usize = 256;
/// The total degree of a monomial is at most this.
pub const MAX_DEGREE: u32 = i32::MAX as u32;
/// Where an algorithm keeps a coefficient for every power of a variable, the degree is at most
/// this.
pub const MAX_DENSE_DEGREE: u32 = 200_000;
/// A numerator or a denominator has at most this many bits, which is about 630,000 digits.
pub const MAX_COEFFICIENT_BITS: usize = 1 << 21;

/// A product of ideals has at most this many generators before they are reduced.
pub const MAX_GENERATORS: usize = 200_000;

/// Returns the most terms that a polynomial may have: two million in up to ten variables, and fewer
/// as monomials grow longer.
pub fn max_terms(variables: usize) -> usize {
    /// A polynomial may take this many words.
    const MAX_WORDS: usize = 40_000_000;
    /// A term takes this many words besides its exponents, and counts at least as many for those.
    const WORDS_IN_A_TERM: usize = 10;
    MAX_WORDS / (variables.max(WORDS_IN_A_TERM) + WORDS_IN_A_TERM)
}

/// Brackets in a text nest at most this deep, so that parsing fits a small stack.
pub const MAX_NESTING: usize = 64;

/// The genus and the branches of a plane curve are found up to this degree.
pub const MAX_CURVE_DEGREE: u32 = 200;
/// A Puiseux series is asked for at most this many terms.
pub const MAX_SERIES_TERMS: usize = 40;
/// Macaulay's matrix for the resultant of several forms has at most this many rows.
pub const MAX_MACAULAY_SIZE: usize = 500;
/// A multiplication table or a trace form is taken in a quotient of at most this dimension.
pub const MAX_TABLE_SIZE: usize = 200;
/// A field of roots, such as QQ(√2, √3), has at most this degree over QQ.
pub const MAX_FIELD_DEGREE: usize = 32;
/// At most this many minors, or monomials of one degree, are listed.
pub const MAX_LISTED: usize = 200_000;
/// A Gröbner fan or a walk has at most this many cones.
pub const MAX_CONES: usize = 2000;
/// Those cones are found in at most this many variables.
pub const MAX_FAN_VARIABLES: usize = 32;
/// The vectors of a submodule have at most this many entries. So have its syzygies.
pub const MAX_MODULE_RANK: usize = 1000;
/// A free module in a resolution has at most this rank.
pub const MAX_RESOLUTION_RANK: usize = 1000;
/// Before the resolution is made minimal, the rank is at most this.
pub const MAX_SCHREYER_RANK: usize = 10_000;
/// The matrix of a toric ideal or an integer program has at most this many columns.
pub const MAX_TORIC_COLUMNS: usize = 64;
/// A basis of a toric ideal has at most this many binomials.
pub const MAX_BINOMIALS: usize = 50_000;
