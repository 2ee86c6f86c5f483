//! Arguments of `plot` that are written as in a textbook or in another system.

use crate::eval::{Argument, Call, Object};
use crate::fault::Result;
use crate::read::Form;
use crate::show::{self, Show};
use staircase_algebra::Fraction;

const AXES: [&str; 3] = ["x", "y", "z"];

/// The things to draw. `(x, -2, 2)` and a bare `-2..2` become ranges, and `x = t^2, y = t^3` one parametric curve.
pub fn subjects<'a>(call: &mut Call<'a>) -> Result<Vec<Argument<'a>>> {
    let (mut subjects, mut unnamed) = (vec![call.argument()?], AXES.into_iter());
    for argument in call.rest() {
        let range = match argument.object {
            Object::Range(_) => unnamed.next().map(|name| (name, argument.object.clone())),
            _ => named_range(&argument),
        };
        match range {
            // A range with a name comes first in the list, and so wins.
            Some((name, object)) => call.named.push(Argument {
                name: Some(name),
                object,
                ..argument
            }),
            None => subjects.push(argument),
        }
    }
    let coordinates: Vec<Object> = subjects
        .iter()
        .zip(AXES)
        .map_while(|(argument, axis)| coordinate(argument, axis))
        .collect();
    if coordinates.len() > 1 && coordinates.iter().any(|object| variables(object) == ["t"]) {
        let place = subjects[0]
            .place
            .through(subjects[coordinates.len() - 1].place);
        subjects.drain(1..coordinates.len());
        let curve = &mut subjects[0];
        (curve.object, curve.place, curve.syntax) =
            (Object::List('(', coordinates.into()), place, None);
    }
    // Among ordinary curves, a vertical line is meant as one.
    if let Some(advice) =
        advice(&subjects[0]).filter(|_| subjects.iter().all(|other| advice(other).is_some()))
    {
        call.note(advice);
    }
    Ok(subjects)
}

fn named_range(argument: &Argument) -> Option<(&'static str, Object)> {
    let Object::List(_, items) = &argument.object else {
        return None;
    };
    let [
        Object::Polynomial(x),
        from @ Object::Number(_),
        to @ Object::Number(_),
    ] = &items[..]
    else {
        return None;
    };
    let name = &x.ring().names()[x.as_variable()?];
    Some((
        AXES.into_iter().find(|axis| axis == name)?,
        Object::Range([from.clone(), to.clone()].into()),
    ))
}

/// The right side of `axis = f(t)`.
fn coordinate(argument: &Argument, axis: &str) -> Option<Object> {
    let Form::Equation(_) = argument.syntax?.form else {
        return None;
    };
    let left = Fraction::from(argument.ring.variable(argument.ring.index_of(axis)?));
    let right = Object::from(left.add(&argument.fraction().ok()?.neg()).ok()?);
    variables(&right)
        .iter()
        .all(|name| name == "t")
        .then_some(right)
}

/// The names of those that it uses, each once.
fn variables(object: &Object) -> Vec<String> {
    let mut names = Vec::new();
    object.visit(&mut |f| {
        for name in f.variables().into_iter().map(|x| &f.ring().names()[x]) {
            if !names.contains(name) {
                names.push(name.clone());
            }
        }
    });
    names
}

/// For what is drawn as it was written, but was probably meant otherwise.
fn advice(argument: &Argument) -> Option<String> {
    if matches!(argument.syntax?.form, Form::Equation(_)) {
        return None;
    }
    let used = variables(&argument.object);
    match &argument.object {
        Object::Polynomial(_) | Object::Fraction(_) if used == ["x"] => {
            let f = show::brief(argument.fraction().ok()?.text());
            Some(format!("This shows where {f} is zero. For its graph, plot y = {f}."))
        }
        Object::Polynomial(_) | Object::Fraction(_) if used == ["t"] => {
            Some("This shows zeros. A parametric curve has brackets of its own, as in plot((t^2, t^3)).".into())
        }
        Object::List('(', items)
            if items.len() == 3 && used.len() == 2 && !used.iter().any(|x| AXES.contains(&&**x)) =>
        {
            Some("This shows common zeros. For a parametric surface, plot implicitize(x = …, y = …, z = …).".into())
        }
        _ => None,
    }
}
