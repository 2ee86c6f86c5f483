//! Sizes past which the answer is a `limit` error. The reader and the algebra have their own.

/// Lists lie at most this deep inside lists. A list of matrices has three levels.
pub const MAX_LIST_DEPTH: usize = 4;
pub const MAX_LIST_ITEMS: usize = 200_000;
/// A solution is given to at most this many digits.
pub const MAX_DIGITS: i64 = 100_000;
/// A textbook algorithm keeps at most this many steps.
pub const MAX_STEPS: usize = 50_000;
/// The text of all those steps has at most this many bytes.
pub const MAX_STEP_BYTES: usize = 40_000_000;
/// A degree in a Hilbert function is at most this, the last whole number that JavaScript holds
/// exactly.
pub const MAX_WHOLE: i64 = 1 << 53;
/// A random polynomial has at most this degree, and so many terms.
pub const MAX_RANDOM_DEGREE: i64 = 1000;
pub const MAX_RANDOM_TERMS: i64 = 1000;
/// An attempt keeps at most this many moves.
pub const MAX_MOVES: usize = 2000;
