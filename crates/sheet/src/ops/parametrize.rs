//! From equations to parametrizations, and back.

use super::explain::show_work;
use super::maps::{coordinates, show_graph, used_variables};
use super::pencil::{draw_pencil, show_steps};
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Many, Object, Operation, Task, Varieties, operation, takes};
use crate::show::{Answer, Show, prose, vanishing};
use staircase_algebra::internal::{IdealInternals, cosine_and_sine, ideal, sort::sort_by_key};
use staircase_algebra::{
    self as algebra, Fraction, Ideal, ParametrizationStep, Polynomial, RationalMap, Ring, Scalar,
};
use staircase_syntax::{Kind, Yields, is_same_word};

pub const OPERATIONS: &[Operation] = &[
    operation(
        "implicitize",
        &[takes::of_kind("P", Kind::Any).optional(), takes::fraction("x = f, y").per_variable()],
        Yields::Ideal,
        |call| call.run(implicitize),
    )
    .title("Implicit equations")
    .aliases(&["implicitise"])
    .section("3.3")
    .takes_angles()
    .help("The equations of the smallest variety that holds a parametrization, which may have fractions and functions such as cos(t).")
    .question("Find the ideal of the smallest variety that holds the parametrization {*}.")
    .example("implicitize(x = (1 - t^2)/(1 + t^2), y = 2t/(1 + t^2))"),
    operation("parametrize", &[takes::ideal("I"), takes::point("through").option("[a, b]")], Yields::List, |call| call.run(parametrize))
        .title("Parametrization")
        .aliases(&["parameterize", "parametrise"])
        .section("1.3")
        .takes_varieties(Varieties::ByEquations)
        .help("Rational functions that run over V(I). It works for linear systems, graphs, quadrics, \
               curves of genus 0, and equations of degree d with a point of multiplicity d - 1.")
        .question("Find a rational parametrization of the variety of {I}.")
        .example("parametrize(y^2 - x^2(x + 1))"),
    operation("polar", &[takes::fraction("r = f")], Yields::Ideal, |call| call.run(polar))
        .title("Polar curve")
        .section("1.2")
        .takes_angles()
        .help("The equation in x and y of a curve that is given in polar coordinates r and t.")
        .example("polar(r = sin(2t))"),
];

fn implicitize(
    call: &mut Call,
    whole: Option<Argument>,
    Many(map): Many<Argument>,
) -> Result<Answer> {
    if let Some(whole) = whole {
        return match &whole.object {
            Object::Parametrization(own) if map.is_empty() => image_of(call, &own.map),
            _ => Err(whole.mismatch("a parametrization, or a coordinate such as x = t^2,")),
        };
    }
    let coordinates = coordinates(&map)?;
    if !call.angles.is_empty() {
        return with_angles(call, coordinates);
    }
    let work = ideal::implicitize(&call.ring, &coordinates)?;
    if call.ring.field().characteristic() > 0 {
        call.note(
            "The parameters range over the algebraic closure, not only over the finite field.",
        );
    }
    call.explain("How it was found", &|blocks| {
        if work.auxiliary.ring().arity() > work.result.ring().arity() {
            blocks.prose(
                "Denominators are cleared, and one more variable keeps them from vanishing.",
            );
        }
        show_work(blocks, "I", &work)
    });
    let targets: Vec<usize> = coordinates.iter().map(|(x, _)| *x).collect();
    Ok(work
        .result
        .restricted(&call.ring.others(&call.ring.others(&targets)))?
        .into())
}

fn image_of(call: &mut Call, map: &RationalMap) -> Result<Answer> {
    let image = map.image()?;
    call.explain("How it was found", &|blocks| show_graph(blocks, map));
    Ok(image.into())
}

/// Says which variables stand for the functions of each angle, and gives their equations.
pub fn angle_equations(call: &mut Call) -> Result<Vec<Polynomial>> {
    let ring = call.ring.clone();
    let mut equations = Vec::new();
    for angle in call.angles.clone() {
        let equation = angle.equation(&ring)?;
        let mut part = ring.variable(angle.parameter).text();
        if angle.divisor > 1 {
            part = format!("{part}/{}", angle.divisor);
        }
        let h = if angle.is_hyperbolic { "h" } else { "" };
        call.note(prose(
            &format!("The variables {{}} and {{}} stand for cos{h}({part}) and sin{h}({part}), with {{}}."),
            &[&ring.variable(angle.cosine), &ring.variable(angle.sine), &vanishing(&equation)],
        ));
        equations.push(equation);
    }
    Ok(equations)
}

fn with_angles(call: &mut Call, mut coordinates: Vec<(usize, Fraction)>) -> Result<Answer> {
    sort_by_key(&mut coordinates, |(x, _)| *x);
    let (targets, values): (Vec<usize>, Vec<Fraction>) = coordinates.into_iter().unzip();
    let equations = angle_equations(call)?;
    let ring = &call.ring;
    let used = used_variables(ring, &values, &equations);
    let is_parameter =
        |x: &usize| used.contains(x) || call.angles.iter().any(|own| own.parameter == *x);
    if let Some(x) = targets.iter().copied().find(is_parameter) {
        let name = &ring.names()[x];
        return Err(Error::math(format!(
            "{name} is a coordinate, so it cannot also be a parameter."
        )));
    }
    let source = Ideal::new(ring, equations).to_ring(&ring.restricted(&used))?;
    let map = RationalMap::new(source, values, &ring.restricted(&targets))?;
    image_of(call, &map)
}

