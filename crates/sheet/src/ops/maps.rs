//! Polynomial and rational maps on varieties.

use super::explain::{show_elimination, variable_names};
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Many, Object, Operation, Varieties, operation, takes};
use crate::show::{Answer, Blocks, Show, inline, latex, prose};
use staircase_algebra::internal::sort::sort_by_key;
use staircase_algebra::{Fraction, Ideal, Polynomial, RationalMap, Ring};
use staircase_syntax::{Parameter, Yields};

const MAP: &[Parameter] = &[
    takes::ideal("I"),
    takes::fraction("u = f, v").per_variable(),
];

pub const OPERATIONS: &[Operation] = &[
    operation("image", MAP, Yields::Ideal, |call| call.run(image))
        .title("Image")
        .section("5.1")
        .clears_denominators()
        .takes_varieties(Varieties::ByRadical)
        .help("The closure of the image of V(I) under a polynomial or rational map.")
        .example("ring QQ[x,y,z,u,v]\nimage(<y - x^2, z - x^3>, u = y, v = z)"),
    operation("is_birational", MAP, Yields::Truth, |call| {
        call.run(is_birational)
    })
    .title("Is it birational?")
    .section("5.5")
    .takes_varieties(Varieties::ByEquations)
    .help(
        "Whether a map on the irreducible V(I) has a rational inverse on the closure of its image.",
    )
    .example("ring QQ[x,y,u]\nis_birational(<y^5 - x^2>, u = x/y^2)"),
    operation("is_isomorphism", MAP, Yields::Truth, |call| {
        call.run(is_isomorphism)
    })
    .title("Is it an isomorphism?")
    .section("5.4")
    .takes_varieties(Varieties::ByEquations)
    .help("Whether a map on V(I) has a polynomial inverse on the closure of its image.")
    .example("ring QQ[x,y,u,v]\nis_isomorphism(<y - x^2>, u = y, v = xy)"),
    operation("inverse_map", MAP, Yields::List, |call| {
        call.run(inverse_map)
    })
    .title("Inverse map")
    .section("5.5")
    .takes_varieties(Varieties::ByEquations)
    .help("The inverse of a birational map on the irreducible V(I), as a parametrization.")
    .example("ring QQ[x,y,t]\ninverse_map(<y^2 - x^3>, t = y/x)"),
];

/// Reads the arguments `x = f` of a map.
pub fn coordinates(map: &[Argument]) -> Result<Vec<(usize, Fraction)>> {
    if map.is_empty() {
        return Err(Error::mismatch(
            "This needs the coordinates of a map, as in x = t^2, y = t^3.",
        ));
    }
    map.iter()
        .map(|argument| Ok((argument.named_variable()?, argument.fraction()?)))
        .collect()
}

/// Lists the variables that some fractions or equations use.
pub fn used_variables(ring: &Ring, values: &[Fraction], equations: &[Polynomial]) -> Vec<usize> {
    let parts = values.iter().flat_map(|f| [f.numerator(), f.denominator()]);
    let is_used = |&x: &usize| equations.iter().chain(parts.clone()).any(|f| f.uses(x));
    (0..ring.arity()).filter(is_used).collect()
}

/// Makes the map. Its source leaves out the variables of the target, unless it maps a space to itself.
fn map_on(call: &Call, ideal: &Ideal, arguments: &[Argument]) -> Result<RationalMap> {
    let mut coordinates = coordinates(arguments)?;
    sort_by_key(&mut coordinates, |(x, _)| *x);
    let (targets, values): (Vec<usize>, Vec<Fraction>) = coordinates.into_iter().unzip();
    let used = used_variables(&call.ring, &values, ideal.generators());
    let unused: Vec<usize> = targets
        .iter()
        .copied()
        .filter(|x| !used.contains(x))
        .collect();
    let source = ideal.to_ring(&call.ring.restricted(&call.ring.others(&unused)))?;
    Ok(RationalMap::new(
        source,
        values,
        &call.ring.restricted(&targets),
    )?)
}

