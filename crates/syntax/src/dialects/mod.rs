//! The dialects, one to a file. To add one, write its file and list it here.

mod cocoa;
mod common;
mod macaulay2;
mod magma;
mod maple;
mod mathematica;
mod sage;
mod singular;
mod staircase;
mod sympy;

use crate::dialect::Dialect;

/// These are all the dialects. Staircase's own comes first.
pub static DIALECTS: [Dialect; 9] = [
    staircase::STAIRCASE,
    sage::SAGE,
    sympy::SYMPY,
    macaulay2::MACAULAY2,
    singular::SINGULAR,
    mathematica::MATHEMATICA,
    maple::MAPLE,
    cocoa::COCOA,
    magma::MAGMA,
];
