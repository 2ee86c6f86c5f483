//! The sign and the size of an integer.

use crate::Integer;
use dashu_int::ops::{BitTest, UnsignedAbs};
use num_traits::Signed;

/// Returns -1, 0 or 1.
pub fn sign(n: &Integer) -> i32 {
    i32::from(n.is_positive()) - i32::from(n.is_negative())
}

/// Returns the least b with |n| < 2^b.
pub fn bit_length(n: &Integer) -> usize {
    if n.is_negative() {
        n.unsigned_abs().bit_len()
    } else {
        n.bit_len()
    }
}