/// Makes the map, and points out a variable of its source that the user may not have meant.
fn noted_map(call: &mut Call, ideal: &Ideal, arguments: &[Argument]) -> Result<RationalMap> {
    let map = map_on(call, ideal, arguments)?;
    let source = map.source();
    let used = used_variables(source.ring(), map.coordinates(), source.generators());
    if let Some(&x) = source.ring().others(&used).first() {
        let template = "{} is a variable of the ring, so it is a free coordinate of the variety that is mapped.";
        call.note(prose(template, &[&source.ring().variable(x)]));
    }
    Ok(map)
}

pub fn show_graph(blocks: &mut Blocks, map: &RationalMap) -> Result<()> {
    blocks.prose("The ideal of the graph of the map has the equations of the variety and one for each coordinate.");
    if map
        .coordinates()
        .iter()
        .any(|f| f.as_polynomial().is_none())
    {
        blocks.prose(
            "It is saturated by the denominators, which removes the points where they vanish.",
        );
    }
    let source: Vec<usize> = (0..map.source().ring().arity()).collect();
    show_elimination(blocks, "J", &map.graph()?, &source)
}

fn image(call: &mut Call, ideal: Ideal, Many(arguments): Many<Argument>) -> Result<Answer> {
    let map = map_on(call, &ideal, &arguments)?;
    let image = map.image()?;
    call.explain("How it was found", &|blocks| show_graph(blocks, &map));
    Ok(image.into())
}

fn show_inverse(blocks: &mut Blocks, inverse: &RationalMap) {
    blocks.prose(format!(
        "On the closure of the image, whose ideal is {}, the inverse is this.",
        inline(inverse.source())
    ));
    for (x, value) in inverse
        .target()
        .variables()
        .iter()
        .zip(inverse.coordinates())
    {
        blocks.math(format!("{} = {}", x.tex(), latex::full_size(value.tex())));
    }
}

fn explain_method(call: &mut Call, map: &RationalMap) {
    call.explain("How it was found", &|blocks| {
        let source = map.source().ring();
        blocks.prose(format!(
            "There is a rational inverse just if each of {} satisfies an equation of degree 1 over \
             the coordinates of the image. Elimination in the ideal of the graph finds such equations.",
            variable_names(source, &source.others(&[]))
        ));
        show_graph(blocks, map)
    });
}

fn is_birational(call: &mut Call, ideal: Ideal, Many(arguments): Many<Argument>) -> Result<Answer> {
    let map = noted_map(call, &ideal, &arguments)?;
    let inverse = map.inverse()?;
    if let Some(inverse) = &inverse {
        call.illustrate("Certificate", &|blocks| {
            show_inverse(blocks, inverse);
            Ok(())
        });
    }
    explain_method(call, &map);
    Ok(Answer::boolean(inverse.is_some()))
}

fn is_isomorphism(
    call: &mut Call,
    ideal: Ideal,
    Many(arguments): Many<Argument>,
) -> Result<Answer> {
    let map = noted_map(call, &ideal, &arguments)?;
    let holds = map.is_isomorphism()?;
    call.illustrate(if holds { "Certificate" } else { "Witness" }, &|blocks| {
        match map.inverse()? {
            Some(inverse) => show_inverse(blocks, &inverse),
            None => {
                blocks.prose("The map has not even a rational inverse.");
                return Ok(());
            }
        }
        if !holds {
            blocks.prose("So the map is birational, but it or its inverse cannot be written with polynomials.");
        }
        Ok(())
    });
    explain_method(call, &map);
    Ok(Answer::boolean(holds))
}

fn inverse_map(call: &mut Call, ideal: Ideal, Many(arguments): Many<Argument>) -> Result<Answer> {
    let map = noted_map(call, &ideal, &arguments)?;
    let inverse = map.inverse()?.ok_or_else(|| {
        Error::math(
            "The map is not birational: the image does not determine the point that it comes from.",
        )
    })?;
    explain_method(call, &map);
    Ok(Object::from(inverse).into())
}
