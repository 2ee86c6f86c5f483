//! Points of projective space, and the projective varieties that are made of them.

use super::decomposition::component;
use super::solution_sets::field_points;
use super::solving::{answer, listed_points};
use super::wording::{remarked, words};
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Many, Object, Operation, Varieties, operation, takes};
use crate::show::{Answer, inline, latex, variety};
use crate::wire::Solutions;
use num_traits::ToPrimitive;
use staircase_algebra::internal::{projective, solve::sort_points};
use staircase_algebra::solve::DOUBLE_ACCURACY;
use staircase_algebra::{Ideal, Ring, Scalar};
use staircase_syntax::{Kind, Yields};

pub const OPERATIONS: &[Operation] = &[
    operation("projective_point", &[takes::polynomial("a, b").repeated(2)], Yields::List, |call| call.run(point))
        .title("Projective point")
        .section("8.1")
        .help("The point with some homogeneous coordinates; also written (a : b : c). Its last non-zero coordinate becomes 1.")
        .example("(4 : -8 : 7)"),
    operation("projective_solve", &[takes::ideal("I")], Yields::Display, |call| call.run(solve))
        .title("Projective solutions")
        .section("8.2")
        .takes_varieties(Varieties::ByEquations)
        .help("The zeros of a homogeneous ideal in projective space, with their multiplicities; for an infinite set, its components.")
        .example("projective_solve(<x^2 + y^2 - z^2, z>)"),
    operation("projective_dim", &[takes::ideal("I")], Yields::Number, |call| call.run(dimension))
        .title("Projective dimension")
        .section("9.3")
        .takes_varieties(Varieties::ByEquations)
        .help("The dimension of the projective variety of a homogeneous ideal; -1 if it is empty.")
        .question("Find the dimension of the projective variety of {I}.")
        .example("projective_dim(<xz - y^2, yw - z^2, xw - yz>)"),
    operation("plucker", &[takes::of_kind("p", Kind::Any), takes::of_kind("q", Kind::Any)], Yields::List, |call| call.run(plucker))
        .title("Plücker coordinates")
        .aliases(&["plücker", "pluecker"])
        .section("8.6")
        .help("The coordinates (w01 : w02 : w03 : w12 : w13 : w23) of the line through two points of projective 3-space.")
        .example("plucker((1 : 0 : 2 : 3), (0 : 1 : 5 : 7))"),
];

/// Gives the coordinates of a point in the space of an ideal. A projective point needs a
/// homogeneous ideal, and stands for a point of the cone, near which the cone looks the same.
pub fn point_on(ideal: &Ideal, point: &Argument) -> Result<Vec<Scalar>> {
    if matches!(point.object, Object::ProjectivePoint(_)) && !ideal.is_homogeneous()? {
        let message =
            "A projective point needs homogeneous equations. Write homogenize(I, w) first.";
        return Err(Error::math(message).at(point.place));
    }
    let in_space = Argument {
        ring: ideal.ring().clone(),
        ..point.clone()
    };
    in_space.coordinates()
}

fn as_object(ring: &Ring, coordinates: &[Scalar]) -> Result<Object> {
    let normalized = ring.constants(&projective::normalized(ring.field(), coordinates)?);
    Ok(Object::ProjectivePoint(
        normalized.into_iter().map(Object::Polynomial).collect(),
    ))
}

fn scalars(arguments: &[Argument]) -> Result<Vec<Scalar>> {
    arguments.iter().map(Argument::scalar).collect()
}

fn point(call: &mut Call, Many(coordinates): Many<Argument>) -> Result<Answer> {
    Ok(as_object(&call.ring, &scalars(&coordinates)?)?.into())
}

fn plucker(call: &mut Call, p: Argument, q: Argument) -> Result<Answer> {
    let coordinates = |point: &Argument| match point.items() {
        items if items.len() == 4 => scalars(&items),
        _ => Err(point.mismatch("a point with four coordinates, such as (1 : 0 : 2 : 3),")),
    };
    let points = [coordinates(&p)?, coordinates(&q)?];
    let ring = call.ring.clone();
    let minors = projective::plucker(&ring, [&points[0], &points[1]])?;
    call.explain("How they were found", &|blocks| {
        blocks.prose(format!(
            "The coordinate $w_{{ij}}$ is the minor in the columns $i$ and $j$ of this matrix, \
             counted from 0. The minors are {}, and $w_{{01}}w_{{23}} - w_{{02}}w_{{13}} + w_{{03}}w_{{12}} = 0$.",
            inline(&ring.constants(&minors))
        ));
        blocks.math(latex::matrix(&points.each_ref().map(|point| ring.constants(point))));
        Ok(())
    });
    Ok(as_object(&ring, &minors)?.into())
}

fn dimension(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    let dimension = projective::dimension(&ideal)?;
    call.note(format!(
        "The variety lies in the projective space with the coordinates ({}).",
        call.ring.names().join(" : ")
    ));
    call.explain("How it was found", &|blocks| {
        blocks.prose(match dimension {
            Some(dimension) => format!("The affine cone has dimension {}, and each projective point is a line of it.", dimension + 1),
            None => "The equations have no affine solution but perhaps the origin, which is no projective point.".into(),
        });
        Ok(())
    });
    Ok(Answer::integer(dimension.map_or(-1, |own| own as i64)))
}

fn solve(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    let ring = ideal.ring();
    let field = ring.field();
    let dimension = projective::dimension(&ideal)?;
    let mut value = Solutions {
        dimension: dimension.map_or(-1, |own| own as i32),
        variables: ring.names().to_vec(),
        ..Solutions::default()
    };
    // A table would hide that the coordinates are homogeneous.
    let (lines, _) = match dimension {
        _ if field.characteristic() > 0 && !field.has_parameters() => field_points(
            call,
            &projective::points_over_finite_field(&ideal)?,
            " : ",
            &mut value,
        ),
        Some(dimension @ 1..) => {
            let primes = ideal.minimal_primes()?;
            let mut components = primes.iter().map(component).collect::<Result<Vec<_>>>()?;
            let mut lines = vec![words(&format!(
                "Infinitely many projective points: dimension {dimension}."
            ))];
            for (prime, component) in primes.iter().zip(&mut components) {
                component.dimension -= 1;
                lines.push(remarked(
                    variety(prime),
                    &format!("dimension {}", component.dimension),
                ));
            }
            value.components = Some(components);
            (lines, None)
        }
        _ => {
            let total = if dimension.is_some() {
                ideal.degree()?.to_u64().unwrap_or(u64::MAX)
            } else {
                0
            };
            let found = projective::points(&ideal, total, DOUBLE_ACCURACY)?;
            let mut points = found.into_iter().map(|(point, _)| point).collect();
            sort_points(&mut points, |point| point);
            call.explain("How they were found", &|blocks| {
                blocks.prose(
                    "The last variable is set to 1, and the affine system is solved. Then the last is \
                     set to 0 and the one before it to 1, and so on.",
                );
                Ok(())
            });
            listed_points(ring, &points, None, " : ", &mut value)?
        }
    };
    Ok(answer(
        Object::Opaque("a set of projective points"),
        value,
        &lines,
        None,
    ))
}
