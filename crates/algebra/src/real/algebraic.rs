//! Real algebraic numbers, each a polynomial and an interval that shrinks on demand.

use super::{Dyadic, rational_to_f64};
use crate::{
    Budget, Integer, Rational, Result, Weigh,
    integer_poly::{IntegerPoly, bit_length},
};
use alloc::{rc::Rc, vec};
use core::{cell::RefCell, cmp::Ordering};

/// A rough value has this many correct bits. To be sure of its sign on an interval, it must pass
/// the change across that interval by as many bits.
pub(super) const ROUGH_BITS: usize = 4;
/// The first interval around a fraction is this many bits finer than its denominator, and the first
/// attempt at a double has this precision.
const START_BITS: isize = 64;
/// Refined this many bits past the leading coefficient, an interval seldom holds a false candidate
/// for a rational root.
const RATIONAL_TEST_BITS: isize = 16;
/// The search for a sign starts at this precision, and doubles it.
const FIRST_SIGN_BITS: isize = 32;
/// A comparison starts at this precision, and doubles it.
const FIRST_COMPARISON_BITS: isize = 12;
/// Two numbers that still overlap after three rounds are tested for equality, by a gcd.
const EQUALITY_TEST_BITS: isize = FIRST_COMPARISON_BITS << 3;
/// The crossing of a secant is computed with this many bits more than its place needs.
const SECANT_GUARD_BITS: isize = 8;

/// This is a real root of a square-free polynomial. Clones share what has been learnt about it.
#[derive(Clone, Debug)]
pub struct RealAlgebraic(Rc<RefCell<Root>>);

/// Either `low == high` is the root, or it is the only one between them and neither is a root.
#[derive(Debug)]
struct Root {
    polynomial: Rc<IntegerPoly>,
    low: Dyadic,
    high: Dyadic,
    /// These are the values at the two ends, each with the number of bits to which it is known.
    values: [Option<(Dyadic, usize)>; 2],
    /// The next secant step hopes to gain this many bits.
    stride: usize,
    known_irrational: bool,
}

impl RealAlgebraic {
    pub(super) fn isolated(polynomial: Rc<IntegerPoly>, low: Dyadic, high: Dyadic) -> Self {
        Self(Rc::new(RefCell::new(Root {
            polynomial,
            low,
            high,
            values: [None, None],
            stride: 2,
            known_irrational: false,
        })))
    }

    /// Takes a dyadic number as a root of its linear polynomial.
    pub fn from_dyadic(x: Dyadic) -> Self {
        Self::isolated(vanishing_at(&x.to_rational()), x.clone(), x)
    }

    /// Takes a fraction as a root of its linear polynomial.
    pub fn from_rational(x: &Rational) -> Self {
        let exponent = -(bit_length(x.denom()) as isize) - START_BITS;
        let low = Dyadic::below(x, exponent);
        let is_dyadic = x.denom().trailing_zeros() == Some(bit_length(x.denom()) - 1);
        let high = if is_dyadic {
            low.clone()
        } else {
            &low + &Dyadic::power_of_two(exponent)
        };
        Self::isolated(vanishing_at(x), low, high)
    }

    /// Returns a square-free polynomial with this root, which is not always the minimal one.
    pub fn polynomial(&self) -> Rc<IntegerPoly> {
        self.0.borrow().polynomial.clone()
    }

    /// Returns a closed interval with no other root of [`Self::polynomial`].
    pub fn bounds(&self) -> (Dyadic, Dyadic) {
        let root = self.0.borrow();
        (root.low.clone(), root.high.clone())
    }

    /// Returns bounds at most 2^-bits apart, by Abbott's quadratic interval refinement.
    pub fn refine(&self, bits: isize, budget: &Budget) -> Result<(Dyadic, Dyadic)> {
        let mut root = self.0.borrow_mut();
        loop {
            let missing = (&root.high - &root.low).magnitude() + bits;
            if missing <= 0 {
                return Ok((root.low.clone(), root.high.clone()));
            }
            let words = root.low.as_fraction().1 / 64 + 2;
            budget.spend(root.polynomial.words().saturating_mul(words * words))?;
            root.secant_step(missing as usize);
        }
    }

