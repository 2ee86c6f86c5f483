//! Resultants, and the determinants and pseudo-division behind them (CLO 3.6, 6.5).

mod dense;
mod macaulay;
pub(crate) mod modular;

pub use macaulay::{MacaulayMatrix, macaulay_resultant};

use crate::{Error, Polynomial, Result, Ring};
use alloc::{format, vec, vec::Vec};

/// A Sylvester matrix is written out with at most this many rows.
const MAX_SYLVESTER_SIZE: usize = 500;

/// The subresultant sequence, which is far quicker on sparse input, first gets this share of the
/// work that the modular method would take.
const SHARE_OF_SEQUENCE: f64 = 0.125;

/// This is the equation d^exponent f = quotient g + remainder, where d is the leading coefficient
/// of g in the variable.
pub struct PseudoDivision {
    /// This multiplies g.
    pub quotient: Polynomial,
    /// This is zero, or has a lower degree in the variable than g.
    pub remainder: Polynomial,
    /// The loop ran this many times.
    pub exponent: u32,
}

/// Divides f by g in the variable `x` without fractions, by the loop of CLO 6.5, Proposition 1.
pub fn pseudo_divide(f: &Polynomial, g: &Polynomial, x: usize) -> Result<PseudoDivision> {
    f.ring().check_same(g.ring())?;
    if g.is_zero() {
        return Err(Error::math("Division by zero."));
    }
    let ring = f.ring();
    let degree = g.degree_in(x);
    let leading = g.leading_in(x);
    let mut division = PseudoDivision {
        quotient: ring.zero(),
        remainder: f.clone(),
        exponent: 0,
    };
    while !division.remainder.is_zero() && division.remainder.degree_in(x) >= degree {
        let PseudoDivision {
            quotient,
            remainder,
            exponent,
        } = division;
        let step = remainder
            .leading_in(x)
            .mul(&ring.power(x, remainder.degree_in(x) - degree)?)?;
        division = PseudoDivision {
            quotient: leading.mul(&quotient)?.add(&step)?,
            remainder: leading.mul(&remainder)?.sub(&step.mul(g)?)?,
            exponent: exponent + 1,
        };
    }
    Ok(division)
}

/// Returns the resultant of f and g with respect to the variable `x` (CLO 3.6).
///
/// That is the determinant of their Sylvester matrix. It is computed by Collins's subresultant
/// sequence or, where that would be slower, from its values modulo primes.
pub fn resultant(f: &Polynomial, g: &Polynomial, x: usize) -> Result<Polynomial> {
    f.ring().check_same(g.ring())?;
    // Every division here is exact, so the answer holds for all values of the parameters that keep
    // the degrees.
    let by_sequence = || {
        f.field()
            .without_assumptions(|| subresultant_sequence(f.clone(), g.clone(), x))
    };
    let Some(plan) = dense::Plan::new(f, g, x) else {
        return by_sequence();
    };
    match f
        .ring()
        .budget()
        .within((SHARE_OF_SEQUENCE * plan.cost) as u64, by_sequence)?
    {
        Some(resultant) => Ok(resultant),
        None => plan.resultant(),
    }
}

fn subresultant_sequence(mut a: Polynomial, mut b: Polynomial, x: usize) -> Result<Polynomial> {
    let ring = a.ring().clone();
    let both_odd = |a: &Polynomial, b: &Polynomial| a.degree_in(x) & b.degree_in(x) & 1 == 1;
    let mut negate = false;
    if a.degree_in(x) < b.degree_in(x) {
        negate = both_odd(&a, &b);
        core::mem::swap(&mut a, &mut b);
    }
    let mut leading = ring.one();
    let mut h = ring.one();
    while b.uses(x) {
        ring.budget()
            .progress(|| format!("Resultant: degree {} is left", b.degree_in(x)));
        let gap = a.degree_in(x) - b.degree_in(x);
        negate ^= both_odd(&a, &b);
        let division = pseudo_divide(&a, &b, x)?;
        let remainder = division
            .remainder
            .mul(&b.leading_in(x).pow(gap + 1 - division.exponent)?)?;
        a = b;
        b = remainder.divide_exactly(&leading.mul(&h.pow(gap)?)?)?;
        leading = a.leading_in(x);
        if gap > 0 {
            h = leading.pow(gap)?.divide_exactly(&h.pow(gap - 1)?)?;
        }
    }
    if a.is_zero() || b.is_zero() {
        return Ok(ring.zero());
    }
    let degree = a.degree_in(x);
    let result = b
        .pow(degree)?
        .divide_exactly(&h.pow(degree.saturating_sub(1))?)?;
    Ok(if negate { result.neg() } else { result })
}

