//! Projective closure and elimination, quadrics, and the intersections of plane curves (CLO 8).

use crate::solve::{Point, solve};
use crate::{Error, Ideal, Matrix, Monomial, Polynomial, Result, gcd};
use alloc::{format, vec, vec::Vec};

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

/// Finds the common points of two forms in three variables, chart by chart. The last non-zero
/// coordinate of a point is 1, and the number beside the point counts the zeros after it.
pub fn intersections(
    f: &Polynomial,
    g: &Polynomial,
    accuracy: usize,
) -> Result<Vec<(Point, usize)>> {
    let ring = f.ring();
    let common = gcd(f, g)?;
    if f.is_zero() || g.is_zero() || !common.is_constant() {
        return Err(Error::math(format!(
            "The curves have the component {common} in common, so they meet in infinitely many points."
        )));
    }
    // By Bézout's theorem, so much multiplicity is left to find.
    let mut left = u64::from(f.degree()) * u64::from(g.degree());
    let mut found = Vec::new();
    for zeros in 0..3 {
        if left == 0 {
            break;
        }
        // A power as high as any multiplicity keeps the points where a coordinate is zero, and
        // keeps them whole.
        let mut equations = vec![
            f.clone(),
            g.clone(),
            ring.variable(2 - zeros).sub(&ring.one())?,
        ];
        for x in 3 - zeros..3 {
            equations.push(ring.power(x, u32::try_from(left).unwrap_or(u32::MAX))?);
        }
        for point in solve(&Ideal::new(ring, equations), accuracy)?.points {
            left = left.saturating_sub(point.multiplicity);
            found.push((point, zeros));
        }
    }
    Ok(found)
}
