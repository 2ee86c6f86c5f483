use crate::Integer;
use dashu_int::ops::{SquareRoot, UnsignedAbs};

/// r and s with r² s = n, for n ≥ 0. s is 1 if n is a square, and has no square factor below 10^8.
pub fn square_part(n: &Integer) -> (Integer, Integer) {
    let (mut root, mut single, mut rest) = (Integer::ONE, Integer::ONE, n.clone());
    for divisor in 2..10_000u32 {
        if rest <= Integer::ONE {
            break;
        }
        let mut power = 0;
        while (&rest % Integer::from(divisor)).is_zero() {
            (rest, power) = (rest / divisor, power + 1);
        }
        root *= Integer::from(divisor).pow(power / 2);
        single *= if power % 2 == 1 { divisor } else { 1 };
    }
    let large = Integer::from((&rest).unsigned_abs().sqrt());
    if &large * &large == rest {
        (root * large, single)
    } else {
        (root, single * rest)
    }
}