/// Returns the discriminant of f in the variable `x`, in which f must have a positive degree n.
///
/// That is (-1)^(n(n-1)/2) Res(f, f') / lc(f), with f' taken to have degree n - 1.
pub fn discriminant(f: &Polynomial, x: usize) -> Result<Polynomial> {
    let Some(below) = f.degree_in(x).checked_sub(1) else {
        return Err(Error::math(format!(
            "A discriminant needs a positive degree in {}.",
            f.ring().names()[x]
        )));
    };
    let derivative = f.derivative(x)?;
    let leading = f.leading_in(x);
    let padded =
        resultant(f, &derivative, x)?.mul(&leading.pow(below - derivative.degree_in(x))?)?;
    let unsigned = f
        .field()
        .without_assumptions(|| padded.divide_exactly(&leading))?;
    // n(n - 1)/2 is odd just when n - 1 is 1 or 2 modulo 4.
    let negate = matches!(below % 4, 1 | 2);
    Ok(if negate { unsigned.neg() } else { unsigned })
}

/// Returns the Sylvester matrix, with the coefficients of f and then of g running down its columns.
pub fn sylvester(f: &Polynomial, g: &Polynomial, x: usize) -> Result<Vec<Vec<Polynomial>>> {
    f.ring().check_same(g.ring())?;
    let l = f.degree_in(x) as usize;
    let m = g.degree_in(x) as usize;
    if f.is_zero() || g.is_zero() {
        return Err(Error::math("The zero polynomial has no Sylvester matrix."));
    }
    if l + m > MAX_SYLVESTER_SIZE {
        return Err(Error::limit(format!(
            "A Sylvester matrix has at most {MAX_SYLVESTER_SIZE} rows."
        )));
    }
    let mut rows = vec![vec![f.ring().zero(); l + m]; l + m];
    for (polynomial, first, copies) in [(f, 0, m), (g, m, l)] {
        for (i, coefficient) in polynomial.coefficients_in(x)?.iter().rev().enumerate() {
            for j in 0..copies {
                rows[i + j][first + j] = coefficient.clone();
            }
        }
    }
    Ok(rows)
}

