//! Sizes past which a computation stops with [`Error::Limit`](crate::Error::Limit).

/// Variables in a ring that a user declares. Auxiliary rings may have more.
pub const MAX_VARIABLES: usize = 256;
/// The total degree of a monomial.
pub const MAX_DEGREE: u32 = i32::MAX as u32;
/// The degree in one variable, where an algorithm keeps a coefficient for every power.
pub const MAX_DENSE_DEGREE: u32 = 200_000;
/// Bits in a numerator or denominator: about 630,000 digits.
pub const MAX_COEFFICIENT_BITS: usize = 1 << 21;

/// Generators of a product of ideals, before they are reduced.
pub const MAX_GENERATORS: usize = 200_000;

/// Terms in a polynomial: two million in up to ten variables, and fewer as monomials grow longer.
pub fn max_terms(variables: usize) -> usize {
    40_000_000 / (variables.max(10) + 10)
}