    /// Returns the floor of this number times 2^bits. Unlike the bounds, it does not depend on
    /// earlier refinement.
    pub fn scaled_floor(&self, bits: isize, budget: &Budget) -> Result<Integer> {
        let (low, high) = self.refine(bits, budget)?;
        let floor = high.floor_at(-bits);
        let border = Dyadic::new(floor.clone(), -bits);
        if border <= low {
            return Ok(floor);
        }
        let f = self.polynomial();
        let is_below = f.sign_at_dyadic(&low) * f.sign_at_dyadic(&border) < 0;
        Ok(if is_below { floor - 1 } else { floor })
    }

    /// Returns the number itself, if it is rational.
    pub fn to_rational(&self, budget: &Budget) -> Result<Option<Rational>> {
        let f = self.polynomial();
        if let [constant, slope] = f.coefficients() {
            return Ok(Some(Rational::new(-constant, slope.clone())));
        }
        if self.0.borrow().known_irrational {
            return Ok(None);
        }
        // A rational root times the leading coefficient is an integer.
        let (low, high) = self.refine(
            bit_length(f.leading()) as isize + RATIONAL_TEST_BITS,
            budget,
        )?;
        let scale = Dyadic::from(f.leading().clone()).abs();
        let numerator = (&high * &scale).floor_at(0);
        let inside = Dyadic::from(numerator.clone()) >= &low * &scale;
        let found = inside
            .then(|| Rational::new(numerator, scale.floor_at(0)))
            .filter(|x| f.sign_at(x) == 0);
        match &found {
            Some(x) => self.0.swap(&Self::from_rational(x).0),
            None => self.0.borrow_mut().known_irrational = true,
        }
        Ok(found)
    }

    /// Records that the number has been proved irrational.
    pub(super) fn set_irrational(&self) {
        self.0.borrow_mut().known_irrational = true;
    }

    /// Returns the nearest double.
    pub fn to_f64(&self, budget: &Budget) -> Result<f64> {
        let (mut low, mut high) = self.bounds();
        let mut bits = START_BITS;
        while low.to_f64() != high.to_f64() {
            // Only a rational number can stay on the border between two doubles.
            if bits > START_BITS
                && let Some(x) = self.to_rational(budget)?
            {
                return Ok(rational_to_f64(&x));
            }
            (low, high) = self.refine(bits - low.magnitude().max(high.magnitude()), budget)?;
            bits *= 2;
        }
        Ok(high.to_f64())
    }

    /// Tells whether g vanishes here.
    pub fn is_root_of(&self, g: &IntegerPoly, budget: &Budget) -> Result<bool> {
        let (low, high) = self.bounds();
        if low == high {
            return Ok(g.sign_at_dyadic(&low) == 0);
        }
        let common = self.polynomial().gcd(g, budget)?;
        Ok(common.sign_at_dyadic(&low) != common.sign_at_dyadic(&high))
    }

    /// Returns the sign of g here.
    pub fn sign_of(&self, g: &IntegerPoly, budget: &Budget) -> Result<i32> {
        Ok(if self.is_root_of(g, budget)? {
            0
        } else {
            self.nonzero_value_of(g, budget)?.sign()
        })
    }

    /// Returns the value of g to within a factor of two. It must not be zero.
    pub fn nonzero_value_of(&self, g: &IntegerPoly, budget: &Budget) -> Result<Dyadic> {
        let mut bits = FIRST_SIGN_BITS;
        loop {
            budget.spend(g.words())?;
            let (low, high) = self.refine(bits, budget)?;
            let value = g.approximate(&low, ROUGH_BITS);
            if low == high
                || value.magnitude() > g.slope_bits(&low, &high) - bits + ROUGH_BITS as isize
            {
                return Ok(value);
            }
            bits *= 2;
        }
    }

