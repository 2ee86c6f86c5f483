//! Staircase's own dialect.

use crate::dialect::{Dialect, Evidence};
use crate::split::Sentence;

pub const STAIRCASE: Dialect = Dialect {
    evidence,
    ..Dialect::PLAIN
};

/// No other system writes `ring QQ[x,y]`, or `I = <f, g>`.
fn evidence(sentence: &Sentence) -> Evidence {
    let is_ring_line = sentence
        .word(0)
        .is_some_and(|word| word.eq_ignore_ascii_case("ring"))
        && sentence.has_mark('[');
    let names_an_ideal = sentence.mark(1) == Some('=') && sentence.mark(2) == Some('<');
    (is_ring_line || names_an_ideal).into()
}
