//! Isolation by Descartes' rule in the Bernstein basis.
//!
//! Intervals are halved in doubles that carry error bounds. Where a sign becomes doubtful, that
//! interval's coefficients are computed afresh from the integers, so every decision is proved.

use super::{Dyadic, RealAlgebraic, algebraic::ROUGH_BITS, even::square_roots};
use crate::{
    Budget, Integer, Result,
    integer_poly::{IntegerPoly, bit_length, sign},
};
use alloc::{rc::Rc, vec, vec::Vec};

/// A quotient by a binomial coefficient keeps this many bits, which is more than a double has.
const QUOTIENT_BITS: usize = 64;
/// The largest coefficient is scaled to 2^1000, near the top of the doubles, so that the small ones
/// do not underflow.
const TOP_EXPONENT: isize = 1000;
/// Halving a sum of two error bounds, this factor also covers the roundings of the bound itself.
const HALF_ROUNDED_UP: f64 = 0.5 + 4.0 * f64::EPSILON;
/// From this degree on, an even polynomial is solved for the squares of its roots.
const LEAST_DEGREE_TO_HALVE: usize = 16;

/// Returns the real roots of a square-free polynomial, ascending.
pub fn isolate(f: &IntegerPoly, budget: &Budget) -> Result<Vec<RealAlgebraic>> {
    if let Some(half) = f.halved().filter(|_| f.degree() >= LEAST_DEGREE_TO_HALVE) {
        let squares = isolate_between(&half, &Dyadic::default(), &root_bound(&half), budget)?;
        return square_roots(f, &squares, budget);
    }
    let bound = root_bound(f);
    isolate_between(f, &-&bound, &bound, budget)
}

/// Returns Fujiwara's bound on the roots, rounded up to a power of two.
fn root_bound(f: &IntegerPoly) -> Dyadic {
    let leading = bit_length(f.leading());
    let lower_terms = f.coefficients().iter().rev().enumerate().skip(1);
    let exponent = lower_terms
        .map(|(i, c)| (bit_length(c) + 1).saturating_sub(leading).div_ceil(i))
        .max();
    Dyadic::power_of_two(exponent.unwrap_or(0) as isize + 1)
}

/// Returns the roots of a square-free polynomial strictly between two numbers, ascending.
pub fn isolate_between(
    f: &IntegerPoly,
    low: &Dyadic,
    high: &Dyadic,
    budget: &Budget,
) -> Result<Vec<RealAlgebraic>> {
    let mut roots = Vec::new();
    if f.degree() == 0 || low >= high {
        return Ok(roots);
    }
    let shared = Rc::new(f.clone());
    let mut pending = vec![(low.clone(), high.clone(), None::<Vec<Rounded>>)];
    while let Some((from, to, inherited)) = pending.pop() {
        let (signs, rounded) = match inherited.and_then(|b| Some((certain_signs(&b)?, b))) {
            Some(known) => known,
            None => bernstein(f, &from, &to, budget)?,
        };
        let first = signs[0];
        let last = signs[f.degree()];
        let changes = sign_changes(&signs);
        if changes > 1 || (changes == 1 && (first == 0 || last == 0)) {
            budget.spend(signs.len().saturating_mul(signs.len()) + 100)?;
            let middle = from.midpoint(&to);
            let (left, right) = halve(rounded);
            pending.push((middle.clone(), to, Some(right)));
            pending.push((from, middle, Some(left)));
        } else if changes == 1 {
            roots.push(RealAlgebraic::isolated(shared.clone(), from, to));
        } else if first == 0 && from != *low {
            roots.push(RealAlgebraic::from_dyadic(from));
        }
    }
    Ok(roots)
}

