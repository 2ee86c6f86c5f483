//! Comparing what is neither a polynomial nor an ideal: matrices, points and varieties.

use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Object};
use crate::object::VECTOR;
use crate::show::{inline, prose};
use crate::wire::Verdict;
use staircase_algebra::Ideal;

/// Compares two such things. It gives nothing for polynomials and ideals.
pub fn equal(call: &mut Call, left: &Argument, right: &Argument) -> Result<Option<bool>> {
    let is_projective = |side: &Argument| matches!(side.object, Object::ProjectivePoint(_));
    if call.has_variety {
        let [first, second] = varieties(call, [left, right])?;
        let are_equal =
            lies_in(call, &first, &second, "second")? && lies_in(call, &second, &first, "first")?;
        return Ok(Some(are_equal));
    }
    if is_projective(left) != is_projective(right) {
        let other = if is_projective(left) { right } else { left };
        return Err(other.mismatch("a projective point such as (1 : 2 : 3)"));
    }
    let are_rows = left.object.is_row() && right.object.is_row();
    let are_vectors = are_rows && [left, right].iter().all(|side| side.object.is_vector());
    let has_product = are_rows
        && [left, right]
            .iter()
            .any(|side| matches!(side.object, Object::List(VECTOR, _)));
    if is_projective(left) || are_vectors || has_product {
        return same_entries(&left.items(), &right.items()).map(Some);
    }
    if !left.object.is_matrix() && !right.object.is_matrix() {
        return Ok(None);
    }
    let [first, second] = [left.matrix()?, right.matrix()?];
    if first.shape() != second.shape() {
        call.note("The matrices have different shapes.");
    }
    Ok(Some(first == second))
}

fn same_entries(left: &[Argument], right: &[Argument]) -> Result<bool> {
    if left.len() != right.len() {
        return Err(Error::mismatch(format!(
            "One side has {} coordinates, and the other {}.",
            left.len(),
            right.len()
        )));
    }
    for (a, b) in left.iter().zip(right) {
        if !a
            .fraction()?
            .add(&b.fraction()?.neg())?
            .numerator()
            .is_zero()
        {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Gives the ideals of two varieties of one space.
pub fn varieties(call: &mut Call, sides: [&Argument; 2]) -> Result<[Ideal; 2]> {
    let ideal_of = |side: &Argument| match &side.object {
        Object::Variety(ideal) => in_field_of(call, ideal),
        _ => Err(side.mismatch("a variety such as V(I)")),
    };
    let [first, second] = [ideal_of(sides[0])?, ideal_of(sides[1])?];
    if first.ring().names() != second.ring().names() {
        return Err(Error::mismatch(
            "These varieties lie in spaces with different coordinates.",
        ));
    }
    let second = second.to_ring(first.ring())?;
    call.note("The varieties are compared over the algebraic closure.");
    Ok([first, second])
}

/// Moves the ideal of a variety to the field of a call, which may have more numbers.
fn in_field_of(call: &Call, ideal: &Ideal) -> Result<Ideal> {
    let moved = Object::Ideal(ideal.clone()).over_field(call.ring.field())?;
    match moved {
        Object::Ideal(moved) => Ok(moved),
        _ => unreachable!("an ideal stays one"),
    }
}

/// Tells whether one variety lies in another, which is the `which` one.
pub fn lies_in(call: &mut Call, inner: &Ideal, outer: &Ideal, which: &str) -> Result<bool> {
    for f in outer.generators() {
        if !inner.radical_contains(f)? {
            call.illustrate("Witness", &|blocks| {
                blocks.prose(format!(
                    "{} vanishes on the {which} variety. It is not in the radical of the other’s \
                     ideal, so it does not vanish on all of that one.",
                    inline(f)
                ));
                Ok(())
            });
            return Ok(false);
        }
    }
    Ok(true)
}

pub fn has_point(call: &mut Call, variety: &Ideal, point: &Argument) -> Result<Verdict> {
    if !matches!(point.object, Object::List(..) | Object::ProjectivePoint(_)) {
        return Err(point.mismatch("a point (for a polynomial, write f in I(V))"));
    }
    let ideal = in_field_of(call, variety)?;
    let coordinates = super::projective_points::point_on(&ideal, point)?;
    for f in ideal.generators() {
        let value = f.evaluate(&coordinates)?;
        if !value.is_zero() {
            f.field().assume_nonzero(&value);
            call.note(prose(
                "{} has the value {} there.",
                &[f, &f.ring().constant(value)],
            ));
            return Ok(Verdict::default());
        }
    }
    Ok(Verdict {
        value: true,
        ..Verdict::default()
    })
}
