//! Functions of angles as polynomials (CLO 1.3, 6.2).
//!
//! The cosine and sine of an angle are two variables c and s with c² + s² = 1. The addition formulas
//! then give those of every sum of multiples. The hyperbolic functions have c² - s² = 1 instead.

use crate::{Polynomial, Result, Ring};

/// This is a parameter that occurs as an angle.
#[derive(Clone, Debug)]
pub struct Angle {
    /// This variable is the parameter t.
    pub parameter: usize,
    /// The two variables below belong to t divided by this.
    pub divisor: u32,
    /// This variable is the cosine.
    pub cosine: usize,
    /// This variable is the sine.
    pub sine: usize,
    /// They are cosh and sinh.
    pub is_hyperbolic: bool,
}

impl Angle {
    /// Returns c² + s² - 1, or c² - s² - 1.
    pub fn equation(&self, ring: &Ring) -> Result<Polynomial> {
        let sine_squared = ring.power(self.sine, 2)?;
        (&ring.power(self.cosine, 2)? - self.sign() * &sine_squared - 1).result()
    }

    /// Returns the sign of sin a sin b in the formula for cos(a + b).
    fn sign(&self) -> i64 {
        if self.is_hyperbolic { 1 } else { -1 }
    }
}

/// Returns the cosine and the sine of a sum of whole multiples of angles of one kind.
pub fn cosine_and_sine(ring: &Ring, multiples: &[(i64, &Angle)]) -> Result<[Polynomial; 2]> {
    let mut cosine = ring.one();
    let mut sine = ring.zero();
    for &(multiple, angle) in multiples {
        let c = ring.variable(angle.cosine);
        let s = (multiple.signum() * &ring.variable(angle.sine)).result()?;
        for _ in 0..multiple.unsigned_abs() {
            let next_cosine = (&cosine * &c + angle.sign() * &sine * &s).result()?;
            sine = (&sine * &c + &cosine * &s).result()?;
            cosine = next_cosine;
        }
    }
    Ok([cosine, sine])
}
