//! How small two polynomials must be at a candidate to prove it a solution (Berberich, Emeliyanenko
//! and Sagraloff's inclusion test).

use super::point::reach_in_bits;
use super::projection::{Candidate, Projection};
use num_traits::Signed;
use staircase_algebra::internal::{
    integer_poly::{IntegerPoly, bit_length},
    real::{Dyadic, RealAlgebraic},
};
use staircase_algebra::{Budget, Result};

impl Projection {
    /// Gives bits b such that, on a small circle about x, the resultant u f + v g of a pair exceeds
    /// 2^-b (|u| + |v|).
    pub(super) fn gap(
        &self,
        pair: usize,
        [x, y]: [Candidate; 2],
        budget: &Budget,
    ) -> Result<isize> {
        let x_bits = reach_in_bits(x.number(), budget)?;
        let y_bits = reach_in_bits(y.number(), budget)?;
        let (f, g) = (&self.curve, &self.others[pair]);
        let (m, n) = (f.degree_y(), g.degree_y());
        // Hadamard's bound on the cofactors, which are minors of the Sylvester matrix times powers
        // of y.
        let cofactors = n * f.size(x_bits, 0) + m * g.size(x_bits, 0) + (m + n) * (y_bits + 1) + 2;
        Ok(cofactors as isize - self.least_on_a_circle(pair, x, budget)?)
    }

    /// Gives the logarithm of a lower bound for the resultant on a small circle about a root.
    ///
    /// The Taylor series of the root's own factor starts with c z, and that of any other with a
    /// constant. The circle is so small that in each the later terms add up to less than half of
    /// the first.
    fn least_on_a_circle(&self, pair: usize, x: Candidate, budget: &Budget) -> Result<isize> {
        let mut least = bit_length(&self.constants[pair]) as isize - 1;
        let mut radius = 0;
        for factor in self.factors.iter().filter(|factor| factor.powers[pair] > 0) {
            let taylor = if core::ptr::eq(factor, x.factor) {
                &factor.polynomial.derivative()
            } else {
                &factor.polynomial
            };
            // The magnitude is rounded up and is that of an approximation, which costs a bit each.
            let first = x.number().nonzero_value_of(taylor, budget)?.magnitude() - 2;
            // The k-th Taylor coefficient after the first is at most degree^k 2^size.
            let size = size_near(taylor, x.number());
            // With this radius those terms fall by a factor of 4 each, so they add up to under half.
            let degree_bits = (factor.polynomial.degree() + 1).ilog2() as isize + 1;
            radius = radius.min(first - size - degree_bits - 2);
            least += factor.powers[pair] as isize * (first - 1);
        }
        Ok(least + x.factor.powers[pair] as isize * radius)
    }
}

/// Bounds, in bits, the sum of the sizes of f's terms at a number, or at 1 if that is larger.
fn size_near(f: &IntegerPoly, number: &RealAlgebraic) -> isize {
    // Only the magnitude is used, so a few bits are enough, with one more to cover their error.
    const ROUGH_BITS: usize = 4;
    let (low, high) = number.bounds();
    let largest = low.abs().max(high.abs()).max(Dyadic::power_of_two(0));
    let absolute = IntegerPoly::new(f.coefficients().iter().map(Signed::abs).collect());
    absolute.approximate(&largest, ROUGH_BITS).magnitude() + 1
}
