//! Dimensions of quotients of the local ring at a point.

use super::plane::point_or_origin;
use crate::error::{Error, Result};
use crate::eval::{Argument, Call};
use crate::show::{Answer, Blocks, inline, prose};
use staircase_algebra::{self as algebra, Ideal, Polynomial, Scalar};

/// A basis of the local quotient is listed up to this length.
const LONGEST_BASIS: usize = 60;

pub fn milnor(call: &mut Call, f: Polynomial, point: Option<Argument>) -> Result<Answer> {
    let point = point_or_origin(point.as_ref(), &f)?;
    let value = f.ring().constant(f.evaluate(&point)?);
    if !value.is_zero() {
        call.note(prose(
            "The polynomial is {} at this point, not 0. This is the Milnor number of that level set.",
            &[&value],
        ));
    }
    let jacobian = Ideal::new(f.ring(), f.gradient()?);
    let infinite = "The Milnor number is infinite: the partial derivatives vanish along a whole \
                    curve through this point.";
    count(
        call,
        &jacobian,
        &point,
        "The partial derivatives generate",
        infinite,
    )
}

pub fn tjurina(call: &mut Call, f: Polynomial, point: Option<Argument>) -> Result<Answer> {
    let point = point_or_origin(point.as_ref(), &f)?;
    let ideal = Ideal::new(f.ring(), vec![f.clone()]).with(&f.gradient()?);
    let infinite = "The Tjurina number is infinite: a whole curve of singular points passes \
                    through this point.";
    let source = "The polynomial and its partial derivatives generate";
    count(call, &ideal, &point, source, infinite)
}

pub fn local_dimension(call: &mut Call, ideal: Ideal, point: Vec<Scalar>) -> Result<Answer> {
    let infinite = "The local quotient has infinite dimension: the point is not isolated in the \
                    variety.";
    count(call, &ideal, &point, "The ideal is", infinite)
}

/// `source` begins the sentence that names the ideal, and `infinite` is the error.
fn count(
    call: &mut Call,
    ideal: &Ideal,
    point: &[Scalar],
    source: &str,
    infinite: &str,
) -> Result<Answer> {
    let dimension = match ideal.local_dimension(point) {
        Err(algebra::Error::Math(_)) => return Err(Error::math(infinite)),
        outcome => outcome?,
    };
    call.explain("How it was found", &|blocks| {
        blocks.prose(format!("{source} {}.", inline(ideal)));
        if dimension.is_zero() {
            blocks.prose(
                "One generator does not vanish at the point. It is a unit of the local ring, so \
                 the quotient is zero.",
            );
            return Ok(());
        }
        show_local_basis(blocks, ideal, point)
    });
    Ok(Answer::integer(dimension))
}

fn show_local_basis(blocks: &mut Blocks, ideal: &Ideal, point: &[Scalar]) -> Result<()> {
    let ring = ideal.ring();
    let moved = ideal.generators().iter().map(|f| f.translate(point));
    let centred = Ideal::new(ring, moved.collect::<algebra::Result<_>>()?);
    if point.iter().any(|a| !a.is_zero()) {
        blocks.prose(format!(
            "Moving the point to the origin gives {}.",
            inline(&centred)
        ));
    }
    let cone = centred.tangent_cone(&vec![ring.field().zero(); ring.arity()])?;
    let standard = cone.standard_monomials()?;
    blocks.prose(format!(
        "In the local ring we may divide by whatever does not vanish at the origin, so the terms \
         of lowest degree lead. The lowest forms of the ideal generate {}. The standard monomials \
         of that ideal are a basis of the local quotient.",
        inline(&cone)
    ));
    if standard.len() <= LONGEST_BASIS {
        let basis: Vec<Polynomial> = standard.iter().map(|m| ring.monomial(m.clone())).collect();
        blocks.math(crate::show::latex::joined(&basis));
    }
    blocks.monomials(ring, &cone.leading_monomials()?, &standard, None);
    Ok(())
}