    /// Compares two numbers exactly. If they differ, their bounds are disjoint afterwards.
    pub fn compare(&self, other: &Self, budget: &Budget) -> Result<Ordering> {
        if Rc::ptr_eq(&self.0, &other.0) {
            return Ok(Ordering::Equal);
        }
        let (mut a, mut b) = (self.bounds(), other.bounds());
        let mut bits = FIRST_COMPARISON_BITS;
        loop {
            if a.1 < b.0 || b.1 < a.0 {
                return Ok(a.0.cmp(&b.0));
            }
            if bits == EQUALITY_TEST_BITS || a.0 == a.1 || b.0 == b.1 {
                let (low, high) = (a.0.max(b.0), a.1.min(b.1));
                let common = self.polynomial().gcd(&other.polynomial(), budget)?;
                if common.sign_at_dyadic(&low) * common.sign_at_dyadic(&high) <= 0 {
                    return Ok(Ordering::Equal);
                }
            }
            a = self.refine(bits, budget)?;
            b = other.refine(bits, budget)?;
            bits *= 2;
        }
    }
}

impl Root {
    /// Cuts the interval into 2^stride parts and tries the one where the secant crosses.
    fn secant_step(&mut self, wanted: usize) {
        let stride = self.stride.min(wanted);
        let bits = stride + ROUGH_BITS;
        let value = |end: &Dyadic, known: &Option<(Dyadic, usize)>| match known {
            Some((value, known_bits)) if *known_bits >= bits => value.clone(),
            _ => self.polynomial.approximate(end, bits),
        };
        let at_low = value(&self.low, &self.values[0]);
        let at_high = value(&self.high, &self.values[1]);
        // The new ends are evaluated well enough for a next step that is twice as long.
        let next_bits = 2 * stride + ROUGH_BITS;
        let fall = &at_low - &at_high;
        let unit = fall.magnitude() - stride as isize - SECANT_GUARD_BITS;
        let parts = Integer::ONE << stride;
        let nearest =
            ((at_low.floor_at(unit) << (stride + 1)) / fall.floor_at(unit) + Integer::ONE) >> 1;
        let step = (&self.high - &self.low).shifted(-(stride as isize));
        let guess =
            &self.low + &(&step * &nearest.clamp(Integer::ONE, parts - Integer::ONE).into());
        self.cut(guess.clone(), at_low.sign(), next_bits);
        let neighbour = if self.low == guess {
            &guess + &step
        } else {
            &guess - &step
        };
        if self.low < neighbour && neighbour < self.high {
            self.cut(neighbour, at_low.sign(), next_bits);
        }
        self.stride = if &self.high - &self.low <= step {
            self.stride.max(stride * 2)
        } else {
            (stride / 2).max(1)
        };
    }

    fn cut(&mut self, at: Dyadic, sign_at_low: i32, bits: usize) {
        let value = self.polynomial.approximate(&at, bits + 1);
        let short = || {
            let unit = value.magnitude() - bits as isize - 3;
            Some((Dyadic::new(value.floor_at(unit), unit), bits))
        };
        match value.sign() {
            0 => {
                self.polynomial = vanishing_at(&at.to_rational());
                self.low = at.clone();
                self.high = at;
            }
            sign if sign == sign_at_low => {
                self.low = at;
                self.values[0] = short();
            }
            _ => {
                self.high = at;
                self.values[1] = short();
            }
        }
    }
}

fn vanishing_at(x: &Rational) -> Rc<IntegerPoly> {
    Rc::new(IntegerPoly::new(vec![-x.numer(), x.denom().clone()]))
}

impl Weigh for RealAlgebraic {
    fn bytes(&self) -> usize {
        // The roots of one polynomial share it, and an isolating interval is about as long as a
        // coefficient.
        let polynomial = &self.0.borrow().polynomial;
        let share = polynomial.bytes() / Rc::strong_count(polynomial);
        let ends = 2 * polynomial.bytes() / polynomial.coefficients().len().max(1);
        size_of::<Root>() + share + ends
    }
}