/// Returns the determinant of a square matrix, by Bareiss's fraction-free elimination.
///
/// A row with a zero below the pivot would only be rescaled. That is put off until the row is next
/// used, which saves most of the work on a sparse matrix.
pub fn determinant(ring: &Ring, mut rows: Vec<Vec<Polynomial>>) -> Result<Polynomial> {
    let size = rows.len();
    let divided = |f: Polynomial, divisor: &Polynomial| {
        ring.field()
            .without_assumptions(|| f.divide_exactly(divisor))
    };
    let mut previous = ring.one();
    // Each row was last changed in the step that had this pivot.
    let mut last_pivots = vec![ring.one(); size];
    let mut negate = false;
    for k in 0..size {
        ring.budget()
            .progress(|| format!("Determinant: column {} of {size}", k + 1));
        ring.budget().spend((size - k).pow(2))?;
        let terms_in = |row: &[Polynomial]| row.iter().map(Polynomial::len).sum::<usize>();
        let Some(chosen) = (k..size)
            .filter(|&i| !rows[i][k].is_zero())
            .min_by_key(|&i| (rows[i][k].len(), terms_in(&rows[i][k..])))
        else {
            return Ok(ring.zero());
        };
        rows.swap(k, chosen);
        last_pivots.swap(k, chosen);
        negate ^= chosen != k;
        let mut pivot_row = core::mem::take(&mut rows[k]);
        if last_pivots[k] != previous {
            for entry in &mut pivot_row[k..] {
                *entry = divided(entry.mul(&previous)?, &last_pivots[k])?;
            }
        }
        previous = pivot_row[k].clone();
        for (row, last_pivot) in rows.iter_mut().zip(&mut last_pivots).skip(k + 1) {
            if row[k].is_zero() {
                continue;
            }
            for j in k + 1..size {
                if !row[j].is_zero() || !pivot_row[j].is_zero() {
                    let minor = previous.mul(&row[j])?.sub(&row[k].mul(&pivot_row[j])?)?;
                    row[j] = divided(minor, last_pivot)?;
                }
            }
            *last_pivot = previous.clone();
        }
    }
    Ok(if negate { previous.neg() } else { previous })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{FIELDS, for_each_case, polynomial};

    #[test]
    fn the_resultant_is_the_determinant_of_the_sylvester_matrix() {
        for_each_case(&FIELDS, "[x,y]", 12, |ring, random| {
            let f = polynomial(ring, 4, 4, random)?;
            let g = polynomial(ring, 4, 3, random)?;
            assert_eq!(
                resultant(&f, &g, 0)?,
                determinant(ring, sylvester(&f, &g, 0)?)?
            );
            Ok(())
        });
    }

    #[test]
    fn the_modular_resultant_is_that_of_the_sequence() {
        for_each_case(
            &["QQ", "GF(53)", "GF(32003)"],
            "[x,y,z]",
            40,
            |ring, random| {
                // Leading coefficients vanish at the first points, and modulo the first prime.
                let lead = ring.parse("2147483647*x^3*(y - 1)*z/5")?;
                let f = polynomial(ring, 5, 3, random)?.add(&lead)?;
                let g = polynomial(ring, 4, 4, random)?.add(&ring.variable(0))?;
                for (f, g) in [(&f, &g), (&g, &f)] {
                    if let Some(plan) = dense::Plan::new(f, g, 0) {
                        assert_eq!(
                            plan.resultant()?,
                            subresultant_sequence(f.clone(), g.clone(), 0)?
                        );
                    } else {
                        assert!(!g.uses(0));
                    }
                }
                Ok(())
            },
        );
    }

    #[test]
    fn the_resultant_is_multiplicative() {
        for_each_case(&FIELDS, "[x,y]", 8, |ring, random| {
            let f = polynomial(ring, 3, 3, random)?;
            let g = polynomial(ring, 3, 2, random)?;
            let h = polynomial(ring, 3, 2, random)?;
            assert_eq!(
                resultant(&f, &g.mul(&h)?, 0)?,
                resultant(&f, &g, 0)?.mul(&resultant(&f, &h, 0)?)?
            );
            Ok(())
        });
    }

    #[test]
    fn the_discriminant_is_the_product_of_the_squared_differences_of_the_roots() {
        for_each_case(&FIELDS, "[x,y]", 8, |ring, random| {
            let mut roots: Vec<Polynomial> = Vec::new();
            let mut f = ring.one();
            let mut expected = ring.one();
            for _ in 0..1 + random.below(4) {
                let root = polynomial(ring, 2, 1, random)?.coefficient_in(0, 0);
                for other in &roots {
                    expected = (&expected * (&root - other).pow(2)).result()?;
                }
                f = (&f * (&ring.variable(0) - &root)).result()?;
                roots.push(root);
            }
            assert_eq!(discriminant(&f, 0)?, expected, "{f}");
            Ok(())
        });
    }

    #[test]
    fn pseudo_division_satisfies_its_equation() {
        for_each_case(&FIELDS, "[x,y]", 12, |ring, random| {
            let f = polynomial(ring, 5, 5, random)?;
            let g = polynomial(ring, 3, 3, random)?;
            let PseudoDivision {
                quotient,
                remainder,
                exponent,
            } = pseudo_divide(&f, &g, 0)?;
            assert!(remainder.is_zero() || remainder.degree_in(0) < g.degree_in(0));
            assert_eq!(
                (&f * g.leading_in(0).pow(exponent)).result()?,
                (&quotient * &g + &remainder).result()?
            );
            Ok(())
        });
    }
}