fn parametrize(call: &mut Call, ideal: Ideal, through: Option<Vec<Scalar>>) -> Result<Answer> {
    let found = algebra::parametrize(&ideal, through.as_deref())?;
    let everywhere = Ideal::new(&found.parameters, Vec::new());
    let map = RationalMap::new(everywhere, found.coordinates.clone(), ideal.ring())?;
    if found
        .coordinates
        .iter()
        .any(|f| f.as_polynomial().is_none())
    {
        call.note("A rational parametrization may miss some points. The variety is the closure of those that it reaches.");
    }
    let uses_point = |step: &ParametrizationStep| match step {
        ParametrizationStep::Lines { centre, .. } => Some(centre) == through.as_ref(),
        step => matches!(step, ParametrizationStep::Adjoints { .. }),
    };
    if through.is_some() && found.steps.len() == 1 && !uses_point(&found.steps[0]) {
        call.note("The lines through the given point do not meet the variety just once more, so that point was not used.");
    }
    call.illustrate("Picture", &|blocks| {
        draw_pencil(blocks, &found, ideal.ring())
    });
    call.explain("How it was found", &|blocks| {
        show_steps(blocks, &found, ideal.ring());
        Ok(())
    });
    let task = Task::Parametrization(map.clone());
    Ok(Answer::from(Object::from(map)).asking(task))
}

fn polar(call: &mut Call, curve: Fraction) -> Result<Answer> {
    let is_named = |ring: &Ring, x: usize, names: &[&str]| {
        names
            .iter()
            .any(|name| is_same_word(name, &ring.names()[x]))
    };
    let used = curve.numerator().variables();
    if used
        .iter()
        .any(|&x| is_named(&call.ring, x, &["x", "y", "t", "θ", "φ"]))
    {
        return Err(Error::math(
            "A polar equation has r, and functions of the angle such as cos(t). It has no x or y, \
             and no angle alone.",
        ));
    }
    let radius = used
        .iter()
        .copied()
        .find(|&x| is_named(&call.ring, x, &["r", "ρ"]));
    let radius = radius.ok_or_else(|| {
        Error::mismatch("A polar equation needs the radius r, as in r = 1 + cos(t).")
    })?;
    let mut equations = angle_equations(call)?;
    let (ring, direction) = match &call.angles[..] {
        [] => {
            let ring = call.ring.extended(&["c", "s"]);
            let direction = [2, 1].map(|back| ring.variable(ring.arity() - back));
            equations.push((direction[0].pow(2)?.add(&direction[1].pow(2)?)?).sub(&ring.one())?);
            (ring, direction)
        }
        [angle] if !angle.is_hyperbolic => (
            call.ring.clone(),
            cosine_and_sine(&call.ring, &[(angle.divisor.into(), angle)])?,
        ),
        _ => {
            return Err(Error::math(
                "A polar equation has one angle, and only its circular functions.",
            ));
        }
    };
    equations.push(curve.numerator().to_ring(&ring)?);
    let source =
        Ideal::new(&ring, equations).saturation_by(&curve.denominator().to_ring(&ring)?)?;
    // Any other variable, such as the a of r = a cos(t), stays in the answer.
    let is_of_angle = |x: usize| {
        call.angles
            .iter()
            .any(|own| x == own.cosine || x == own.sine)
    };
    let is_kept = |&x: &usize| x != radius && !is_of_angle(x);
    let kept: Vec<usize> = used.into_iter().filter(is_kept).collect();
    let mut values = Vec::new();
    for part in &direction {
        values.push(Fraction::from(part.mul(&ring.variable(radius))?));
    }
    values.extend(kept.iter().map(|&x| Fraction::from(ring.variable(x))));
    let names = ["x".into(), "y".into()]
        .into_iter()
        .chain(kept.iter().map(|&x| ring.names()[x].clone()));
    let plane = Ring::new(
        ring.field().clone(),
        names.collect(),
        algebra::Order::GREVLEX,
    );
    let own = ring.restricted(&used_variables(&ring, &values, source.generators()));
    let map = RationalMap::new(source.to_ring(&own)?, values, &plane)?;
    let mut image = map.image()?;
    let places: Option<Vec<usize>> = plane
        .names()
        .iter()
        .map(|name| ring.index_of(name))
        .collect();
    if let Some(places) = places {
        image = image
            .to_ring(&ring.restricted(&ring.others(&ring.others(&places))))?
            .reduced()?;
    }
    call.illustrate("Picture", &|blocks| {
        blocks.plot(
            "The real points of the curve.",
            image.ring(),
            &[image.text()],
        );
        Ok(())
    });
    call.explain("How it was found", &|blocks| {
        blocks.prose("The point is $x = r\\cos t$, $y = r\\sin t$, where $r$ may be negative.");
        show_graph(blocks, &map)
    });
    Ok(image.into())
}
