//! A gcd over a number field, from its images over residue fields (Langemyr and McCallum,
//! Encarnación).
//!
//! Modulo a prime the minimal polynomial has some factors, and each defines a finite field. The
//! monic gcds over those are joined into one polynomial in the generator, whose coefficients are
//! then lifted to fractions.

use super::gcd;
use crate::field::rational::too_large;
use crate::interpolation::{Images, over_rationals};
use crate::{Field, Order, Polynomial, Result, Ring, irreducible_factors};
use alloc::{vec, vec::Vec};

/// Returns the monic gcd of polynomials that are not zero, over QQ with a root of `minimal`.
///
/// Where the leading coefficients do not vanish, the image of the gcd divides the gcd of the
/// images. So a common divisor that has the degree of the latter is the gcd.
pub(super) fn by_primes(
    f: &Polynomial,
    g: &Polynomial,
    minimal: &Polynomial,
) -> Result<Polynomial> {
    let ring = f.ring();
    // A monic polynomial is about as large as its monic factors can be.
    let first = f.monic()?.flatten()?.primitive()?;
    let second = g.flatten()?.primitive()?;
    let minimal = minimal.primitive()?;
    let mut images = |modular: &Ring| {
        let reduced = minimal.to_ring(&minimal.ring().with_field(modular.field().clone()))?;
        let factors = irreducible_factors(&reduced)?;
        if factors.iter().map(Polynomial::degree).sum::<u32>() < minimal.degree() {
            return Ok(Images::Unlucky);
        }
        let mut gcds: Vec<Polynomial> = Vec::new();
        for factor in &factors {
            let residues =
                Field::with_modulus(factor.to_dense(0)?.monic()?, &ring.field().names()[0]);
            let there = ring.with_field(residues);
            let f_image = first.to_ring(&there)?;
            let g_image = second.to_ring(&there)?;
            let keeps_leading = |image: &Polynomial, whole: &Polynomial| {
                !image.is_zero() && image.lm() == whole.lm()
            };
            if !keeps_leading(&f_image, f) || !keeps_leading(&g_image, g) {
                return Ok(Images::Unlucky);
            }
            gcds.push(gcd(&f_image, &g_image)?);
        }
        if gcds.iter().any(|other| other.lm() != gcds[0].lm()) {
            return Ok(Images::Unlucky);
        }
        let joined = join(&gcds, &factors, modular)?;
        Ok(Images::Found(vec![joined], gcds[0].degree()))
    };
    let mut confirm = |found: Vec<Polynomial>| {
        let candidate = found[0].to_ring(ring)?;
        let divides = f.try_divide(&candidate)?.is_some() && g.try_divide(&candidate)?.is_some();
        Ok(divides.then(|| vec![candidate]))
    };
    let size = first.mul(&minimal.to_ring(first.ring())?)?;
    let found = over_rationals(&size, &mut images, &mut confirm)?;
    found.and_then(|mut only| only.pop()).ok_or_else(too_large)
}

/// Returns the polynomial that is each image modulo its factor, by the Chinese Remainder Theorem.
/// The generator is the last variable of the ring.
fn join(images: &[Polynomial], factors: &[Polynomial], ring: &Ring) -> Result<Polynomial> {
    let line = factors[0].ring();
    let product = Polynomial::product(line, factors)?;
    let mut sum = ring.zero();
    for (image, factor) in images.iter().zip(factors) {
        let others = product.divide_exactly(factor)?;
        let scalars = Ring::new(image.field().clone(), Vec::new(), Order::LEX);
        let inverse = image.field().inv(others.to_ring(&scalars)?.lc())?;
        let part = image.scale(&inverse)?.to_ring(ring)?;
        sum = sum.add(&part.mul(&others.to_ring(ring)?)?)?;
    }
    Ok(sum)
}

#[cfg(test)]
mod tests {
    use crate::residues::Prime;
    use crate::testing::{for_each_case, polynomial};
    use alloc::format;

    #[test]
    fn lifted_gcds_are_those_of_euclid() {
        let p = Prime::all().next().unwrap().0;
        // The third polynomial splits modulo every prime, and the last has a square modulo the first.
        let square = format!("QQ(a : a^2 - {p})");
        let fields = [
            "QQ(a : a^2 + 1)",
            "QQ(a : 3*a^3 - a - 1)",
            "QQ(a : a^4 + 1)",
            &square,
        ];
        for_each_case(&fields, "[x,y] lex", 10, |ring, random| {
            let minimal = ring.field().minimal_polynomial().unwrap();
            let common = polynomial(ring, 4, 2, random)?;
            let first = polynomial(ring, 4, 2, random)?;
            let other = polynomial(ring, 4, 3, random)?;
            // Modulo the first prime, the cofactors are equal.
            let second = other.scale(&ring.field().integer(p))?.add(&first)?;
            let f = common.mul(&first)?;
            let g = common.mul(&second)?;
            let plain = super::super::gcd_without_monomials(&first, &second)?;
            assert_eq!(
                super::by_primes(&f, &g, &minimal)?,
                plain.mul(&common)?.monic()?
            );
            Ok(())
        });
    }
}
