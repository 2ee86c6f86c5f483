//! Resultants by evaluation and interpolation, over the integers modulo enough primes to pass a
//! proved bound. No prime and no point is unlucky, since the determinant keeps its size.

use crate::integer::bit_length;
use crate::integer_poly::lift::Lift;
use crate::integer_poly::primes::{Image, Modular, solve_by_primes};
use crate::residues::Prime;
use crate::{Budget, Error, Integer, Result, interpolation};
use alloc::{format, vec, vec::Vec};
use num_traits::Signed;

/// The modulus needs one bit more than the coefficients for their signs, and one for rounding.
const SPARE_BITS: usize = 2;
/// Each prime has more bits than this.
const PRIME_BITS: usize = 30;

/// This is a polynomial with a coefficient for every monomial of a box. The variable that is
/// eliminated runs fastest, then the first of the others, and so on.
pub struct Grid {
    pub coefficients: Vec<Integer>,
    /// The box has these sides. Each is the degree in a variable, plus 1.
    pub sides: Vec<usize>,
    pub total_degree: usize,
}

/// This is the problem of a resultant, for two polynomials in the same variables.
pub struct Resultant<'a> {
    pub inputs: [&'a Grid; 2],
    pub budget: &'a Budget,
}

/// Lists the sides of a box that holds the resultant of polynomials with these sides and total
/// degrees.
///
/// One bound on a degree is Bézout's, and the other counts the rows of the Sylvester matrix.
pub fn sides_of_resultant([f, g]: [&[usize]; 2], total_degrees: [usize; 2]) -> Vec<usize> {
    let bezout = total_degrees[0].saturating_mul(total_degrees[1]);
    let by_rows = |y: usize| {
        (g[0] - 1)
            .saturating_mul(f[y] - 1)
            .saturating_add((f[0] - 1).saturating_mul(g[y] - 1))
    };
    (1..f.len())
        .map(|y| by_rows(y).min(bezout).saturating_add(1))
        .collect()
}

/// Estimates the word operations for a resultant with these sides and so many bits, of polynomials
/// with these degrees.
pub fn cost(sides: &[usize], bits: usize, [m, n]: [usize; 2]) -> f64 {
    let points: f64 = sides.iter().map(|&side| side as f64).product();
    let primes = (1 + bits / PRIME_BITS) as f64;
    let interpolating: f64 = sides.iter().map(|&side| side as f64).sum();
    primes * points * (200.0 + 4.0 * m as f64 * n as f64 + interpolating + primes)
}

impl Grid {
    /// Bounds the bits of the Euclidean length of a row of the Sylvester matrix, with the other
    /// variables on the unit circle.
    fn row_bits(&self) -> usize {
        let mut sizes = vec![Integer::ZERO; self.sides[0]];
        for (at, c) in self.coefficients.iter().enumerate() {
            sizes[at % self.sides[0]] += c.abs();
        }
        bit_length(&sizes.iter().map(|size| size * size).sum()).div_ceil(2)
    }
}

impl Resultant<'_> {
    pub fn sides(&self) -> Vec<usize> {
        sides_of_resultant(
            self.inputs.map(|f| &f.sides[..]),
            self.inputs.map(|f| f.total_degree),
        )
    }

    /// Bounds the bits of a coefficient, by Hadamard's inequality (Goldstein and Graham).
    fn bits(&self) -> usize {
        let [f, g] = self.inputs;
        (g.sides[0] - 1) * f.row_bits() + (f.sides[0] - 1) * g.row_bits() + SPARE_BITS
    }

    /// Lists the coefficients of the resultant, on the box of [`Resultant::sides`].
    pub fn over_integers(&self) -> Result<Vec<Integer>> {
        let mut lifting = Lifting {
            problem: self,
            bits: self.bits(),
        };
        solve_by_primes(&mut lifting, &mut Prime::all())?
            .ok_or_else(|| Error::limit("This resultant has too many digits."))
    }

    /// Lists them modulo a prime, which must be at least as large as every side.
    pub fn modulo(&self, prime: Prime) -> Result<Vec<u32>> {
        let reduce = |f: &Grid| Vec::from_iter(f.coefficients.iter().map(|c| prime.residue(c)));
        let [f, g] = self.inputs.map(reduce);
        self.interpolate(prime, [f, g], &self.sides())
    }

    /// Finds the resultant of images that have one variable left for each of these sides.
    fn interpolate(
        &self,
        prime: Prime,
        [f, g]: [Vec<u32>; 2],
        sides: &[usize],
    ) -> Result<Vec<u32>> {
        let Some((side, inner)) = sides.split_last() else {
            self.budget.spend(4 * f.len() * g.len())?;
            return Ok(vec![prime.resultant(f, g)]);
        };
        let values = interpolation::in_one_variable(prime, side - 1, self.budget, &mut |value| {
            self.budget.spend(f.len() + g.len())?;
            let image = |own: &[u32], grid: &Grid| {
                let mut sum = vec![0; own.len() / grid.sides[sides.len()]];
                let mut power = 1;
                for slice in own.chunks(sum.len()) {
                    prime.add_multiple(&mut sum, power, slice);
                    power = prime.mul(power, value);
                }
                sum
            };
            let images = [image(&f, self.inputs[0]), image(&g, self.inputs[1])];
            self.interpolate(prime, images, inner).map(Some)
        })?;
        values.ok_or_else(|| Error::limit("The field has too few points for this resultant."))
    }
}

struct Lifting<'a> {
    problem: &'a Resultant<'a>,
    bits: usize,
}

impl Modular for Lifting<'_> {
    type Answer = Vec<Integer>;

    fn image(&mut self, prime: Prime, lift: &Lift) -> Result<Image<Vec<Integer>>> {
        let budget = self.problem.budget;
        budget.progress(|| format!("Resultant: {} of {} bits", lift.bits(), self.bits));
        budget.spend(lift.values.len().saturating_mul(8 + lift.bits() / 32))?;
        self.problem.modulo(prime).map(Image::Residues)
    }

    fn answer(&mut self, lift: &Lift) -> Result<Option<Vec<Integer>>> {
        Ok((lift.bits() > self.bits).then(|| lift.values.clone()))
    }
}
