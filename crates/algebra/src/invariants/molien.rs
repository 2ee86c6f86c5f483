//! Molien's series, which counts the invariants of each degree.

use super::{Group, monomial_matrix::MonomialMatrix};
use crate::{
    Field, Fraction, Matrix, Order, Polynomial, Result, Ring, determinant, irreducible_factors, lcm,
};
use alloc::vec::Vec;
use num_integer::Integer;

fn line_over(field: &Field) -> Ring {
    Ring::new(field.clone(), Vec::new(), Order::LEX).extended(&["t"])
}

/// Returns det(I - tA), in a ring whose one variable is t.
fn characteristic_determinant(matrix: &Matrix, line: &Ring) -> Result<Polynomial> {
    if let Some(monomial) = MonomialMatrix::new(matrix) {
        return monomial.characteristic_determinant(line);
    }
    let n = matrix.rows().len();
    let entry = |i: usize, j: usize| {
        line.integer((i == j).into())
            .sub(&line.variable(0).scale(&matrix.rows()[i][j])?)
    };
    let rows = (0..n)
        .map(|i| (0..n).map(|j| entry(i, j)).collect())
        .collect::<Result<_>>()?;
    determinant(line, rows)
}

/// These are the elements A with one det(I - tA).
struct Class<'a> {
    member: &'a Matrix,
    determinant: Polynomial,
    size: i64,
}

impl Group {
    /// Returns Molien's series, the average of 1 / det(I - tA), in the one variable of a ring over
    /// QQ.
    pub fn molien(&self, series_ring: &Ring) -> Result<Fraction> {
        self.weight()?;
        let ring = line_over(self.ring().field());
        let mut classes = Vec::<Class>::new();
        for member in &self.elements {
            let determinant = characteristic_determinant(member, &ring)?;
            match classes
                .iter_mut()
                .find(|class| class.determinant == determinant)
            {
                Some(class) => class.size += 1,
                None => classes.push(Class {
                    member,
                    determinant,
                    size: 1,
                }),
            }
        }
        if ring.field().characteristic() > 0 {
            self.lift_eigenvalues(&mut classes, series_ring.field())?;
        }
        let ring = classes[0].determinant.ring();
        let mut sum = Fraction::from(ring.zero());
        for Class {
            determinant, size, ..
        } in &classes
        {
            let order = ring.integer(self.elements.len() as i64);
            sum = sum.add(&Fraction::new(
                ring.integer(*size),
                determinant.mul(&order)?,
            )?)?;
        }
        // The series has whole coefficients, so in lowest terms nothing of the field is left.
        let rational = |f: &Polynomial| Polynomial::new(series_ring, f.terms().to_vec());
        Fraction::new(rational(sum.numerator())?, rational(sum.denominator())?)
    }

    /// Modulo p the formula gives only the residues of the counts. So each eigenvalue, a power of
    /// one root of unity, is replaced by that power of a complex one (Brauer).
    fn lift_eigenvalues(&self, classes: &mut [Class], rationals: &Field) -> Result<()> {
        if !self.ring().field().is_prime_field() {
            return Err(crate::Error::unsupported(
                "In characteristic p, Molien's series needs the field GF(p) itself.",
            ));
        }
        let mut exponent = 1;
        for Class { member, .. } in &*classes {
            let mut power = Matrix::clone(member);
            let mut order = 1u32;
            while power != self.elements[0] {
                power = power.mul(member)?;
                order += 1;
            }
            exponent = exponent.lcm(&order);
        }
        let cyclotomic = cyclotomic(
            exponent,
            &Ring::new(rationals.clone(), alloc::vec!["'".into()], Order::LEX),
        )?;
        let modular =
            cyclotomic.to_ring(&cyclotomic.ring().with_field(self.ring().field().clone()))?;
        let small = line_over(&Field::with_modulus(
            irreducible_factors(&modular)?[0].to_dense(0)?,
            "'",
        ));
        let large = line_over(&Field::with_modulus(cyclotomic.to_dense(0)?, "'"));
        let linear = |ring: &Ring, k: u32| {
            let eigenvalue = ring.field().pow(&ring.field().generator(0)?, k)?;
            ring.one().sub(&ring.variable(0).scale(&eigenvalue)?)
        };
        for class in classes {
            let mut rest =
                core::mem::replace(&mut class.determinant, large.one()).to_ring(&small)?;
            for k in 0..exponent {
                while let Some(quotient) = rest.try_divide(&linear(&small, k)?)? {
                    rest = quotient;
                    class.determinant = class.determinant.mul(&linear(&large, k)?)?;
                }
            }
        }
        Ok(())
    }
}

/// Returns the polynomial whose roots are the roots of unity of just this order.
fn cyclotomic(order: u32, line: &Ring) -> Result<Polynomial> {
    let of_unity = |n: u32| line.power(0, n)?.sub(&line.one());
    let mut lower = (1..order).filter(|&n| order.is_multiple_of(n));
    of_unity(order)?
        .divide_exactly(&lower.try_fold(line.one(), |common, n| lcm(&common, &of_unity(n)?))?)
}
