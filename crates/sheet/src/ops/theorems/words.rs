//! Geometry in words, translated to equations (CLO 6.4, Proposition 2).

use crate::eval::{Argument, Call, Fact, Object};
use crate::fault::Result;
use crate::read::{Expr, Form};
use crate::show::{Answer, latex};
use staircase_algebra::Polynomial;
use std::rc::Rc;

type Point = (String, Vec<Polynomial>);

fn as_point(argument: &Argument) -> Result<Point> {
    let coordinates = argument.polynomials()?;
    if coordinates.len() != 2 || !matches!(argument.object, Object::List(..)) {
        return Err(argument.mismatch("a point, such as (u1, 0),"));
    }
    let name = if let Some(Expr {
        form: Form::Name(name),
        ..
    }) = argument.syntax
    {
        name.clone()
    } else {
        String::new()
    };
    Ok((name, coordinates))
}

fn points(call: &mut Call, count: usize) -> Result<Vec<Point>> {
    (0..count).map(|_| as_point(&call.argument()?)).collect()
}

/// The vector from one point to another.
fn vector(from: &Point, to: &Point) -> Result<[Polynomial; 2]> {
    Ok([to.1[0].sub(&from.1[0])?, to.1[1].sub(&from.1[1])?])
}

fn dot(u: &[Polynomial; 2], v: &[Polynomial; 2]) -> Result<Polynomial> {
    Ok(Polynomial::combination(u[0].ring(), u, v)?)
}

fn cross(u: &[Polynomial; 2], v: &[Polynomial; 2]) -> Result<Polynomial> {
    dot(u, &[v[1].clone(), v[0].neg()])
}

fn length_difference(u: &[Polynomial; 2], v: &[Polynomial; 2]) -> Result<Polynomial> {
    Ok(dot(u, u)?.sub(&dot(v, v)?)?)
}

/// In `pattern`, `#k` stands for the k-th point.
fn fact(
    pattern: &str,
    equations: Vec<Polynomial>,
    points: Vec<Point>,
    segments: &[&[usize]],
    circle: Option<[usize; 2]>,
) -> Answer {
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
    let segments = segments.iter().map(|segment| segment.to_vec()).collect();
    Object::Fact(Rc::new(Fact {
        sentence,
        equations,
        points,
        segments,
        circle,
    }))
    .into()
}

pub fn point(call: &mut Call) -> Result<Answer> {
    Ok(Object::list(
        '(',
        vec![
            Object::Polynomial(call.polynomial()?),
            Object::Polynomial(call.polynomial()?),
        ],
    )?
    .into())
}

pub fn collinear(call: &mut Call) -> Result<Answer> {
    let p = points(call, 3)?;
    Ok(fact(
        "$#0$, $#1$ and $#2$ are collinear",
        vec![cross(&vector(&p[0], &p[1])?, &vector(&p[0], &p[2])?)?],
        p,
        &[&[0, 1, 2]],
        None,
    ))
}

fn two_segments(
    call: &mut Call,
    pattern: &str,
    equation: fn(&[Polynomial; 2], &[Polynomial; 2]) -> Result<Polynomial>,
) -> Result<Answer> {
    let p = points(call, 4)?;
    Ok(fact(
        pattern,
        vec![equation(&vector(&p[0], &p[1])?, &vector(&p[2], &p[3])?)?],
        p,
        &[&[0, 1], &[2, 3]],
        None,
    ))
}

pub fn parallel(call: &mut Call) -> Result<Answer> {
    two_segments(call, "$#0#1 \\parallel #2#3$", cross)
}

pub fn perpendicular(call: &mut Call) -> Result<Answer> {
    two_segments(call, "$#0#1 \\perp #2#3$", dot)
}

pub fn equal_length(call: &mut Call) -> Result<Answer> {
    two_segments(call, "$|#0#1| = |#2#3|$", length_difference)
}

pub fn on_circle(call: &mut Call) -> Result<Answer> {
    let p = points(call, 3)?;
    let equation = length_difference(&vector(&p[1], &p[0])?, &vector(&p[1], &p[2])?)?;
    Ok(fact(
        "$#0$ is on the circle about $#1$ through $#2$",
        vec![equation],
        p,
        &[],
        Some([1, 2]),
    ))
}

pub fn midpoint(call: &mut Call) -> Result<Answer> {
    let mut p = points(call, 2)?;
    if !call.has_more() {
        let middle = |x: usize| {
            Ok(Object::Polynomial(
                p[0].1[x]
                    .add(&p[1].1[x])?
                    .divide_exactly(&call.ring.integer(2))?,
            ))
        };
        return Ok(Object::list('(', (0..2).map(middle).collect::<Result<_>>()?)?.into());
    }
    p.extend(points(call, 1)?);
    let (first, second) = (vector(&p[1], &p[0])?, vector(&p[0], &p[2])?);
    Ok(fact(
        "$#0$ is the midpoint of $#1#2$",
        vec![first[0].sub(&second[0])?, first[1].sub(&second[1])?],
        p,
        &[&[0, 1, 2]],
        None,
    ))
}
