//! Geometry in words, translated to equations (CLO 6.4, Proposition 2).

use crate::error::Result;
use crate::eval::{Argument, Call, Fact, Object};
use crate::show::{Answer, latex};
use staircase_algebra::Polynomial;
use staircase_geometry::internal::statements::{self, Pair};
use staircase_syntax::Form;
use std::rc::Rc;

/// This is a point, with its name if it has one.
type Point = (String, Pair);

fn as_point(argument: &Argument) -> Result<Point> {
    let is_list = matches!(argument.object, Object::List(..));
    let coordinates = Pair::try_from(argument.polynomials()?)
        .ok()
        .filter(|_| is_list)
        .ok_or_else(|| argument.mismatch("a point, such as (u1, 0),"))?;
    let name = match argument.syntax.map(|expr| &expr.form) {
        Some(Form::Name(reference)) => reference.name.clone(),
        _ => String::new(),
    };
    Ok((name, coordinates))
}

fn points(arguments: &[Argument]) -> Result<Vec<Point>> {
    arguments.iter().map(as_point).collect()
}

/// Makes a fact. In `pattern`, `#k` stands for the k-th point.
fn fact(
    pattern: &str,
    equations: Vec<Polynomial>,
    points: Vec<Point>,
    segments: &[&[usize]],
    circle: Option<[usize; 2]>,
) -> Fact {
    let name = |(name, coordinates): &Point| {
        if name.is_empty() {
            format!("({})", latex::joined(coordinates))
        } else {
            latex::name(name)
        }
    };
    let sentence = points
        .iter()
        .enumerate()
        .fold(pattern.to_string(), |text, (at, point)| {
            text.replace(&format!("#{at}"), &name(point))
        });
    let points = points
        .into_iter()
        .map(|(name, pair)| (name, pair.into()))
        .collect();
    let segments = segments.iter().map(|segment| segment.to_vec()).collect();
    Fact {
        sentence,
        equations,
        points,
        segments,
        circle,
        is_right_angle: false,
        is_tangent: false,
        equal_angles: None,
    }
}

fn answer(fact: Fact) -> Result<Answer> {
    Ok(Object::Fact(Rc::new(fact)).into())
}

pub fn point(_: &mut Call, a: Polynomial, b: Polynomial) -> Result<Answer> {
    Ok(Object::list('(', vec![Object::Polynomial(a), Object::Polynomial(b)])?.into())
}

pub fn collinear(_: &mut Call, a: Argument, b: Argument, c: Argument) -> Result<Answer> {
    let p = points(&[a, b, c])?;
    answer(fact(
        "$#0$, $#1$ and $#2$ are collinear",
        vec![statements::collinear(&p[0].1, &p[1].1, &p[2].1)?],
        p,
        &[&[0, 1, 2]],
        None,
    ))
}

fn two_segments(
    ends: [Argument; 4],
    pattern: &str,
    equation: fn([&Pair; 4]) -> staircase_algebra::Result<Polynomial>,
) -> Result<Fact> {
    let p = points(&ends)?;
    Ok(fact(
        pattern,
        vec![equation([0, 1, 2, 3].map(|at| &p[at].1))?],
        p,
        &[&[0, 1], &[2, 3]],
        None,
    ))
}

pub fn parallel(
    _: &mut Call,
    a: Argument,
    b: Argument,
    c: Argument,
    d: Argument,
) -> Result<Answer> {
    answer(two_segments(
        [a, b, c, d],
        "$#0#1 \\parallel #2#3$",
        statements::parallel,
    )?)
}

pub fn perpendicular(
    _: &mut Call,
    a: Argument,
    b: Argument,
    c: Argument,
    d: Argument,
) -> Result<Answer> {
    let fact = two_segments(
        [a, b, c, d],
        "$#0#1 \\perp #2#3$",
        statements::perpendicular,
    )?;
    answer(Fact {
        is_right_angle: true,
        ..fact
    })
}

pub fn equal_length(
    _: &mut Call,
    a: Argument,
    b: Argument,
    c: Argument,
    d: Argument,
) -> Result<Answer> {
    answer(two_segments(
        [a, b, c, d],
        "$|#0#1| = |#2#3|$",
        statements::equal_length,
    )?)
}

pub fn on_circle(
    _: &mut Call,
    point: Argument,
    centre: Argument,
    through: Argument,
) -> Result<Answer> {
    let p = points(&[point, centre, through])?;
    let equation = statements::on_circle(&p[0].1, &p[1].1, &p[2].1)?;
    answer(fact(
        "$#0$ is on the circle about $#1$ through $#2$",
        vec![equation],
        p,
        &[],
        Some([1, 2]),
    ))
}

pub fn equal_angle(
    _: &mut Call,
    a: Argument,
    b: Argument,
    c: Argument,
    d: Argument,
    e: Argument,
    f: Argument,
) -> Result<Answer> {
    let p = points(&[a, b, c, d, e, f])?;
    let angles = [[0, 1, 2], [3, 4, 5]];
    let [first, second] = angles.map(|angle| angle.map(|at| &p[at].1));
    let fact = fact(
        "$\\angle #0#1#2 = \\angle #3#4#5$, as directed angles modulo $\\pi$",
        vec![statements::equal_angle(first, second)?],
        p,
        &[&[0, 1], &[1, 2], &[3, 4], &[4, 5]],
        None,
    );
    answer(Fact {
        equal_angles: Some(angles),
        ..fact
    })
}

pub fn tangent(
    _: &mut Call,
    a: Argument,
    b: Argument,
    centre: Argument,
    through: Argument,
) -> Result<Answer> {
    let p = points(&[a, b, centre, through])?;
    let fact = fact(
        "$#0#1$ touches the circle about $#2$ through $#3$",
        vec![statements::tangent([0, 1, 2, 3].map(|at| &p[at].1))?],
        p,
        &[&[0, 1]],
        Some([2, 3]),
    );
    answer(Fact {
        is_tangent: true,
        ..fact
    })
}

pub fn midpoint(
    _: &mut Call,
    first: Argument,
    second: Argument,
    third: Option<Argument>,
) -> Result<Answer> {
    let mut p = points(&[first, second])?;
    let Some(third) = third else {
        let middle = statements::midpoint(&p[0].1, &p[1].1)?;
        return Ok(Object::list('(', middle.map(Object::Polynomial).into())?.into());
    };
    p.push(as_point(&third)?);
    answer(fact(
        "$#0$ is the midpoint of $#1#2$",
        statements::is_midpoint(&p[0].1, &p[1].1, &p[2].1)?.into(),
        p,
        &[&[0, 1, 2]],
        None,
    ))
}
