//! The reader refuses text past these sizes.

/// A sheet has at most this many characters.
pub const MAX_SHEET_CHARACTERS: usize = 8_000_000;
/// A sheet has at most this many statements.
pub const MAX_STATEMENTS: usize = 10_000;
/// Brackets, powers and calls nest at most this deep.
pub const MAX_NESTING: usize = 200;
/// A run of letters is at most this long.
pub const MAX_RUN_LENGTH: usize = 256;
/// A ring has at most this many variables.
pub const MAX_VARIABLES: usize = 256;
/// The name of a variable is at most this long.
pub const MAX_VARIABLE_LENGTH: usize = 40;
/// One call of `diff` takes at most this many derivatives by one variable.
pub const MAX_DERIVATIVES: usize = 100;
/// Only this many tokens of a sheet are coloured.
pub const MAX_HIGHLIGHTS: usize = 20_000;
/// A seed is at most this.
pub const GREATEST_SEED: u64 = 999_999_999_999;
/// The counters of a comprehension take at most this many values in all.
pub const MAX_COUNTER_VALUES: usize = 200_000;
