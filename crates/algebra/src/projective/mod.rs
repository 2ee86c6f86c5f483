//! Projective closure and elimination, quadrics, and blow-ups (CLO 8, 9.7).

mod points;

pub use points::*;

use crate::{Error, Ideal, Matrix, Monomial, Polynomial, PolynomialMatrix, Result, Ring};
use alloc::vec::Vec;

/// Returns the projective closure, by homogenizing a graded basis with a variable `w` that the
/// ideal does not use (CLO 8.4).
pub fn closure(ideal: &Ideal, w: usize) -> Result<Ideal> {
    let forms = ideal
        .in_grevlex()?
        .basis()?
        .iter()
        .map(|f| f.homogenize(w)?.to_ring(ideal.ring()))
        .collect::<Result<_>>()?;
    Ideal::new(ideal.ring(), forms).reduced()
}

/// Returns the projective elimination ideal, which is the intersection of the elimination ideals of
/// the affine charts (CLO 8.5).
pub fn eliminate(ideal: &Ideal, variables: &[usize]) -> Result<Ideal> {
    let degree = |monomial: &Monomial| {
        variables
            .iter()
            .map(|&x| monomial.exponents()[x])
            .sum::<u32>()
    };
    let is_homogeneous = |f: &Polynomial| {
        f.terms()
            .iter()
            .all(|term| degree(&term.monomial) == degree(f.lm()))
    };
    if !ideal.generators().iter().all(is_homogeneous) && !ideal.basis()?.iter().all(is_homogeneous)
    {
        return Err(Error::math(
            "The ideal must be homogeneous in the variables to eliminate.",
        ));
    }
    let charts = variables
        .iter()
        .map(|&x| chart(ideal, x)?.eliminate(variables))
        .collect::<Result<Vec<_>>>()?;
    Ideal::intersection_of(ideal.ring(), &charts)
}

/// Returns the ideal with a variable set to 1.
pub fn chart(ideal: &Ideal, x: usize) -> Result<Ideal> {
    let one = ideal.ring().field().one();
    let generators = ideal.generators().iter().map(|f| f.specialize(x, &one));
    Ok(Ideal::new(ideal.ring(), generators.collect::<Result<_>>()?))
}

/// Completes squares, and returns a diagonal form with the matrix A for which f(Ax) is that form
/// (CLO 8.6, Theorem 4).
pub fn diagonalize(f: &Polynomial) -> Result<(Polynomial, Matrix)> {
    let ring = f.ring();
    let field = f.field();
    let n = f.ring().arity();
    if f.terms().iter().any(|term| term.monomial.degree() != 2) {
        return Err(Error::math(
            "A quadratic form has only terms of degree 2. Homogenize the polynomial first.",
        ));
    }
    if field.characteristic() == 2 {
        return Err(Error::math(
            "In characteristic 2 squares cannot be completed, and a form may have no diagonal shape.",
        ));
    }
    let mut form = f.clone();
    let mut change = ring.variables();
    let mut apply = |form: &mut Polynomial, x: usize, image: &Polynomial| {
        for g in change.iter_mut().chain([form]) {
            *g = g.substitute(x, image)?;
        }
        Ok::<(), Error>(())
    };
    for x in 0..n {
        // With y + x or y - x for some y that it meets, a variable gains a square. The second step
        // undoes the first as well.
        for step in [1, -2] {
            if form.degree_in(x) == 1 {
                let y = form.leading_in(x).variables()[0];
                let image = (&ring.variable(y) + step * &ring.variable(x)).result()?;
                apply(&mut form, y, &image)?;
            }
        }
        if form.degree_in(x) == 2 {
            let shift = form
                .coefficient_in(x, 1)
                .divide_exactly(&form.leading_in(x).mul(&ring.integer(2))?)?;
            apply(&mut form, x, &ring.variable(x).sub(&shift)?)?;
        }
    }
    let row = |image: &Polynomial| {
        ring.variables()
            .iter()
            .map(|x| image.coefficient(x.lm()))
            .collect()
    };
    Ok((form, Matrix::new(field, change.iter().map(row).collect())?))
}

/// Returns the ideal of the highest forms of all the ideal's polynomials. Its zeros are the points
/// at infinity of the projective closure (CLO 8.4).
pub fn at_infinity(ideal: &Ideal) -> Result<Ideal> {
    let graded = ideal.in_grevlex()?;
    let forms = graded
        .basis()?
        .iter()
        .map(Polynomial::highest_form)
        .collect();
    Ideal::new(graded.ring(), forms)
        .to_ring(ideal.ring())?
        .reduced()
}

/// Returns the equations that make a direction proportional to a point. The `directions` are paired
/// in order with the other variables.
pub fn incidence(ring: &Ring, directions: &[usize]) -> Result<Vec<Polynomial>> {
    let others = ring.others(directions);
    let rows = [&others, directions].map(|row| row.iter().map(|&x| ring.variable(x)).collect());
    PolynomialMatrix::new(ring, rows.into())?.minors(2)
}

/// Returns the blow-up of a variety at the origin: the closure of its other points, each with the
/// line that joins it to the origin (CLO 9.7).
pub fn blowup(ideal: &Ideal, directions: &[usize]) -> Result<Ideal> {
    let ring = ideal.ring();
    let origin = ring
        .others(directions)
        .into_iter()
        .map(|x| ring.variable(x));
    let total = ideal.with(&incidence(ring, directions)?);
    total.saturation(&Ideal::new(ring, origin.collect()))
}
