//! Sizes past which the answer is a `limit` error. Those of the algebra are in its own crate.

pub const MAX_SHEET_CHARACTERS: usize = 8_000_000;
pub const MAX_STATEMENTS: usize = 10_000;
/// Brackets, powers and calls inside one another.
pub const MAX_NESTING: usize = 200;
pub const MAX_NAME_LENGTH: usize = 256;
/// Lists inside lists: a list of matrices has three levels.
pub const MAX_LIST_DEPTH: usize = 4;
pub const MAX_LIST_ITEMS: usize = 200_000;
/// Of a solution.
pub const MAX_DIGITS: i64 = 100_000;
/// Steps that a textbook algorithm keeps.
pub const MAX_STEPS: usize = 50_000;
/// The text of all those steps.
pub const MAX_STEP_BYTES: usize = 40_000_000;