/// Returns true only if f has no root in the closed interval. It does so for any such interval that
/// is short enough.
pub fn excludes_roots(
    f: &IntegerPoly,
    low: &Dyadic,
    high: &Dyadic,
    budget: &Budget,
) -> Result<bool> {
    // The ends often decide, at far less cost when they have many bits.
    budget.spend(
        f.words()
            .saturating_mul((low.as_fraction().1 / 64 + 2).pow(2)),
    )?;
    let value = f.approximate(low, ROUGH_BITS);
    if value.sign() * f.sign_at_dyadic(high) <= 0 {
        return Ok(false);
    } else if value.magnitude()
        > f.slope_bits(low, high) + (high - low).magnitude() + ROUGH_BITS as isize
    {
        return Ok(true);
    }
    let signs = bernstein(f, low, high, budget)?.0;
    Ok(signs.iter().all(|&s| s != 0 && s == signs[0]))
}

/// This is a value and a bound on its error.
type Rounded = (f64, f64);

fn sign_changes(signs: &[i32]) -> usize {
    let mut last = 0;
    let mut changes = 0;
    for &sign in signs.iter().filter(|&&sign| sign != 0) {
        changes += usize::from(sign == -last);
        last = sign;
    }
    changes
}

fn certain_signs(coefficients: &[Rounded]) -> Option<Vec<i32>> {
    let sign = |&(value, error): &Rounded| {
        (value.abs() > error || error == 0.0)
            .then_some(i32::from(value > 0.0) - i32::from(value < 0.0))
    };
    coefficients.iter().map(sign).collect()
}

/// Returns the exact signs of the Bernstein coefficients on an interval, and a positive multiple of
/// them in doubles.
fn bernstein(
    f: &IntegerPoly,
    from: &Dyadic,
    to: &Dyadic,
    budget: &Budget,
) -> Result<(Vec<i32>, Vec<Rounded>)> {
    let n = f.degree();
    let exponent = -(from.as_fraction().1.max(to.as_fraction().1) as isize);
    let start = from.floor_at(exponent);
    let width = to.floor_at(exponent) - &start;
    let mut power = Integer::ONE;
    let mut reversed = vec![Integer::ZERO; n + 1];
    // Moving the interval to (0, 1), reversing, and shifting by 1 gives the Bernstein coefficients
    // times binomial coefficients.
    let moved = f.stretch(exponent, n).taylor_shift(&start, budget)?;
    for (i, c) in moved.coefficients().iter().enumerate() {
        reversed[n - i] = c * &power;
        power *= &width;
    }
    let mut scaled = IntegerPoly::new(reversed)
        .taylor_shift(&Integer::ONE, budget)?
        .coefficients()
        .to_vec();
    scaled.resize(n + 1, Integer::ZERO);
    scaled.reverse();
    let signs = scaled.iter().map(sign).collect();
    let mut binomial = Integer::ONE;
    for (i, c) in scaled.iter_mut().enumerate() {
        *c = (&*c << (n + QUOTIENT_BITS)) / &binomial;
        binomial = binomial * (n - i) / (i + 1);
    }
    let top = scaled.iter().map(bit_length).max().unwrap_or(0) as isize;
    let round = |c: Integer| {
        let floor = if c.is_zero() { 0.0 } else { f64::MIN_POSITIVE };
        let value = Dyadic::new(c, TOP_EXPONENT - top).to_f64();
        (value, value.abs() * f64::EPSILON + floor)
    };
    Ok((signs, scaled.into_iter().map(round).collect()))
}

/// Returns the Bernstein coefficients on each half of the interval, by de Casteljau's triangle.
fn halve(mut right: Vec<Rounded>) -> (Vec<Rounded>, Vec<Rounded>) {
    let mut left = Vec::with_capacity(right.len());
    for length in (0..right.len()).rev() {
        left.push(right[0]);
        for i in 0..length {
            let value = (right[i].0 + right[i + 1].0) * 0.5;
            let inherited = (right[i].1 + right[i + 1].1) * HALF_ROUNDED_UP;
            right[i] = (
                value,
                inherited + value.abs() * f64::EPSILON + f64::MIN_POSITIVE,
            );
        }
    }
    (left, right)
}
