//! One variable over a finite field: distinct degrees, then Cantor and Zassenhaus's random
//! splitting.

use crate::{Dense, Integer, Result, Scalar, random::Random};
use alloc::{format, vec, vec::Vec};
use dashu_int::ops::BitTest;

/// Past this degree the matrix of the Frobenius map would take too much memory.
const MAX_TABULATED_DEGREE: usize = 2000;

/// Returns the monic irreducible factors of a monic square-free polynomial.
pub(super) fn split(f: &Dense, random: &mut Random) -> Result<Vec<Dense>> {
    split_all(by_degree(f)?, random)
}

/// Splits products of irreducible factors, each given with the degree that its factors share.
pub(super) fn split_all(
    mut pending: Vec<(usize, Dense)>,
    random: &mut Random,
) -> Result<Vec<Dense>> {
    let mut factors = Vec::new();
    while let Some((degree, f)) = pending.pop() {
        if f.degree() == degree {
            factors.push(f);
            continue;
        }
        let frobenius = Frobenius::new(&f, degree > 1)?;
        let part = loop {
            let part = f.gcd(&frobenius.coin(degree, random)?)?;
            if part.degree() > 0 && part.degree() < f.degree() {
                break part;
            }
        };
        pending.extend([(degree, f.div_rem(&part)?.0), (degree, part)]);
    }
    Ok(factors)
}

pub(crate) fn is_irreducible(f: &Dense) -> Result<bool> {
    Ok(f.is_squarefree()? && matches!(&by_degree(f)?[..], [(degree, _)] if *degree == f.degree()))
}

/// Returns the distinct roots in the field of a non-zero polynomial.
pub(crate) fn roots(f: &Dense) -> Result<Vec<Scalar>> {
    let x = Dense::power(f.field(), 1);
    let linear = f.gcd(&Frobenius::new(f, false)?.apply(&x)?.sub(&x)?)?;
    let factors = if linear.degree() == 0 {
        vec![]
    } else {
        split_all(vec![(1, linear)], &mut Random::new(3))?
    };
    Ok(factors
        .iter()
        .map(|g| f.field().neg(&g.coefficient(0)))
        .collect())
}

/// Returns, for each degree that occurs, the product of the irreducible factors of that degree.
pub(super) fn by_degree(f: &Dense) -> Result<Vec<(usize, Dense)>> {
    let frobenius = Frobenius::new(f, true)?;
    let x = Dense::power(f.field(), 1);
    let mut rest = f.clone();
    let mut power = x.clone();
    let mut parts = Vec::new();
    let mut degree = 1;
    while 2 * degree <= rest.degree() {
        f.field().budget().progress(|| {
            format!(
                "Factoring modulo {}: degree {degree}",
                f.field().characteristic()
            )
        });
        power = frobenius.apply(&power)?;
        let part = rest.gcd(&power.sub(&x)?)?;
        if part.degree() > 0 {
            rest = rest.div_rem(&part)?.0;
            parts.push((degree, part));
        }
        degree += 1;
    }
    if rest.degree() > 0 {
        parts.push((rest.degree(), rest));
    }
    Ok(parts)
}

/// This is the linear map that raises to the power q, the size of the field, modulo a polynomial.
struct Frobenius<'a> {
    modulus: &'a Dense,
    size: Integer,
    /// These are the images of the powers of x, if they are tabulated.
    table: Vec<Dense>,
}

impl<'a> Frobenius<'a> {
    fn new(modulus: &'a Dense, tabulate: bool) -> Result<Self> {
        let field = modulus.field();
        let mut map = Self {
            modulus,
            size: field.size().unwrap_or_default(),
            table: Vec::new(),
        };
        if tabulate && modulus.degree() <= MAX_TABULATED_DEGREE {
            let step = map.apply(&Dense::power(field, 1))?;
            map.table.push(Dense::power(field, 0));
            for i in 1..modulus.degree() {
                map.table.push(step.mul(&map.table[i - 1])?.rem(modulus)?);
            }
        }
        Ok(map)
    }

    fn apply(&self, a: &Dense) -> Result<Dense> {
        if self.table.is_empty() {
            return a.pow_modulo(&self.size, self.modulus);
        }
        let mut image = vec![a.field().zero(); self.table.len()];
        for (c, row) in a.coefficients().iter().zip(&self.table) {
            a.field().add_multiple(&mut image, c, row.coefficients())?;
        }
        Ok(Dense::new(a.field(), image))
    }

    /// Draws a polynomial that each irreducible factor of this degree divides with even odds.
    fn coin(&self, degree: usize, random: &mut Random) -> Result<Dense> {
        let field = self.modulus.field();
        let a = Dense::random(field, self.modulus.degree(), random)?;
        // Modulo each factor the trace is a random element of the field.
        let trace = (1..degree).try_fold(a.clone(), |sum, _| self.apply(&sum)?.add(&a))?;
        if field.characteristic() == 2 {
            return (2..self.size.bit_len()).try_fold(trace.clone(), |sum, _| {
                sum.mul(&sum)?.rem(self.modulus)?.add(&trace)
            });
        }
        trace
            .pow_modulo(&(&self.size >> 1), self.modulus)?
            .sub(&Dense::power(field, 0))
    }
}
